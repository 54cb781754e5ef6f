import { expect } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { day, formEntries, listen, mount, part, settled } from '../support/page.js';
import {
  byId,
  enter,
  errorOf,
  leave,
  mountField,
  open,
  retype,
  submissionsOf,
  texts,
  typesOf,
} from './support.js';

const ALL = ['beforeselect', 'select', 'input', 'change'];

describe("a field's events", () => {
  it('fires input for the keystrokes that change the value, and no others', async () => {
    const field = await mountField();
    const seen = [];
    for (const name of ALL) field.addEventListener(name, () => seen.push([name, field.value]));
    await retype(field, 'june 15 ');
    expect(seen).to.eql([
      ['input', '2026-06-01'],
      ['input', '2026-06-15'],
    ]);
  });

  for (const key of ['Enter', 'Tab', 'Shift+Tab']) {
    it(`commits once on ${key}`, async () => {
      const field = await mountField();
      submissionsOf(field.form);
      await retype(field, '6/15');
      const events = listen(field.form, ...ALL);
      await press(key);
      expect(texts(field)).to.eql(['06/15/2026']);
      await leave(field);
      expect(typesOf(events)).to.eql(['beforeselect', 'select', 'change']);
    });
  }

  it('describes the typed day in the detail', async () => {
    const field = await mountField();
    const events = listen(field, 'beforeselect', 'select');
    await enter(field, '6/13');
    const detail = {
      day: '2026-06-13',
      date: new Date(2026, 5, 13),
      modifiers: { selected: true, weekend: true },
      value: '2026-06-13',
      selected: new Date(2026, 5, 13),
      complete: true,
    };
    expect(events.map((event) => event.detail)).to.eql([detail, detail]);
  });

  it('fires plain, composed input and change events', async () => {
    const field = await mountField();
    const events = listen(document.body, 'input', 'change');
    await enter(field, '6/1');
    expect(events.map((event) => [event.type, event.constructor, event.composed])).to.eql([
      ['input', Event, true],
      ['change', Event, true],
    ]);
  });

  it('fires nothing when focus only passes through', async () => {
    const field = await mountField('value="2026-06-15"');
    const events = listen(field, ...ALL);
    await click(byId('before'));
    await press('Tab', 'Tab', 'Tab');
    expect(document.activeElement.id).to.equal('after');
    expect(typesOf(events)).to.eql([]);
  });

  it('commits nothing when the same day is typed in another way', async () => {
    const field = await mountField('value="2026-06-15"');
    const events = listen(field, 'beforeselect', 'select', 'change');
    await enter(field, '15 jun');
    expect([...texts(field), ...typesOf(events)]).to.eql(['06/15/2026']);
  });

  for (const text of ['', 'soon']) {
    it(`fires change when a date gives way to "${text}"`, async () => {
      const field = await mountField('value="2026-06-15"');
      const events = listen(field, ...ALL);
      await enter(field, text);
      expect(typesOf(events)).to.eql(['input', 'beforeselect', 'select', 'change']);
      expect(events[2].detail).to.include({ value: '', selected: undefined });
    });
  }

  it('restores the earlier value if beforeselect is cancelled, and tells bindings', async () => {
    const field = await mountField('value="2026-06-15"');
    const events = listen(field, 'select', 'change');
    let bound;
    field.addEventListener('input', () => (bound = field.value));
    field.addEventListener('beforeselect', (event) => event.preventDefault());
    await enter(field, '6/20');
    expect([field.value, bound, ...texts(field)]).to.eql([
      '2026-06-15',
      '2026-06-15',
      '06/15/2026',
    ]);
    expect(formEntries(field.form)).to.eql([['arrival', '2026-06-15']]);
    expect(typesOf(events)).to.eql([]);
  });

  it('keeps a value that the app sets while it cancels, as the picker does', async () => {
    const field = await mountField('value="2026-06-15"');
    field.addEventListener('beforeselect', (event) => {
      event.preventDefault();
      field.value = '2026-06-22';
    });
    await enter(field, '6/20');
    expect([field.value, ...texts(field)]).to.eql(['2026-06-22', '06/22/2026']);
  });

  it('shows a value that the app corrects on change', async () => {
    const field = await mountField();
    field.addEventListener('change', () => (field.value = '2026-06-22'));
    await enter(field, '6/20');
    expect(texts(field)).to.eql(['06/22/2026']);
  });

  it('commits before the page hears that focus has left', async () => {
    const field = await mountField();
    const events = listen(field, 'change', 'blur', 'focusout');
    await retype(field, '6/20');
    await click(byId('after'));
    expect(typesOf(events)).to.eql(['change', 'blur', 'focusout']);
  });

  it("fires the picker's events for a choice in the popup", async () => {
    const field = await mountField();
    await open(field);
    const events = listen(field.form, 'dayclick', ...ALL);
    await click(day(field, '2026-06-12'));
    await leave(field);
    expect(typesOf(events)).to.eql(['dayclick', ...ALL]);
  });

  it('fires nothing for properties, or for a reset', async () => {
    const field = await mountField();
    const events = listen(field, ...ALL);
    field.value = '2026-06-12';
    field.selected = new Date(2026, 5, 13);
    field.form.reset();
    await settled(field);
    expect(typesOf(events)).to.eql([]);
  });

  it('keeps the events of its input and of slotted controls to itself', async () => {
    const field = await mountField('', {}, '<input slot="footer" id="note" aria-label="Note">');
    const events = listen(field, 'input', 'change', 'select');
    await retype(field, 'soon');
    await press('Control+a');
    await open(field);
    await click(byId('note'));
    await type('hi');
    await press('Control+a', 'Tab');
    expect([byId('note').value, ...typesOf(events)]).to.eql(['hi']);
  });

  it('keeps the events of its dropdowns to itself', async () => {
    const field = await mountField('caption-layout="dropdown"');
    await open(field);
    const events = listen(field, 'input', 'change', 'monthchange');
    part(field, 'month-dropdown').focus();
    await press('ArrowDown');
    expect(typesOf(events)).to.eql(['monthchange']);
  });
});

describe('submitting from a field', () => {
  const FIELD = '<day-field name="d" today="2026-06-10"></day-field>';

  it('submits once on Enter, after change', async () => {
    const field = await mountField();
    const submissions = submissionsOf(field.form);
    const events = listen(field.form, 'change', 'submit');
    await retype(field, '6/15');
    await press('Enter');
    expect(submissions).to.eql([[['arrival', '2026-06-15']]]);
    expect(typesOf(events)).to.eql(['change', 'submit']);
  });

  for (const [title, rest, count] of [
    ['no button and no other input', '', 1],
    ['no button and a checkbox', '<input type="checkbox">', 1],
    ['no button and another text input', '<input>', 0],
    ['no button and another field', '<day-field></day-field>', 0],
    ['only a plain button', '<button type="button">Help</button>', 1],
    ['a disabled default button', '<button disabled>Send</button>', 0],
    ['a button and another input', '<input><input type="submit">', 1],
  ]) {
    it(`${count ? 'submits' : 'does not submit'} on Enter with ${title}`, async () => {
      const field = await mount(`<form>${FIELD}${rest}</form>`);
      const submissions = submissionsOf(field.form);
      await retype(field, '6/15');
      await press('Enter');
      expect(submissions).to.have.length(count);
      expect(texts(field)).to.eql(['06/15/2026']);
    });
  }

  it('submits by the first button, even one outside the form', async () => {
    const field = await mount(
      `<button form="f" name="by" value="first">A</button>
      <form id="f">${FIELD}<button name="by" value="second">B</button></form>`,
    );
    const submissions = submissionsOf(field.form);
    await retype(field, '6/15');
    await press('Enter');
    expect(submissions.map(Object.fromEntries)).to.eql([{ by: 'first', d: '2026-06-15' }]);
  });

  it('does not submit if the page cancels the key', async () => {
    const field = await mountField();
    const submissions = submissionsOf(field.form);
    await retype(field, '6/15');
    field.form.addEventListener('keydown', (event) => event.preventDefault());
    await press('Enter');
    expect(submissions).to.eql([]);
  });

  it('does not submit text that cannot be read', async () => {
    const field = await mountField();
    const submissions = submissionsOf(field.form);
    await retype(field, 'soon');
    await press('Enter');
    expect(submissions).to.eql([]);
    expect(errorOf(field)).to.include('This is not a date.');
  });

  it('commits on Enter outside any form', async () => {
    const field = await mount(FIELD);
    const events = listen(field, 'change');
    await retype(field, '6/15');
    await press('Enter');
    expect([...texts(field), events.length]).to.eql(['06/15/2026', 1]);
  });

  it('does not submit on Enter on its button or on a day', async () => {
    const field = await mountField();
    const submissions = submissionsOf(field.form);
    part(field, 'trigger').focus();
    await press('Enter');
    await press('Enter');
    expect([field.value, submissions]).to.eql(['2026-06-10', []]);
  });

  it('carries what was typed when a script or a button submits', async () => {
    const field = await mountField();
    const submissions = submissionsOf(field.form);
    await retype(field, '6/1');
    field.form.requestSubmit();
    await type('5');
    await click(byId('send'));
    expect(submissions.flat()).to.eql([
      ['arrival', '2026-06-01'],
      ['arrival', '2026-06-15'],
    ]);
  });

  it('submits an emptied field as empty, not as the old date', async () => {
    const field = await mountField('value="2026-06-15"');
    const submissions = submissionsOf(field.form);
    await retype(field, '');
    await press('Enter');
    expect(submissions).to.eql([[['arrival', '']]]);
  });
});
