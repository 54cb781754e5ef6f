import { expect } from '@open-wc/testing';
import { byId, submissionsOf } from '../field/support.js';
import { click, press, type } from '../support/input.js';
import { day, formEntries, listen, mount, part, settled } from '../support/page.js';
import { describeBoth, isField, markupOf, mountInForm, pick, shownDays } from './support.js';

describeBoth('in form data', (tag) => {
  it('submits a picked day', async () => {
    const control = await mountInForm(tag);
    const submissions = submissionsOf(control.form);
    await pick(control, '2026-06-12');
    await click(byId('send'));
    expect(submissions).to.eql([[['d', '2026-06-12']]]);
  });

  const RANGE = 'mode="range" value="2026-06-12/2026-06-15"';
  const NAMES = 'start-name="in" end-name="out"';
  for (const [attributes, query] of [
    ['', 'd='],
    ['value="2026-06-12" locale="fa-IR"', 'd=2026-06-12'],
    ['value="0040-01-13"', 'd=0040-01-13'],
    ['value="today+1"', 'd=2026-06-11'],
    ['value="2026-06-12" readonly', 'd=2026-06-12'],
    ['value="2026-06-12" disabled', ''],
    [RANGE, 'd=2026-06-12/2026-06-15'],
    [`${RANGE} ${NAMES}`, 'in=2026-06-12&out=2026-06-15'],
    [`${RANGE} ${NAMES} disabled`, ''],
    [`mode="range" ${NAMES}`, 'in=&out='],
    [`mode="range" value="2026-06-12/" ${NAMES}`, 'in=2026-06-12&out='],
    [`value="2026-06-12" ${NAMES}`, 'd=2026-06-12'],
    [NAMES, 'd='],
  ]) {
    it(`gives "${query}" for ${attributes || 'no value'}`, async () => {
      const { form } = await mountInForm(tag, attributes);
      expect(formEntries(form)).to.eql([...new URLSearchParams(query)]);
    });
  }

  it('needs no name beside start-name and end-name', async () => {
    const { form } = await mount(`<form><${tag} ${RANGE} ${NAMES}></${tag}></form>`);
    expect(formEntries(form).map(([name]) => name)).to.eql(['in', 'out']);
  });

  it('follows a change of name at once, and gives nothing without one', async () => {
    const control = await mountInForm(tag, 'value="2026-06-12"');
    control.name = 'when';
    expect(formEntries(control.form)).to.eql([['when', '2026-06-12']]);
    expect(control.form.elements.when === control).to.equal(true);
    control.removeAttribute('name');
    expect([control.name, formEntries(control.form)]).to.eql(['', []]);
  });

  it('joins a form by attribute or by property, and leaves it again', async () => {
    const control = await mount(
      `<form id="a"></form><form id="b"></form>${markupOf(tag, 'form="a" value="2026-06-12"')}`,
    );
    expect([control.form.id, formEntries(byId('a')).length]).to.eql(['a', 1]);
    control.form = 'b';
    expect([control.form.id, control.getAttribute('form')]).to.eql(['b', 'b']);
    expect([formEntries(byId('a')), formEntries(byId('b'))]).to.eql([[], [['d', '2026-06-12']]]);
    control.form = null;
    expect(control.form).to.equal(null);
  });

  it('is in the form data as soon as it is appended', async () => {
    const { form } = await mountInForm(tag);
    form.replaceChildren(
      Object.assign(document.createElement(tag), { name: 'n', value: '2026-06-12' }),
    );
    expect(formEntries(form)).to.eql([['n', '2026-06-12']]);
  });

  it('is up to date in every listener', async () => {
    const control = await mountInForm(tag, 'required');
    const seen = [];
    for (const name of ['select', 'input', 'change']) {
      control.addEventListener(name, () =>
        seen.push([formEntries(control.form)[0][1], control.validity.valid]),
      );
    }
    await pick(control, '2026-06-12');
    expect(seen).to.eql(Array(3).fill(['2026-06-12', true]));
  });
});

describe('<day-picker> in form data', () => {
  it('gives an entry for each of several days, under its latest name', async () => {
    const picker = await mountInForm('day-picker', 'mode="multiple"');
    await pick(picker, '2026-06-16', '2026-06-12');
    picker.name = 'days';
    expect(formEntries(picker.form)).to.eql([
      ['days', '2026-06-12'],
      ['days', '2026-06-16'],
    ]);
  });

  it('goes by the shape of the value in custom mode', async () => {
    const picker = await mountInForm('day-picker', 'mode="custom" start-name="in" end-name="out"');
    picker.selected = { from: '2026-06-12', to: '2026-06-15' };
    expect(formEntries(picker.form).map(([name]) => name)).to.eql(['in', 'out']);
    picker.selected = ['2026-06-12', '2026-06-15'];
    expect(formEntries(picker.form).map(([name]) => name)).to.eql(['d', 'd']);
  });
});

describeBoth('on reset', (tag) => {
  it('goes back to the value attribute: on show, and in the form data', async () => {
    const control = await mountInForm(tag, 'value="2026-06-10"');
    await pick(control, '2026-06-12');
    const events = listen(control, 'select', 'input', 'change');
    await click(byId('reset-all'));
    expect(await shownDays(control)).to.eql(['2026-06-10']);
    expect([formEntries(control.form), events.length]).to.eql([[['d', '2026-06-10']], 0]);
  });

  it('brings the default back into view', async () => {
    const control = await mountInForm(tag, 'value="2026-06-10"');
    control.value = '2027-01-01';
    await settled(control);
    control.form.reset();
    expect(await shownDays(control)).to.eql(['2026-06-10']);
  });

  it('drops an open range, which Escape does not bring back', async () => {
    const control = await mountInForm(tag, 'mode="range"');
    await pick(control, '2026-06-01', '2026-06-02');
    await pick(control, '2026-06-12');
    control.form.reset();
    await pick(control, '2026-06-20');
    await press('Escape');
    expect(control.value).to.equal('');
  });

  it('follows the value attribute only until the value is changed', async () => {
    const control = await mountInForm(tag, 'value="2026-06-10"');
    control.defaultValue = '2026-06-11';
    expect([control.value, control.getAttribute('value')]).to.eql(['2026-06-11', '2026-06-11']);
    await pick(control, '2026-06-12');
    expect(control.defaultValue).to.equal('2026-06-11');
    control.setAttribute('value', '2026-06-13');
    expect(control.value).to.equal('2026-06-12');
    control.form.reset();
    expect(control.value).to.equal('2026-06-13');
    control.removeAttribute('value');
    expect(control.value).to.equal('');
  });
});

describeBoth('when it cannot be changed', (tag) => {
  /** Tries the pointer and the keyboard. */
  async function tryToChange(control) {
    await click(isField(control) ? part(control, 'input') : day(control, '2026-06-12'));
    await (isField(control) ? type('6/12') : press('ArrowRight', 'Space'));
  }

  const mountInFieldset = (attributes) =>
    mount(
      `<form>
        <input id="before" aria-label="Before">
        <fieldset disabled>${markupOf(tag, attributes)}</fieldset>
        <input id="after" aria-label="After">
      </form>`,
    );

  it('is inoperable, not validated and not submitted in a disabled fieldset', async () => {
    const control = await mountInFieldset('required');
    const events = listen(control, 'dayclick', 'input');
    await tryToChange(control);
    control.selectDay('2026-06-12');
    expect([control.value, events.length, formEntries(control.form)]).to.eql(['', 0, []]);
    expect([control.willValidate, control.form.checkValidity()]).to.eql([false, true]);
    expect([control.disabled, control.matches(':disabled')]).to.eql([false, true]);
  });

  it('is passed over by Tab in a disabled fieldset', async () => {
    await mountInFieldset('show-week-number caption-layout="dropdown"');
    await click(byId('before'));
    await press('Tab');
    expect(document.activeElement.id).to.equal('after');
  });

  it('works again when the fieldset does', async () => {
    const control = await mountInFieldset('required');
    control.parentElement.disabled = false;
    expect(control.validity.valueMissing).to.equal(true);
    await pick(await settled(control), '2026-06-12');
    expect(formEntries(control.form)).to.eql([['d', '2026-06-12']]);
  });

  it('works again when it is moved out of the fieldset', async () => {
    const control = await mountInFieldset();
    control.form.append(control);
    await pick(await settled(control), '2026-06-12');
    expect(control.value).to.equal('2026-06-12');
  });

  it('is disabled as a whole by true, and only in its days by a Matcher', async () => {
    const control = await mountInForm(tag, 'value="2026-06-13"', { disabled: true });
    await tryToChange(control);
    expect([control.value, control.hasAttribute('disabled')]).to.eql(['2026-06-13', true]);
    control.disabled = { dayOfWeek: 6 };
    expect([control.matches(':disabled'), control.validity.badInput]).to.eql([false, true]);
    expect(formEntries(control.form)).to.eql([['d', '2026-06-13']]);
  });

  it('takes focus but no change when read-only, and is not validated', async () => {
    const control = await mountInForm(tag, 'readonly value="2026-06-15" max="2026-06-14"');
    await tryToChange(control);
    expect([control.value, document.activeElement.closest('#control')]).to.eql([
      '2026-06-15',
      control,
    ]);
    expect([control.willValidate, control.form.checkValidity()]).to.eql([false, true]);
  });

  it('is validated again as soon as it is no longer read-only', async () => {
    const control = await mountInForm(tag, 'readonly required');
    control.readOnly = false;
    expect([control.hasAttribute('readonly'), control.form.checkValidity()]).to.eql([false, false]);
    control.toggleAttribute('readonly');
    expect(control.form.checkValidity()).to.equal(true);
    control.toggleAttribute('readonly');
    expect(control.form.checkValidity()).to.equal(false);
  });
});
