import type { Declarations } from '../inputs/declarations.js';
import { flag, oneOf } from '../inputs/readers.js';
import { readFirstWeek, readWeekday } from '../locale/locale-properties.js';
import { periodsFor, type PeriodRules, type Periods, type Unit } from '../time/periods.js';

/** What one choice stands for, and where each such period begins. */
export const unitProperties = {
  /**
   * What one click chooses: a `day`, a `week`, a `month` or a `year`.
   * @default 'day'
   */
  unit: { attribute: true, read: oneOf<Unit>('day', 'week', 'month', 'year') },
  /** The first day of the week, from 0 (Sunday) to 6 (Saturday). By default, the locale decides. */
  weekStartsOn: { attribute: true, read: readWeekday },
  /** The day of January, from 1 to 7, that is always in week 1. By default, the locale decides. */
  firstWeekContainsDate: { attribute: true, read: readFirstWeek },
  /** Starts weeks on Monday, and numbers them as ISO 8601 does. */
  isoWeek: { attribute: true, read: flag },
  /** Uses the broadcast calendar, in which a month runs from the Monday on or before its first day to its last Sunday. */
  broadcastCalendar: { attribute: true, read: flag },
  periods: {
    accessors: false,
    dependsOn: [
      'unit',
      'locale',
      'weekStartsOn',
      'firstWeekContainsDate',
      'isoWeek',
      'broadcastCalendar',
    ],
    read: (_input, _warn, rules: PeriodRules): Periods => periodsFor(rules),
  },
} satisfies Declarations;
