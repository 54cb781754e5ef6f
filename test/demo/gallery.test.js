import { expect } from '@open-wc/testing';
import { tasks } from '../../demo/gallery/tasks.js';
import { click, press } from '../support/input.js';
import { openFrame, styleOf, until, violationsIn } from './support.js';

const linkIn = ({ all }, container, name) =>
  all(`${container} a`).find((link) => link.textContent === name);

const liveDocument = ({ find }) => find('#example iframe')?.contentDocument;

/** Waits for an example and its source, and for the layout to settle around them. */
const showing = (page, title) =>
  until(
    () =>
      liveDocument(page)?.title === title &&
      page.find('#example iframe').style.height &&
      page.find('#example pre').textContent,
  );

const sourceOf = async (name) => (await fetch(`/demo/examples/${name}.html`)).text();

describe('the front page of the gallery', () => {
  it('shows the example of each task beside its code, which is scrolled to the element', async () => {
    const page = await openFrame({ src: '/demo/' }, 1260);
    for (const { name, title, tag, example, related } of tasks) {
      const link = page.find(`#tasks [href="#${name}"]`);
      await click(link);
      const [code, source] = [page.find('#task pre'), await sourceOf(example)];
      await until(
        () =>
          code.textContent === source &&
          page.find('#task iframe').contentDocument?.querySelector(tag)?.hasUpdated,
      );
      const box = code.getBoundingClientRect();
      expect(page.find('#task iframe').getBoundingClientRect().right).to.be.at.most(box.left);
      const start = page.all('#task .tag').find((word) => word.textContent === tag);
      expect(start.getBoundingClientRect().top, title).to.be.within(box.top, box.bottom);
      expect(page.texts('#task h2')).to.eql([title]);
      expect(page.all('#task .related a')).to.have.length(related.length);
      expect(page.all('#tasks [aria-current="true"]')).to.eql([link]);
    }
  });

  it('keeps focus in the list of tasks, and fits a phone', async () => {
    const page = await openFrame({ src: '/demo/' }, 320);
    const [first, second] = page.all('#tasks a');
    first.focus();
    await press('Tab', 'Enter');
    await until(() => page.find('#task h2').textContent === 'Enter a date of birth');
    expect(page.document.activeElement).to.equal(second);
    const { scrollWidth, clientWidth } = page.document.documentElement;
    expect(scrollWidth).to.equal(clientWidth);
  });
});

describe('the gallery', () => {
  it('leads from a card to the live example, beside its real source', async () => {
    const page = await openFrame({ src: '/demo/' }, 1260);
    expect(await violationsIn(page)).to.eql([]);
    await click(linkIn(page, '#index', 'One day'));
    await showing(page, 'One day');
    expect(page.find('#example pre').textContent).to.equal(await sourceOf('single'));
    const [live, code] = page
      .all('#example .panel > *')
      .map((half) => half.getBoundingClientRect());
    expect(live.right).to.be.at.most(code.left);
    expect(page.texts('h1:focus, [aria-current="page"]')).to.eql(['One day', 'One day']);
    expect(await violationsIn(page)).to.eql([]);
  });

  it('keeps its contents behind a menu on a phone', async () => {
    const page = await openFrame({ src: '/demo/#week' }, 320);
    const isListed = () => page.find('#contents').getClientRects().length > 0;
    expect(isListed()).to.equal(false);
    await click(page.button('Menu'));
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
    await showing(page, 'Several days');
    expect(isListed()).to.equal(false);
  });

  it('hands its colour scheme to this example and the next', async () => {
    const page = await openFrame({ src: '/demo/#week' });
    const background = () => styleOf(liveDocument(page).body).backgroundColor;
    await showing(page, 'A week');
    await click(page.button('Dark mode'));
    expect(background()).to.equal('rgb(23, 25, 30)');
    await click(linkIn(page, '#contents', 'A whole month'));
    await showing(page, 'A whole month');
    expect(background()).to.equal('rgb(23, 25, 30)');
  });

  it('copies the source, or selects it where the clipboard refuses', async () => {
    const page = await openFrame({ src: '/demo/#week' });
    await showing(page, 'A week');
    const [copy, source] = [page.find('#example .copy'), page.find('#example pre').textContent];
    const { clipboard } = page.window.navigator;
    let copied;
    clipboard.writeText = async (text) => (copied = text);
    await click(copy);
    expect([copy.textContent, copied]).to.eql(['Copied', source]);
    clipboard.writeText = () => Promise.reject(new Error('Not allowed'));
    await click(copy);
    expect(copy.textContent).to.equal('Selected');
    expect(String(page.window.getSelection().getRangeAt(0))).to.equal(source);
  });
});
