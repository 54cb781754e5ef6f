import type { Refusal } from '../events/edit-rules.js';
import type { EventInstance } from '../events/event-instance.js';
import type { Placement } from '../events/placement.js';
import type { EditScope } from '../events/recurrence/types.js';
import { eventCatalog, type EventKey } from '../locale/event-messages.js';
import { dayText } from '../locale/formatters.js';
import { FULL_DATE, type Locale, type Style } from '../locale/locale.js';
import { say, type MessageValues } from '../locale/messages.js';
import type { Day } from '../time/day.js';
import { memo } from '../time/memo.js';
import { offsetText } from '../time/timestamp.js';
import { HOUR, MINUTE, timeOfDay, type Instant, type Wall } from '../time/zone.js';
import type { BoardOptions } from './board-properties.js';

/** Writes times of day. */
interface ClockFace {
  full: (time: number) => string;
  /** "9 AM" for "9:00 AM". A 24-hour clock keeps its minutes, since "09" does not look like a time. */
  brief: (time: number) => string;
}

const clockFaces = memo((locale: Locale) =>
  memo((hourCycle: Style['hourCycle']): ClockFace => {
    const hourOnly: Style = { hour: 'numeric', hourCycle };
    const format = locale.formatter({ ...hourOnly, minute: '2-digit' });
    const { hour12 } = format.resolvedOptions();
    const full = memo((time: number) => format.format(time));
    const brief = (time: number): string =>
      hour12 && time % HOUR === 0 ? locale.formatter(hourOnly).format(time) : full(time);
    return { full, brief: memo(brief) };
  }),
);

const SPOKEN_MODIFIERS = ['today', 'conflict', 'closed', 'recurring', 'pending'] as const;

const SCOPE_LABELS = { this: 'scopeThis', following: 'scopeFollowing', all: 'scopeAll' } as const;

const minuteOf = (wall: Wall): number => Math.floor(timeOfDay(wall) / MINUTE) * MINUTE;

export const sentence = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(', ');

/** What is spoken for background events. */
export const titlesOf = (instances: readonly EventInstance[]): string =>
  sentence(...new Set(instances.map(({ title }) => title)));

/** Everything that is written or spoken about times and events, in one language. */
export class Wording {
  readonly date: (day: Day) => string;
  readonly count: (count: number) => string;
  readonly #options: BoardOptions;
  readonly #phrases = memo((key: EventKey) => say(eventCatalog, this.#options, key));

  constructor(options: BoardOptions) {
    const { formatters, locale } = options;
    this.#options = options;
    this.date = memo((day) => dayText(formatters.formatFullDate, day, locale, FULL_DATE));
    this.count = memo((count) => this.phrase('eventCount', { count }));
  }

  get #clock(): ClockFace {
    return clockFaces(this.#options.locale)(this.#options.hourCycle);
  }

  phrase(key: EventKey, values?: MessageValues): string {
    return values ? say(eventCatalog, this.#options, key, values) : this.#phrases(key);
  }

  /** The app's own reason, or else the usual sentence. */
  refusal({ error, reason }: Refusal): string {
    if (reason) return reason;
    if (error === 'closed') return this.phrase('outsideHours');
    return this.phrase(error === 'overlapping' ? 'overlapping' : 'notAvailable');
  }

  scope(scope: EditScope): string {
    return this.phrase(SCOPE_LABELS[scope]);
  }

  /** For a word that stands alone, as on a button. */
  capitalize(text: string): string {
    return text.replace(/^./u, (first) => first.toLocaleUpperCase(this.#options.locale.tag));
  }

  time(wall: Wall): string {
    return this.#clock.full(minuteOf(wall));
  }

  briefTime(wall: Wall): string {
    return this.#clock.brief(minuteOf(wall));
  }

  title({ title }: EventInstance): string {
    return title || this.phrase('untitled');
  }

  /** The title of a group. An unknown group has none. */
  group(id: string | undefined): string | undefined {
    return id ? this.#options.groups.get(id)?.title : undefined;
  }

  /** The times as they are shown on an event: the start alone, or both. */
  shownTimes({ start, end }: Placement, withEnd: boolean): string {
    const first = this.#instant(start, 'brief');
    if (!withEnd || end === start) return first;
    const last = this.#instant(end, 'brief');
    // "9 – 10 AM" says the half of the day once.
    const half = /\s\D+$/.exec(last)?.[0];
    const isShared = half && first.endsWith(half) && end - start < 12 * HOUR;
    return `${isShared ? first.slice(0, -half.length) : first} – ${last}`;
  }

  /** Its dates and times in full, and its group. */
  place(placement: Placement): string {
    return sentence(this.#when(placement), this.group(placement.group));
  }

  /** What is spoken for the modifiers that have a label. */
  states(modifiers: readonly string[]): string {
    const { modifierLabels } = this.#options;
    const labelOf = (name: string): string | undefined => {
      if (Object.hasOwn(modifierLabels, name)) return modifierLabels[name];
      const key = SPOKEN_MODIFIERS.find((each) => each === name);
      return key && this.phrase(key);
    };
    return sentence(...modifiers.map(labelOf));
  }

  event(instance: EventInstance, placement: Placement = instance): string {
    return sentence(this.title(instance), this.place(placement));
  }

  #when({ start, end, from, to, allDay }: Placement): string {
    const span = (start: string, end: string): string => this.phrase('timeSpan', { start, end });
    if (allDay) {
      const days = from === to ? this.date(from) : span(this.date(from), this.date(to));
      return sentence(days, this.phrase('allDay'));
    }
    const first = sentence(this.date(from), this.#instant(start, 'full'));
    if (start === end) return first;
    const lastDate = to > from && this.date(this.#options.zone.dayOf(end));
    return span(first, sentence(lastDate, this.#instant(end, 'full')));
  }

  /** A time that the clocks show twice is told apart by its offset. */
  #instant(instant: Instant, length: keyof ClockFace): string {
    const { zone } = this.#options;
    const wall = zone.wallOf(instant);
    const text = this.#clock[length](minuteOf(wall));
    return zone.repeats(wall) ? `${text} UTC${offsetText(wall - instant)}` : text;
  }
}
