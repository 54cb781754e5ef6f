import { expect } from '@open-wc/testing';
import { describeBoth, flagsOf } from '../control/support.js';
import { formEntries, mount, parts, settled } from '../support/page.js';

const VALUES = `2026-06-15T09:00 2026-06-15T09:10 2026-06-15T09:25 2026-06-16T00:00
  2026-06-15T08:59 2026-06-20T17:00 2026-06-20T17:01`.split(/\s+/);

const RULES = [
  '',
  'required min="2026-06-15T09:00" max="2026-06-20T17:00"',
  'step="900"',
  'step="900" min="2026-06-15T09:10"',
  'step="420" value="2026-06-15T09:25"',
  'step="1"',
  'step="any"',
];

describeBoth('with an <input type="datetime-local">', (tag) => {
  /** The same input twice, each in a form of its own: adopted, and as the browser has it. */
  async function mountPair(attributes, hostAttributes = '') {
    const input = `<input type="datetime-local" name="at" ${attributes} />`;
    const control = await mount(
      `<form><${tag} time-zone="UTC" ${hostAttributes}>${input}</${tag}></form><form>${input}</form>`,
    );
    return [control, control.querySelector('input'), control.form.nextElementSibling.at];
  }

  // WebKit's own form can disagree with its input, so that is not asked.
  const stateOf = (input, form) => ({
    entries: formEntries(form),
    flags: flagsOf(input),
    isValid: input.parentNode === form ? input.validity.valid : form.checkValidity(),
    number: input.valueAsNumber,
  });

  for (const rules of RULES) {
    it(`submits and validates as the browser does, with ${rules || 'no rules'}`, async () => {
      const [control, adopted, native] = await mountPair(rules);
      const hasSeconds = /step="(1|any)"/.test(rules);
      expect(control.granularity).to.equal(hasSeconds ? 'second' : 'minute');
      expect(stateOf(adopted, control.form)).to.eql(stateOf(native, native.form));
      for (const value of [...VALUES, ...(hasSeconds ? ['2026-06-15T09:00:30'] : []), '']) {
        adopted.value = native.value = value;
        await settled(control);
        expect(stateOf(adopted, control.form), value).to.eql(stateOf(native, native.form));
      }
    });
  }

  it('steps as the browser does, and lists the same times', async () => {
    const rules =
      'step="900" min="2026-06-15T09:10" max="2026-06-15T10:00" value="2026-06-15T09:25"';
    const [control, adopted, native] = await mountPair(rules, 'time-layout="list" open');
    for (const input of [adopted, native]) input.stepUp();
    await settled(control);
    expect(control.value).to.equal(native.value);
    const listed = parts(control, 'time').map(({ dataset }) => dataset.time);
    expect(listed).to.eql(['09:10', '09:25', '09:40', '09:55']);
  });

  it('gives each end of a range its own rules', async () => {
    const control = await mount(`<form><${tag} with-offset time-zone="Asia/Tokyo">
      <input type="datetime-local" name="from" value="2026-06-15T09:00" />
      <input type="datetime-local" name="to" value="2026-06-15T11:00" min="2026-06-15T12:00" />
    </${tag}></form>`);
    expect(formEntries(control.form)).to.eql([
      ['from', '2026-06-15T09:00+09:00'],
      ['to', '2026-06-15T11:00+09:00'],
    ]);
    expect([...control.querySelectorAll('input')].map(flagsOf)).to.eql([
      ['valid'],
      ['rangeUnderflow'],
    ]);
  });
});
