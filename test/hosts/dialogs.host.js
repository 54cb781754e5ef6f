import { fixture } from '@open-wc/testing';
import { createFocusTrap } from './dist/focus-trap.js';
import { showDialog } from './dist/radix.js';
import { OUTSIDE, findWidget, itIsReachedByTab, itSharesEscape, itWorks } from './suites.js';

describe('a Radix dialog', () => {
  let close;
  afterEach(() => close());

  async function mount(markup) {
    close = showDialog(await fixture('<div></div>'), markup);
    return findWidget();
  }

  itWorks(mount);
  itSharesEscape(mount);
  itIsReachedByTab(mount);
});

describe('focus-trap', () => {
  let trap;
  afterEach(() => trap.deactivate());

  async function mount(markup) {
    const page = await fixture(`<div>${OUTSIDE}<div tabindex="-1">${markup}</div>${OUTSIDE}</div>`);
    const panel = page.children[1];
    const onDeactivate = () => (panel.hidden = true);
    trap = createFocusTrap(panel, {
      fallbackFocus: panel,
      delayInitialFocus: false,
      onDeactivate,
    }).activate();
    return findWidget();
  }

  itWorks(mount);
  itSharesEscape(mount);
  itIsReachedByTab(mount);
});

describe('a native dialog', () => {
  async function mount(markup) {
    (await fixture(`<dialog>${markup}</dialog>`)).showModal();
    return findWidget();
  }

  itWorks(mount);
  itSharesEscape(mount);
});

describe('a native popover', () => {
  async function mount(markup) {
    (await fixture(`<div popover>${markup}</div>`)).showPopover();
    return findWidget();
  }

  itWorks(mount);
  itSharesEscape(mount);
});
