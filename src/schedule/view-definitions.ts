import type { Wording } from '../board/wording.js';
import { kindOf } from '../inputs/kind-of.js';
import { fromJson, type PlainReader } from '../inputs/readers.js';
import type { Matcher } from '../selection/matchers.js';

export type ViewType = 'day-grid' | 'time-grid' | 'agenda' | 'multi-month';

/** Describes a view of the schedule. Give its length as exactly one of `days`, `weeks`, `months` and `years`. */
export interface ViewDefinition {
  /** How the view is drawn: like the month (`day-grid`), the week (`time-grid`), the `agenda`, or the year (`multi-month`). */
  type: ViewType;
  /** The number of days, counted from the schedule's `date`. Hidden days do not count. */
  days?: number | undefined;
  /** The number of weeks, counted from the week that holds `date`. */
  weeks?: number | undefined;
  /** The number of months, counted from the month that holds `date`. */
  months?: number | undefined;
  /** Set this to 1 to show the year that holds `date`. */
  years?: number | undefined;
  /** The text of the view's button in the toolbar. By default it is the view's name. */
  label?: string | undefined;
  /** The days that this view leaves out. They replace the schedule's own `hiddenDays`. */
  hiddenDays?: Matcher | undefined;
  /** Gives each day a column for each group. Only a `time-grid` can have this. */
  byGroup?: boolean | undefined;
}

/** The app's views by name. One that could not be read has no definition. */
export type CustomViews = ReadonlyMap<string, ViewDefinition | undefined>;

/** The views that the toolbar offers unless `views` says otherwise. */
export const DEFAULT_VIEWS = ['month', 'week', 'day', 'groups', 'agenda'] as const;

export type BuiltInView = (typeof DEFAULT_VIEWS)[number] | 'year' | 'group-week';

export function builtInViews(wording: Wording): Record<BuiltInView, ViewDefinition> {
  const label: Wording['phrase'] = (key) => wording.capitalize(wording.phrase(key));
  return {
    month: { type: 'day-grid', months: 1, label: label('month') },
    week: { type: 'time-grid', weeks: 1, label: label('week') },
    day: { type: 'time-grid', days: 1, label: label('day') },
    groups: { type: 'time-grid', days: 1, byGroup: true, label: label('groups') },
    agenda: { type: 'agenda', months: 1, label: label('agenda') },
    year: { type: 'multi-month', years: 1, label: label('year') },
    'group-week': { type: 'time-grid', weeks: 1, byGroup: true, label: label('groupWeek') },
  };
}

/** The view that `number-of-days` describes. */
export const runOfDays = (days: number, language: string): ViewDefinition => ({
  type: 'time-grid',
  days,
  label: days.toLocaleString(language, { style: 'unit', unit: 'day', unitDisplay: 'long' }),
});

const UNITS = ['days', 'weeks', 'months', 'years'] as const;
const A_YEAR = { days: 366, weeks: 53, months: 12, years: 1 };

/** The units that each type of view takes, and the most of each. */
const LIMITS: Record<ViewType, Partial<typeof A_YEAR>> = {
  'day-grid': A_YEAR,
  'time-grid': { days: 62, weeks: 8, months: 2 },
  agenda: A_YEAR,
  'multi-month': { months: 24, years: 1 },
};

function problemOf(input: unknown): string | undefined {
  if (kindOf(input) !== 'Object') return 'is not a view. Use { type, days, label }';
  const view = input as Partial<Record<string, unknown>>;
  const type = Object.keys(LIMITS).find((name) => name === view.type) as ViewType | undefined;
  if (!type) return `has no known type. Use one of: ${Object.keys(LIMITS).join(', ')}`;
  const limits = LIMITS[type];
  const [unit, ...others] = UNITS.filter((name) => view[name] != null);
  const most = unit && limits[unit];
  if (!most || others.length)
    return `needs exactly one length. Use one of: ${Object.keys(limits).join(', ')}`;
  const length = view[unit] as number;
  if (!Number.isInteger(length) || length < 1 || length > most)
    return `has a bad length. In a view of type ${type}, ${unit} is a whole number from 1 to ${most}`;
  if (view.label != null && typeof view.label !== 'string') return 'has a label that is not text';
  if (view.byGroup && type !== 'time-grid') return 'has byGroup, which only a time-grid can have';
}

/** A bad view is left out with a warning, and the rest still count. */
export const readCustomViews: PlainReader<CustomViews> = (input, warn) => {
  const views = new Map<string, ViewDefinition | undefined>();
  const given = fromJson(input);
  if (kindOf(given) !== 'Object') {
    if (given != null && given !== '')
      warn(input, 'is not an object of views by their names (in an attribute, JSON)');
    return views;
  }
  for (const [name, view] of Object.entries(given as Record<string, ViewDefinition | undefined>)) {
    if (view == null) continue;
    const problem = problemOf(view);
    if (problem) (warn.forItem?.() ?? warn)(name, problem);
    views.set(name, problem ? undefined : { ...view });
  }
  return views;
};
