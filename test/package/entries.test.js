import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { LitElement } from 'lit';
import { useBrowser } from './browser.js';

const fileAt = (path) => new URL(`../../${path}`, import.meta.url);
const read = (path) => readFileSync(fileAt(path), 'utf8');

const languages = readdirSync(fileAt('src/messages')).map((file) => file.replace(/\.ts$/, ''));

const specifiers = Object.entries(JSON.parse(read('package.json')).exports)
  // Only the Angular app installs Angular, and its tests import that entry.
  .filter(([subpath, target]) => target.default && subpath !== './angular')
  .map(([subpath]) => `day-picker-element${subpath.slice(1)}`)
  .flatMap((name) => (name.endsWith('*') ? languages.map((tag) => name.replace('*', tag)) : name));

describe('in Node', () => {
  for (const specifier of specifiers) {
    it(`${specifier} imports, twice`, async () => {
      const first = await import(specifier);
      // The query makes Node run the module again.
      const second = await import(`${import.meta.resolve(specifier)}?again`);
      assert.deepEqual(Object.keys(second), Object.keys(first));
    });
  }
});

it('every message pack registers itself as a classic script', () => {
  for (const tag of languages) {
    const { size } = runInNewContext(`${read(`dist/messages/${tag}.js`)};
      globalThis[Symbol.for('day-picker-element')].packs`);
    assert.ok(size > 0, tag);
  }
});

describe('the manifest', () => {
  const open = useBrowser();
  const elements = JSON.parse(
    read(JSON.parse(read('package.json')).customElements),
  ).modules.flatMap((module) => module.declarations);

  for (const { name, tagName, ...described } of elements) {
    function assertListed(kind, names) {
      const listed = described[kind].map((each) => each.name);
      assert.notDeepEqual(names, []);
      assert.deepEqual(
        names.filter((each) => !listed.includes(each)),
        [],
      );
    }
    // HTML gives these to every element.
    const isOwn = (each) =>
      !/^(aria(-.*|Invalid)|inputMode|enterKeyHint|dir|id|lang|tabIndex|isContentEditable)$/.test(
        each,
      );

    it(`lists the attributes, properties and custom properties of ${name}`, async () => {
      const element = (await import('day-picker-element/elements'))[name];
      assertListed('attributes', element.observedAttributes.filter(isOwn));
      assertListed('members', accessorsOf(element.prototype).filter(isOwn));
      assertListed('cssProperties', String(element.styles).match(/--day-picker-[a-z-]+/g));
    });

    it(`lists the parts, slots, states and events of ${name}`, async () => {
      const page = await open(fileURLToPath(fileAt('test/control/blank.html')));
      await page.addScriptTag({ content: read('dist/day-field.min.js') });
      await page.addScriptTag({ content: read('dist/day-schedule.min.js') });
      await page.addScriptTag({ content: read('dist/day-timeline.min.js') });
      const use = /schedule|timeline/.test(tagName) ? exerciseBoard : exercise;
      for (const [kind, names] of Object.entries(await page.evaluate(use, tagName)))
        assertListed(kind, names);
    });
  }
});

function accessorsOf(prototype) {
  if (prototype === LitElement.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([, { get }]) => get)
    .map(([name]) => name);
  return [...own, ...accessorsOf(Object.getPrototypeOf(prototype))];
}

/** Runs in the page. Turns an element's features on, uses it, and returns the names that showed. */
async function exercise(tagName) {
  const seen = { cssParts: [], slots: [], cssStates: [], events: [] };
  const element = Object.assign(document.createElement(tagName), {
    mode: 'range',
    today: '2026-03-03',
    captionLayout: 'dropdown',
    showWeekNumber: true,
    showOutsideDays: true,
    disabledDays: '2026-03-20',
    hiddenDays: '2026-03-21',
    maxNights: 5,
    renderDay: () => 'Free',
    open: true,
    dispatchEvent(event) {
      seen.events.push(event.type);
      return HTMLElement.prototype.dispatchEvent.call(this, event);
    },
  });
  const steps = [
    () => document.body.append(element),
    () => element.shadowRoot.querySelector('[part~=week-number]').click(),
    () => element.selectDay('2026-03-10'),
    () => element.selectDay('2026-03-12'),
  ];
  const { add } = CustomStateSet.prototype;
  CustomStateSet.prototype.add = function (state) {
    seen.cssStates.push(state);
    return add.call(this, state);
  };
  for (const step of steps) {
    step();
    await element.updateComplete;
    for (const node of element.shadowRoot.querySelectorAll('*')) {
      seen.cssParts.push(...node.part);
      if (node.localName === 'slot') seen.slots.push(node.name);
    }
  }
  return seen;
}

/** The same for the schedule and the timeline. */
async function exerciseBoard(tagName) {
  const seen = { cssParts: [], slots: [], cssStates: [], events: [] };
  const timed = { id: 1, start: '2026-03-03T09:00', end: '2026-03-03T10:00', group: 1 };
  const events = [...'abcdefgh'].map((id) => ({ ...timed, id }));
  const element = Object.assign(document.createElement(tagName), {
    now: '2026-03-03T12:00',
    events: () => [...events, { start: '2026-03-03', background: true }],
    groups: [{ id: 1 }, { id: 2, parent: 1 }],
    markers: [{ time: '2026-03-04', label: 'Audit' }],
    renderGroupEnd: () => 'Free',
    editable: true,
    selectable: true,
    businessHours: '09:00-17:00',
    disabledDays: 'sun',
    dispatchEvent(event) {
      seen.events.push(event.type);
      return HTMLElement.prototype.dispatchEvent.call(this, event);
    },
  });
  const { add } = CustomStateSet.prototype;
  CustomStateSet.prototype.add = function (state) {
    seen.cssStates.push(state);
    return add.call(this, state);
  };
  const click = (part) => () => element.shadowRoot.querySelector(`[part~=${part}]`).click();
  const steps = [
    () => document.body.append(element),
    ...(tagName === 'day-schedule'
      ? ['more', 'event', 'weekend', 'move', 'outside']
      : ['more', 'event', 'move', 'slot', 'fold']
    ).map(click),
    ...['week', 'groups', 'agenda'].map((view) => () => (element.view = view)),
    () => (element.events = () => undefined),
  ];
  for (const step of steps) {
    step();
    await element.updateComplete;

    await new Promise(requestAnimationFrame);
    for (const node of element.shadowRoot.querySelectorAll('*')) {
      seen.cssParts.push(...node.part);
      if (node.localName === 'slot') seen.slots.push(node.name);
    }
  }
  return seen;
}
