import { expect, fixture } from '@open-wc/testing';
import { click, engine } from '../support/input.js';
import { Carousel, Modal } from './dist/bootstrap.js';
import { widgets } from './widgets.js';
import {
  OUTSIDE,
  findWidget,
  itIsReachedByTab,
  itKeepsItsSize,
  itSharesEscape,
  itWorks,
  useStyleSheet,
} from './suites.js';

describe('Bootstrap', () => {
  const link = useStyleSheet('node_modules/bootstrap/dist/css/bootstrap.min.css');

  describe('its reset', () => {
    const mount = async (markup) =>
      findWidget(await fixture(`<div class="container">${markup}</div>`));
    itWorks(mount);
    itKeepsItsSize(mount, link);
  });

  describe('a modal', () => {
    let modal;
    afterEach(() => modal.hide());

    async function mount(markup) {
      const page = await fixture(`<div>${OUTSIDE}
        <div class="modal" tabindex="-1">
          <div class="modal-dialog modal-dialog-scrollable">
            <div class="modal-content"><div class="modal-body">${markup}</div></div>
          </div>
        </div>${OUTSIDE}
      </div>`);
      modal = new Modal(page.children[1]);
      modal.show();
      return findWidget();
    }

    itWorks(mount);
    itSharesEscape(mount);
    // WebKit on Linux has no `key` for Shift+Tab, so Bootstrap goes forwards there, from any control.
    itIsReachedByTab(mount, engine === 'webkit' ? ['Tab'] : undefined);
  });

  describe('a dropdown menu', () => {
    async function mount(markup) {
      const page = await fixture(`<div class="dropdown">
        <button class="btn" data-bs-toggle="dropdown">Dates</button>
        <div class="dropdown-menu p-3">${markup}<a class="dropdown-item" href="#all">All time</a></div>
      </div>`);
      await click(page.firstElementChild);
      return findWidget();
    }

    itWorks(mount);
    itSharesEscape(mount);
  });

  describe('a carousel', () => {
    for (const { name, markup, useByKeys } of widgets) {
      it(`does not slide on the arrow keys of ${name}`, async () => {
        const page = await fixture(`<div class="carousel"><div class="carousel-inner">
          <div class="carousel-item active">${markup}</div><div class="carousel-item">Next step</div>
        </div></div>`);
        let slides = 0;
        page.addEventListener('slide.bs.carousel', () => slides++);
        new Carousel(page, { interval: false });
        await useByKeys(await findWidget());
        expect(slides).to.equal(0);
      });
    }
  });
});
