import { expect } from '@open-wc/testing';
import { errorOf, leave, mountField, paste, texts } from '../field/support.js';
import { captions, day, formEntries, part, settled, spoken } from '../support/page.js';
import { CHOSEN, mountShown } from './nonsense.js';
import { describeBoth, pick } from './support.js';

// `$&` means something to `String.replace`, and the rest to HTML.
const MARKUP = `"'><mark>$&&amp;</mark>`;
const markup = () => MARKUP;

const marksIn = (control) => control.shadowRoot.querySelectorAll('mark').length;
const shownIn = (control, name) => part(control, name).textContent;

describeBoth('keeps markup as text', (tag) => {
  it('in renderDay and modifierLabels', async () => {
    const control = await mountShown(tag, '', {
      renderDay: markup,
      modifierLabels: { selected: MARKUP },
    });
    expect(shownIn(control, 'day-content')).to.equal(MARKUP);
    expect(day(control, CHOSEN).ariaLabel).to.include(MARKUP);
    expect(marksIn(control)).to.equal(0);
  });

  for (const [formatter, name, attributes = ''] of [
    ['formatCaption', 'caption'],
    ['formatDay', 'day'],
    ['formatWeekdayName', 'weekday'],
    ['formatMonthDropdown', 'month-dropdown', 'caption-layout="dropdown-months"'],
    ['formatYearDropdown', 'year-dropdown', 'caption-layout="dropdown-years"'],
    ['formatWeekNumber', 'week-number', 'show-week-number'],
    ['formatWeekNumberHeader', 'week-number-header', 'show-week-number'],
  ]) {
    it(`in ${formatter}`, async () => {
      const control = await mountShown(tag, attributes, { formatters: { [formatter]: markup } });
      expect(shownIn(control, name)).to.include(MARKUP);
      expect(marksIn(control)).to.equal(0);
    });
  }

  it('in messages', async () => {
    const control = await mountShown(tag, 'disabled-days="sat"', {
      messages: { nextMonth: MARKUP, unavailable: `${MARKUP} {date}` },
    });
    await pick(control, '2026-06-20');
    expect(part(control, 'next').ariaLabel).to.equal(MARKUP);
    expect(spoken(control)).to.equal(`${MARKUP} June 20, 2026`);
    expect(marksIn(control)).to.equal(0);
  });

  it('in the names of modifiers and of form entries', async () => {
    const control = await mountShown(tag, '', { name: MARKUP, modifiers: { [MARKUP]: CHOSEN } });
    expect([...day(control, CHOSEN).part]).to.include(MARKUP);
    expect(formEntries(control.form)).to.eql([[MARKUP, CHOSEN]]);
    expect(marksIn(control)).to.equal(0);
  });

  it('and takes the names of object members as plain names', async () => {
    const modifiers = JSON.parse(`{"__proto__": "${CHOSEN}", "constructor": "sat"}`);
    const control = await mountShown(tag, '', { modifiers });
    expect(Object.keys(control.getModifiers(CHOSEN))).to.eql(['selected', '__proto__']);
    expect(day(control, '2026-06-20').ariaLabel).to.equal('Saturday, June 20, 2026');
    expect(captions(control)).to.eql(['June 2026']);
  });
});

describe('<day-field> keeps markup as text', () => {
  it('in what the user pastes', async () => {
    const field = await mountField();
    await paste(field, MARKUP);
    await leave(field);
    expect(texts(field)).to.eql([MARKUP]);
    expect(errorOf(field)).to.include('This is not a date.');
    expect(marksIn(field)).to.equal(0);
  });

  it('in its label, placeholder, format, hint and error', async () => {
    const field = await mountField(`value="${CHOSEN}"`, {
      ariaLabel: MARKUP,
      placeholder: MARKUP,
      format: markup,
      parse: () => undefined,
    });
    field.setCustomValidity(MARKUP);
    field.reportValidity();
    const { ariaLabel, placeholder, value } = part(await settled(field), 'input');
    expect([ariaLabel, placeholder, value, errorOf(field)]).to.eql(Array(4).fill(MARKUP));
    expect(shownIn(field, 'hint')).to.equal(`For example, ${MARKUP}`);
    expect(marksIn(field)).to.equal(0);
  });
});
