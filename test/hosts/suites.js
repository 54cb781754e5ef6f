// What must hold in any host. `mount(markup)` shows the markup there and returns the widget.
import { expect, nextFrame } from '@open-wc/testing';
import { press } from '../support/input.js';
import { part, parts, settled } from '../support/page.js';
import { aheadOfTimers, until } from '../support/waiting.js';
import { widgets } from './widgets.js';

const isShown = (element) => element.checkVisibility({ visibilityProperty: true });

export async function findWidget(root = document) {
  await until(() => root.querySelector('#widget')?.shadowRoot, 'The element did not appear');
  await nextFrame();
  return settled(root.querySelector('#widget'));
}

/** Loads a style sheet for the length of a suite. */
export function useStyleSheet(path) {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet' });
  before(async () => {
    link.href = new URL(path, import.meta.url);
    await new Promise((onload, onerror) =>
      document.head.append(Object.assign(link, { onload, onerror })),
    );
  });
  after(() => link.remove());
  return link;
}

export function itWorks(mount) {
  for (const widget of widgets) {
    for (const [way, use] of [
      ['pointer', widget.useByPointer],
      ['keyboard', widget.useByKeys],
    ]) {
      it(`${widget.name} works by ${way}, and its host stays`, async () => {
        const element = await mount(widget.markup);
        await use(element);
        expect(isShown(element)).to.equal(true);
      });
    }
  }
}

export function itSharesEscape(mount) {
  for (const widget of widgets) {
    it(`${widget.name} takes the first Escape, and leaves the second to its host`, async () => {
      const element = await mount(widget.markup);
      await widget.begin(element);
      expect(widget.isBusy(element)).to.equal(true);
      await press('Escape');
      expect([widget.isBusy(element), isShown(element)]).to.eql([false, true]);
      await press('Escape');
      await until(() => !isShown(element), 'The host stayed');
    });
  }
}

/** Some focus traps act only after focus has left them, so the page needs a control outside. */
export const OUTSIDE = '<button tabindex="0">Page</button>';

const OTHER = '<button id="other" tabindex="0">Other</button>';

async function goRound(element, stops, key) {
  document.getElementById('other').focus();
  const expected = key === 'Tab' ? stops : stops.toReversed();
  const reached = [];
  while (reached.length < expected.length) {
    await press(key);
    const active = element.shadowRoot.activeElement ?? document.activeElement;
    reached.push(stops.find((stop) => parts(element, stop).includes(active)));
  }
  expect(reached).to.eql(expected);
  await press(key);
  expect(document.activeElement.id).to.equal('other');
}

/** For a host that keeps Tab within itself. */
export function itIsReachedByTab(mount, keys = ['Tab', 'Shift+Tab']) {
  for (const { name, markup, stops } of widgets) {
    for (const [place, content] of [
      ['first', markup + OTHER],
      ['last', OTHER + markup],
    ]) {
      for (const key of keys) {
        const title = `${name} is reached whole by ${key}, as the ${place} control`;
        it(title, async () => goRound(await mount(content), stops, key));
        it(`${title}, on a busy page`, async () => {
          const element = await mount(content);
          await aheadOfTimers(() => goRound(element, stops, key));
        });
      }
    }
  }
}

export function itKeepsItsSize(mount, link) {
  for (const { name, markup, measured } of widgets) {
    it(`${name} has the size that it has on a bare page`, async () => {
      const element = await mount(`<div style="font: 16px/1.25 sans-serif">${markup}</div>`);
      const sizes = () =>
        measured.map((each) => [part(element, each).offsetWidth, part(element, each).offsetHeight]);
      const styled = sizes();
      link.sheet.disabled = true;
      const bare = sizes();
      link.sheet.disabled = false;
      expect(styled).to.eql(bare);
    });
  }
}
