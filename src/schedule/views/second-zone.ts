import { MS_PER_DAY, within, type Day } from '../../time/day.js';
import { memo } from '../../time/memo.js';
import { HOUR, zoneFor, type Wall } from '../../time/zone.js';
import type { ViewProps } from './base-view.js';

const nameFormats = memo((language: string) =>
  memo(
    (timeZone: string | undefined) =>
      new Intl.DateTimeFormat(language, { timeZone, timeZoneName: 'short' }),
  ),
);

const noonOf = (day: Day): Wall => day * MS_PER_DAY + 12 * HOUR;

/** The times of `second-time-zone`, as a time grid writes and speaks them. */
export class SecondZone {
  readonly #props: ViewProps;
  /** The day that the axis is right for. In a week when the clocks change, it cannot be for all. */
  readonly #day: Day;
  /** By the offset that they stand for. */
  readonly #names = new Map<number, string>();

  constructor(props: ViewProps) {
    const { options, dateProfile } = props;
    this.#props = props;
    this.#day = within(options.today, dateProfile)
      ? options.today
      : (dateProfile.days[0] ?? dateProfile.from);
  }

  /** The short names of the element's zone and of the second one. */
  get labels(): [string, string] {
    const noon = noonOf(this.#day);
    return [this.#nameOf(this.#props.options.timeZone, noon), this.#secondNameAt(noon)];
  }

  /** The label beside a time of the first axis. */
  labelAt(time: number): string {
    return this.#props.model.wording.briefTime(this.#convert(this.#day * MS_PER_DAY + time));
  }

  /** What a slot's name says, which is exact for its own day. */
  spokenAt(wall: Wall): string {
    return `${this.#props.model.wording.time(this.#convert(wall))} ${this.#secondNameAt(wall)}`;
  }

  /** A day for which the axis is wrong says in its header how its times convert. */
  noteOn(day: Day): string {
    const { wording } = this.#props.model;
    const noon = noonOf(day);
    const other = wording.briefTime(this.#convert(noon));
    if (other === this.labelAt(12 * HOUR)) return '';
    return `${wording.briefTime(noon)} = ${other} ${this.#secondNameAt(noon)}`;
  }

  #convert(wall: Wall): Wall {
    const { zone, secondTimeZone } = this.#props.options;
    return zoneFor(secondTimeZone).wallOf(zone.instantOf(wall));
  }

  #secondNameAt(wall: Wall): string {
    const { zone, secondTimeZone } = this.#props.options;
    const offset = zoneFor(secondTimeZone).offsetAt(zone.instantOf(wall));
    const name = this.#names.get(offset) ?? this.#nameOf(secondTimeZone, wall);
    this.#names.set(offset, name);
    return name;
  }

  #nameOf(timeZone: string | undefined, wall: Wall): string {
    const { locale, zone } = this.#props.options;
    const parts = nameFormats(locale.tag)(timeZone).formatToParts(zone.instantOf(wall));
    return parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
  }
}
