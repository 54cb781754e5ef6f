import { BOARD_MESSAGES } from './board-messages.js';
import {
  attempt,
  click,
  day,
  enterText,
  eventually,
  facts,
  inside,
  mount,
  nextFrame,
  part,
  press,
  TODAY,
  validityFlags,
} from './support.js';

const clicks =
  (...days) =>
  async (element) => {
    for (const each of days) await click(day(element, `2026-03-${each}`));
  };

const picker = (properties, steps) => ({ tag: 'day-picker', properties, steps });
const field = (properties, steps) => ({ tag: 'day-field', properties, steps });
const typed = (text, properties = {}, input = 'input') =>
  field(properties, (element) => enterText(part(element, input), text));

const DAY = { value: '2026-03-10' };
const DAYS = { mode: 'multiple', value: '2026-03-10 2026-03-12' };
const MONTHS = { mode: 'multiple', unit: 'month', value: '2026-03-01 2026-05-01' };
const RANGE = { mode: 'range', value: '2026-03-10/2026-03-12' };

/** For each key of `messages`, a case in which it is said. */
const CASES = {
  today: picker({}),
  selected: picker(DAY),
  rangeStart: picker(RANGE),
  rangeEnd: picker(RANGE),
  previousMonth: picker({}),
  nextMonth: picker({}),
  month: picker({ captionLayout: 'dropdown' }),
  year: picker({ captionLayout: 'dropdown' }),
  week: picker({ showWeekNumber: true }),
  weekNumber: picker({ showWeekNumber: true }),
  daySelected: picker({}, clicks(10)),
  dayRemoved: picker(DAYS, clicks(10)),
  rangeStarted: picker({ mode: 'range' }, clicks(10)),
  rangeSelected: picker({ mode: 'range' }, clicks(10, 12)),
  rangeCancelled: picker({ mode: 'range' }, async (element) => {
    await clicks(10)(element);
    await press('Escape');
  }),
  required: picker({ required: true }),
  endMissing: picker({ mode: 'range', value: '2026-03-10/' }),
  endBeforeStart: picker({ mode: 'range', value: '2026-03-12/2026-03-10' }),
  tooEarly: picker({ ...DAY, min: '2026-03-11' }),
  tooLate: picker({ ...DAY, max: '2026-03-09' }),
  unavailable: picker({ ...DAY, disabledDays: DAY.value }),
  includesUnavailable: picker({ ...RANGE, excludeDisabled: true, disabledDays: '2026-03-11' }),
  tooFewDays: picker({ ...DAYS, minCount: 3 }),
  tooManyDays: picker({ ...DAYS, maxCount: 1 }),
  tooFewNights: picker({ ...RANGE, minNights: 3 }),
  tooManyNights: picker({ ...RANGE, maxNights: 1 }),
  chooseDate: field({}),
  chooseDates: field({ mode: 'range' }),
  changeDate: field(DAY),
  changeDates: field(RANGE),
  startDate: field(RANGE),
  endDate: field(RANGE),
  example: typed('soon'),
  startMissing: typed('3/14/2026', { mode: 'range' }, 'end'),
  notADate: typed('soon'),
  noSuchDate: typed('13/13/2026'),
  monthTooShort: typed('2/29/2027'),
  monthFirst: typed('14/3/2026'),
  dayFirst: typed('3/14/2026', { locale: 'en-GB' }),
  wrongWeekday: typed('Monday, March 14, 2026'),
  dayMissing: typed('March 2026'),
  monthMissing: typed('14th'),
  yearDigits: typed('3/14/202'),
  ambiguous: typed('14 ma 2026'),
  textTooLong: typed('1'.repeat(201)),
  serialNumber: typed('46095'),
  clearDate: field({ ...DAY, clearable: true }),
  clearDates: field({ ...RANGE, clearable: true }),
  previousYear: picker({ unit: 'month' }),
  nextYear: picker({ unit: 'month' }),
  previousYears: picker({ unit: 'year' }),
  nextYears: picker({ unit: 'year' }),
  chooseWeek: field({ unit: 'week' }),
  chooseMonth: field({ unit: 'month' }),
  chooseYear: field({ unit: 'year' }),
  presets: picker({ presets: [{ label: 'Today', value: 'today' }] }),
  tooFewPeriods: picker({ ...MONTHS, minCount: 3 }),
  tooManyPeriods: picker({ ...MONTHS, maxCount: 1 }),
  ...BOARD_MESSAGES,
};

const PLACEHOLDERS =
  'count date end event first length month range second start week weekday'.split(' ');

const allThatIsSaid = (element) =>
  [
    element.validationMessage,
    ...inside(element).flatMap((node) => [node.textContent, node.ariaLabel]),
  ].join('\n');

async function observeMessage(key, { tag, properties, steps }) {
  const text = `«${PLACEHOLDERS.map((name) => `{${name}}`).join('|')}»`;
  const element = await mount(tag, { today: TODAY, ...properties, messages: { [key]: text } });
  await nextFrame();
  await steps?.(element);
  const said = await eventually(() => /«(.*?)»/.exec(allThatIsSaid(element)));
  if (!said) throw new Error('It was not said.');
  facts.add(`messages.${key} is said`);
  for (const [index, filled] of said[1].split('|').entries()) {
    if (!filled.startsWith('{')) facts.add(`messages.${key} fills {${PLACEHOLDERS[index]}}`);
  }
  for (const flag of element.validity ? validityFlags(element) : [])
    facts.add(`messages.${key} comes with validity.${flag}`);
}

export async function observeMessages() {
  for (const [key, each] of Object.entries(CASES))
    await attempt(`messages.${key}`, () => observeMessage(key, each));
}
