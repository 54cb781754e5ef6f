import { expect, fixture } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { captions, formEntries, listen, part, settled, warningsOf } from '../support/page.js';
import {
  describeBoth,
  flagsOf,
  markupOf,
  mountFrame,
  mountInForm,
  pick,
  shownDays,
} from './support.js';

const orders = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, index) =>
        orders(items.toSpliced(index, 1)).map((rest) => [item, ...rest]),
      );

describeBoth('properties', (tag) => {
  for (const [name, value] of [
    ['value', 'today/today+3'],
    ['selected', { from: 'today', to: new Date(2031, 0, 4) }],
  ]) {
    it(`take ${name}, mode, today and a rule in any order, with no warning`, async () => {
      const properties = { [name]: value, mode: 'range', today: '2031-01-01', max: 'today+2' };
      const form = await fixture('<form></form>');
      const warnings = await warningsOf(async () => {
        for (const order of orders(Object.entries(properties))) {
          const control = document.createElement(tag);
          form.replaceChildren(control);
          for (const [key, input] of order) control[key] = input;
          await settled(control);
          expect([control.value, ...flagsOf(control)], order.map(([key]) => key).join()).to.eql([
            '2031-01-01/2031-01-04',
            'rangeOverflow',
          ]);
        }
      });
      expect(warnings).to.eql([]);
    });
  }

  it('keep a range whose mode comes only after a render', async () => {
    const control = await mountInForm(tag);
    await warningsOf(() => settled(Object.assign(control, { value: '2026-06-12/2026-06-15' })));
    expect(await shownDays(control)).to.eql(['2026-06-12']);
    control.mode = 'range';
    expect(control.value).to.equal('2026-06-12/2026-06-15');
  });

  it('agree with each other and with the form as soon as a setter returns', async () => {
    const control = await mountInForm(tag, 'required');
    const state = () => [control.value, control.selected, formEntries(control.form)[0][1]];
    control.selected = new Date(2026, 5, 12, 23, 59);
    expect(state()).to.eql(['2026-06-12', new Date(2026, 5, 12), '2026-06-12']);
    expect([control.hasAttribute('value'), ...flagsOf(control)]).to.eql([false, 'valid']);
    for (const name of ['value', 'selected']) {
      for (const nothing of [null, undefined, '']) {
        control.value = '2026-06-12';
        control[name] = nothing;
        expect([...state(), ...flagsOf(control)]).to.eql(['', undefined, '', 'valueMissing']);
      }
    }
  });

  it('give out and take in copies of dates', async () => {
    const given = new Date(2026, 5, 12);
    const control = await mountInForm(tag, '', { selected: given });
    control.selected.setFullYear(1999);
    given.setFullYear(1998);
    expect(control.value).to.equal('2026-06-12');

    const unrendered = Object.assign(document.createElement(tag), { selected: given });
    given.setFullYear(1997);
    unrendered.today = '2026-06-10';
    expect(unrendered.value).to.equal('1998-06-12');
  });

  for (const name of ['value', 'selected']) {
    it(`keep the view and an open range when ${name} is written back`, async () => {
      const control = await mountInForm(tag, 'mode="range" value="2026-06-01/2026-06-02"');
      const writeBack = () => Reflect.set(control, name, control[name]);
      control.addEventListener('input', writeBack);
      await pick(control, '2026-06-12');
      await click(part(control, 'next'));
      writeBack();
      await settled(control);
      expect([control.value, ...captions(control)]).to.eql(['2026-06-12/', 'July 2026']);
      await press('Escape');
      expect(control.value).to.equal('2026-06-01/2026-06-02');
    });
  }

  it('change nothing when all that can be set are written back', async () => {
    const { modules } = await (await fetch('/custom-elements.json')).json();
    const { members } = modules
      .flatMap((module) => module.declarations)
      .find(({ tagName }) => tagName === tag);
    const control = await mountInForm(tag, 'value="2026-06-12" min="today" disabled-days="sat"');
    const events = listen(control, 'input', 'change', 'monthchange');
    const state = () => [control.shadowRoot.textContent, formEntries(control.form), control.min];
    const before = state();
    const warnings = await warningsOf(async () => {
      for (const { name, kind, readonly } of members)
        if (kind === 'field' && !readonly) Reflect.set(control, name, control[name]);
      await settled(control);
    });
    expect([state(), warnings, events.length]).to.eql([before, [], 0]);
  });

  it('count when they were set before the tag was defined', async () => {
    const { contentDocument: page, contentWindow: view } = await mountFrame('blank.html');
    page.body.innerHTML = `<form>${markupOf(tag, 'value="2026-01-01" min="2027-01-01"')}</form>`;
    const control = Object.assign(page.querySelector(tag), {
      selected: { from: new Date(2026, 5, 12), to: new Date(2026, 5, 13) },
      mode: 'range',
      min: '2026-06-01',
      name: 'stay',
      disabled: { dayOfWeek: 6 },
    });
    page.head.append(
      Object.assign(page.createElement('script'), { type: 'module', src: '/src/field.ts' }),
    );
    await view.customElements.whenDefined(tag);
    expect(await shownDays(control)).to.eql(['2026-06-12', '2026-06-13']);
    expect(formEntries(control.form)).to.eql([['stay', '2026-06-12/2026-06-13']]);
    expect(flagsOf(control)).to.eql(['badInput']);
    control.selected = null;
    expect(await shownDays(control)).to.eql([]);
  });

  it('survive a move to another form', async () => {
    const control = await mountInForm(tag);
    await pick(control, '2026-06-12');
    const other = await fixture('<form lang="en-US"></form>');
    other.append(control);
    expect(formEntries(other)).to.eql([['d', '2026-06-12']]);
    await pick(await settled(control), '2026-06-15');
    expect(await shownDays(control)).to.eql(['2026-06-15']);
  });
});
