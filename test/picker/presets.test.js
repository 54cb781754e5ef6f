import { expect } from '@open-wc/testing';
import { isOpen, mountField, open, texts } from '../field/support.js';
import { click, press } from '../support/input.js';
import { captions, listen, part, parts, settled, spoken, warningsOf } from '../support/page.js';
import { focused, pick, picker, set, textOf } from './support.js';

const presetsOf = (...values) => ({
  presets: values.map((value) => ({ label: value || 'None', value })),
});

const labelsWith = (element, name) =>
  parts(element, 'preset')
    .filter((button) => button.part.contains(name))
    .map(textOf);

async function pressPreset(element, index = 0) {
  await click(parts(element, 'preset')[index]);
  return (await settled(element)).value;
}

describe('presets', () => {
  it("act as the user's choice, and mark the current one", async () => {
    const element = await picker(
      `mode="range" presets='[{"label":"<b>Week</b>","value":"today-6/today"}]'`,
    );
    const events = listen(element, 'beforeselect', 'select', 'input', 'change');
    element.focus();
    await press('Tab', 'Enter');
    expect(
      [element.value, spoken(await settled(element))].map((text) => text.replace(/\s/g, ' ')),
    ).to.eql(['2026-06-11/2026-06-17', 'Selected June 11 – 17, 2026.']);
    expect(events.map(({ type }) => type)).to.eql(['beforeselect', 'select', 'input', 'change']);
    expect([labelsWith(element, 'selected'), focused(element).ariaPressed]).to.eql([
      ['<b>Week</b>'],
      'true',
    ]);
    await pick(element, '2026-06-02');
    expect(labelsWith(element, 'selected')).to.eql([]);
  });

  for (const [attributes, preset, value] of [
    ['', 'today+1', '2026-06-18'],
    ['mode="multiple"', 'today today+2', '2026-06-17 2026-06-19'],
    ['mode="range"', 'today', '2026-06-17/2026-06-17'],
    ['mode="custom"', 'today/today+1', '2026-06-17/2026-06-18'],
    ['mode="range" unit="month"', 'today-2m/today', '2026-04-01/2026-06-30'],
    ['unit="year"', '2030', '2030-01-01'],
    ['value="2026-06-02"', '', ''],
  ]) {
    it(`choose "${preset}" with ${attributes || 'no attributes'}`, async () => {
      const element = await picker(attributes, presetsOf(preset));
      expect(await pressPreset(element)).to.equal(value);
      expect(labelsWith(element, 'selected')).to.have.length(1);
    });
  }

  it('bring their value into view, and follow today', async () => {
    const element = await set(await picker('', presetsOf('today+1y')), { today: '2026-08-01' });
    expect([await pressPreset(element), ...captions(element)]).to.eql([
      '2027-08-01',
      'August 2027',
    ]);
  });

  it('are disabled where they break a rule, and say why', async () => {
    const element = await picker(
      'mode="range" max-nights="10" required',
      presetsOf('today-29/today', 'today-6/today', ''),
    );
    expect(labelsWith(element, 'disabled')).to.eql(['today-29/today', 'None']);
    expect([
      await pressPreset(element),
      spoken(element),
      part(element, 'preset').ariaDisabled,
    ]).to.eql(['', 'Choose at most 10 nights.', 'true']);
    expect(await pressPreset(await set(element, { readOnly: true }), 1)).to.equal('');
  });

  it('warn of a bad one, and keep the rest', async () => {
    for (const [bad, warning, count] of [
      [{ label: 'Soon', value: 'soon' }, '"soon" is not a day', 1],
      [{ value: 'today' }, 'is not a preset', 1],
      [{ label: 'Week', value: 'today-6/today' }, 'needs mode="range"', 2],
    ]) {
      let element;
      const warnings = await warningsOf(async () => {
        element = await picker('', { presets: [bad, { label: 'Today', value: 'today' }] });
      });
      expect(warnings.join()).to.include(warning);
      expect(parts(element, 'preset')).to.have.length(count);
      expect(await pressPreset(element, count - 1)).to.equal('2026-06-17');
    }
  });

  it('keep one whose timestamp is doubtful, and warn of it', async () => {
    let element;
    const warnings = await warningsOf(async () => {
      element = await picker('time-zone="Europe/Paris"', presetsOf('2026-06-19T22:00:00Z'));
    });
    expect(warnings.join()).to.include('was read as 2026-06-20');
    expect(parts(element, 'preset')).to.have.length(1);
    expect(await pressPreset(element)).to.equal('2026-06-20');
  });

  it('fill a field and close its popup', async () => {
    const field = await mountField('mode="range"', presetsOf('today-6/today'));
    await open(field);
    await pressPreset(field);
    expect([...texts(field), isOpen(field)]).to.eql(['06/04/2026', '06/10/2026', false]);
  });
});
