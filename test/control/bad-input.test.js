import { expect } from '@open-wc/testing';
import { daysWith, formEntries, mount, settled, warningsOf } from '../support/page.js';
import { CHOSEN, NONSENSE, expectOneWarning, mountShown, viewOf, warningsOn } from './nonsense.js';
import { describeBoth, isField, markupOf, mountInForm, shownDays } from './support.js';

const words = (text) => text.trim().split(/\s+/);

const FLAGS = words(`
  required readOnly excludeDisabled allowDisabledEnd extendRange pagedNavigation reverseMonths
  reverseYears hideNavigation disableNavigation hideWeekdays fixedWeeks showOutsideDays
  showWeekNumber animated isoWeek broadcastCalendar hideNotice`);
const PARSED = words(`
  mode unit presets minCount maxCount minNights maxNights min max today timeZone month numberOfMonths
  captionLayout locale calendar numerals weekStartsOn firstWeekContainsDate`);
const TEXT = ['text', 'longText'];

/** Properties, and the kinds of nonsense that make sense to them. */
const OF_BOTH = [
  [FLAGS, ['true']],
  [PARSED, []],
  [words('granularity timeLayout timeStep defaultTime businessHours hourCycle now'), []],
  [['withOffset'], ['true']],
  [words('disabled disabledDays hiddenDays'), ['true', 'function']],
  [words('modifiers modifierLabels messages formatters'), ['bareObject']],
  [words('name startName endName form'), TEXT],
  [['renderDay'], ['function']],
  [['availability'], ['function', 'cyclicList']],
  [['availabilitySrc'], TEXT],
];
const OF_FIELD = [
  [words('placeholder autocomplete'), TEXT],
  [['open', 'clearable', 'keepOpen'], ['true']],
  [['format'], ['function', 'object', 'bareObject']],
  [['parse'], ['function']],
];

const attributeOf = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

const nonsenseBut = (kinds) => Object.entries(NONSENSE).filter(([kind]) => !kinds.includes(kind));

describeBoth('given nonsense', (tag) => {
  const table = tag === 'day-field' ? [...OF_BOTH, ...OF_FIELD] : OF_BOTH;

  it('is tested here in every attribute that it has', () => {
    const tested = table.flatMap(([names]) => names).map(attributeOf);
    const { observedAttributes } = customElements.get(tag);
    // The browser's own properties check these.
    const global = ['inputmode', 'enterkeyhint', 'aria-invalid'];
    expect([...tested, ...global, 'readonly', 'value', 'defer-hydration']).to.include.members(
      observedAttributes,
    );
  });

  for (const [names, sensible] of table) {
    for (const name of names) {
      it(`warns once of it in ${name}, and goes on with the default`, async () => {
        const control = await mountShown(tag, 'disabled-days="2026-06-20" month="2026-06"');
        await settled(Object.assign(control, { [name]: null }));
        const view = viewOf(control);
        for (const [kind, input] of nonsenseBut(sensible)) {
          expectOneWarning(await warningsOn(control, () => (control[name] = input)), name, kind);
          expect(control.value, kind).to.equal(CHOSEN);
          expect(viewOf(control) === view, `the view is the same after ${kind}`).to.equal(true);
        }
      });
    }
  }

  for (const name of [...PARSED, 'disabledDays', 'hiddenDays', 'modifiers'].map(attributeOf)) {
    it(`warns once of it in the attribute ${name}, and quotes it`, async () => {
      let control;
      const warnings = await warningsOf(async () => {
        control = await mountShown(tag, `${name}="nonsense!"`);
      });
      // The markup has a `today` of its own, and the first attribute of a name wins.
      if (name === 'today') {
        warnings.push(
          ...(await warningsOn(control, () => control.setAttribute(name, 'nonsense!'))),
        );
      }
      expectOneWarning(warnings, name);
      expect(warnings[0]).to.include(`<${tag}>`).and.include('nonsense!');
      expect(daysWith(control, 'selected')).to.eql([CHOSEN]);
      expect(formEntries(control.form)).to.eql([['d', CHOSEN]]);
    });
  }

  for (const name of ['value', 'selected', 'defaultValue']) {
    it(`warns once of it in ${name}, and is empty`, async () => {
      const control = await mountInForm(tag);
      for (const [kind, input] of nonsenseBut([])) {
        control[name] = CHOSEN;
        const warnings = await warningsOn(control, () => (control[name] = input));
        expect(warnings, kind).to.have.length(1);
        expect(warnings[0].toLowerCase(), kind).to.include(name === 'selected' ? name : 'value');
        expect([control.value, ...(await shownDays(control))], kind).to.eql(['']);
      }
    });
  }

  for (const method of ['selectDay', 'goToMonth', 'isSelected', 'getModifiers']) {
    it(`warns once of it in ${method}(), and changes nothing`, async () => {
      const control = await mountShown(tag);
      const view = viewOf(control);
      for (const [kind, input] of nonsenseBut([])) {
        expect(await warningsOn(control, () => control[method](input)), kind).to.have.length(1);
        expect(viewOf(control) === view, `the view is the same after ${kind}`).to.equal(true);
      }
    });
  }

  it('takes a good value after a bad one', async () => {
    const control = await mountShown(tag);
    await warningsOn(control, () => (control.max = 'soon'));
    expect(await warningsOn(control, () => (control.max = '2026-06-28'))).to.eql([]);
    expect(daysWith(control, 'disabled')).to.eql(['2026-06-29', '2026-06-30']);
  });

  it('does not repeat itself when a framework passes the same mistake on each render', async () => {
    const control = await mountShown(tag);
    const warnings = await warningsOf(async () => {
      for (let count = 0; count < 3; count++) {
        await settled(Object.assign(control, { disabledDays: [{ day: 1 }] }));
      }
    });
    expectOneWarning(warnings, 'disabledDays');
  });

  for (const [attribute, advice] of [
    ['min="2"', /min-nights.*min-count/],
    ['max="7"', /max-nights.*max-count/],
    ['min="06/15/2026"', /YYYY-MM-DD/],
    ['month="6"', /YYYY-MM/],
    ['mode="dates"', /single.*range/],
    ['week-starts-on="7"', /0 to 6/],
    ['number-of-months="0"', /1 to 36/],
    ['time-zone="Paris"', /IANA/],
    ['disabled="weekends"', /disabled-days/],
    [`modifiers="{booked: 'sat'}"`, /JSON/],
    [`modifiers='{"fully booked": "sat"}'`, /one word/],
  ]) {
    it(`says what would be right for ${attribute}`, async () => {
      const warnings = await warningsOf(() => mount(markupOf(tag, attribute)));
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(advice);
    });
  }

  for (const [name, input] of [
    ['disabledDays', '2026-06-03 2026-02-30 someday 2026-06-04'],
    ['disabledDays', ['2026-06-03', NONSENSE.cyclicList, 5, { from: 'soon' }, '2026-06-04']],
    ['modifiers', { odd: 5, disabled: '2026-06-03/2026-06-04' }],
  ]) {
    it(`keeps the good items of ${name} given as ${input.constructor.name}`, async () => {
      const control = await mountShown(tag);
      expectOneWarning(await warningsOn(control, () => (control[name] = input)), name);
      expect(daysWith(control, 'disabled')).to.eql(['2026-06-03', '2026-06-04']);
    });
  }

  it('keeps the good days of a list, or refuses a mode that has lists', async () => {
    const control = await mountInForm(tag);
    const warnings = await warningsOn(control, () => {
      control.mode = 'multiple';
      control.value = isField(control) ? '2026-06-03' : '2026-06-03 soon 2026-06-04';
    });
    expectOneWarning(warnings, isField(control) ? 'mode' : 'value');
    expect(control.value).to.equal(isField(control) ? '2026-06-03' : '2026-06-03 2026-06-04');
  });

  for (const attributes of [
    'min="2026-07-01" max="2026-05-01"',
    'mode="range" min-nights="5" max-nights="2"',
    'hidden-days="past today future"',
  ]) {
    it(`is invalid but whole under rules that nothing can meet: ${attributes}`, async () => {
      const control = await mountShown(tag, attributes);
      control.focus();
      await settled(control);
      expect(control.value).to.include(CHOSEN);
      expect(control.validity.valid).to.equal(false);
      expect(document.activeElement.id).to.equal('control');
    });
  }
});
