import { note, show, TODAY } from './support.js';

const CALLS = {
  validate: [
    ['2026-03-14', {}],
    ['', { required: true }],
    ['soon', {}],
    ['2026-03-14', { min: '2026-03-15' }],
    ['2026-03-14', { max: 'today' }],
    ['2026-03-14', { disabledDays: 'weekends' }],
    ['2026-03-14/', { mode: 'range' }],
    ['2026-03-14/2026-03-10', { mode: 'range' }],
    ['2026-03-14/2026-03-15', { mode: 'range', minNights: 2 }],
    ['2026-03-14/2026-03-20', { mode: 'range', maxNights: 2 }],
    ['2026-03-10/2026-03-20', { mode: 'range', disabledDays: 'sun', excludeDisabled: true }],
    ['2026-03-14', { mode: 'multiple', minCount: 2 }],
    ['2026-03-14 2026-03-15', { mode: 'multiple', maxCount: 1 }],
    ['2026-03-01', { unit: 'month', min: '2026-03-15' }],
  ],
  parseDate: [
    ['3/14/2026', { locale: 'en-US' }],
    ['14.3.', { locale: 'de' }],
    ['tomorrow', { locale: 'en-US' }],
    ['2/30/2026', { locale: 'en-US' }],
    ['March 2026', { locale: 'en-US', unit: 'month' }],
  ],
};

/** What a server gets from `day-picker-element/dates`. */
export function observeDates(dates) {
  for (const [name, calls] of Object.entries(CALLS)) {
    for (const [text, options] of calls)
      note(
        `${name}(${show(text)}, ${show(options)})`,
        dates[name](text, { today: TODAY, ...options }),
      );
  }
}
