// Writes a time in the form of a timestamp that was read earlier, so that its server can read it.
import { MS_PER_DAY, toIso, type Day } from './day.js';
import {
  instantText,
  offsetText,
  roundedOffsetAt,
  timeText,
  type Suffix,
  type Timestamp,
} from './timestamp.js';
import { dayOfWall, fixedZone, timeOfDay, type Instant, type Wall, type Zone } from './zone.js';

function dateLike(day: Day, model: string): string {
  if (/[a-z]/i.test(model)) {
    const [weekday = '', date, month, year] = new Date(day * MS_PER_DAY).toUTCString().split(/,? /);
    const prefix = /^[a-z]{3}(,? )(?=\d\d? [a-z]|[a-z])/i.exec(model)?.[1];
    const fields = /[a-z] \d{4}$/i.test(model) ? [date, month, year] : [month, date, year];
    return (prefix ? weekday + prefix : '') + fields.join(' ');
  }
  const mark = /\D/.exec(model)?.[0] ?? '';
  const iso = toIso(day);
  return (mark && model.length < 10 ? iso.replaceAll('-0', '-') : iso).replaceAll('-', mark);
}

function timeLike(time: number, model: string): string {
  const [, digits = '', fraction = '', gap = '', half] =
    /^([\d:]*)([.,]\d+)?(\s?)([ap]m)?$/i.exec(model) ?? [];
  const hasSeconds = digits.replaceAll(':', '').length > 4;
  let text = timeText(time, (hasSeconds ? 8 : 5) + fraction.length);
  if (fraction.startsWith(',')) text = text.replace('.', ',');
  if (half) {
    const hours = Number(text.slice(0, 2));
    const name = hours < 12 ? 'am' : 'pm';
    text = String(hours % 12 || 12).padStart(2, '0') + text.slice(2) + gap;
    text += /[AP]/.test(half) ? name.toUpperCase() : name;
  }
  if (/^\d:/.test(digits)) return text.replace(/^0/, '');
  return digits && !digits.includes(':') ? text.replaceAll(':', '') : text;
}

function wallLike(wall: Wall, { date, separator, time }: Timestamp): string {
  const day = dateLike(dayOfWall(wall), date);
  if (time) return day + separator + timeLike(timeOfDay(wall), time);
  return timeOfDay(wall) ? `${day}T${timeText(timeOfDay(wall))}` : day;
}

function suffixLike(offset: number, { text, offset: old, offsetText: model }: Suffix): string {
  if (offset === old) return text;
  const written = offsetText(offset);
  return text.replace(model, /^.\d{3}/.test(model) ? written.replace(':', '') : written);
}

/**
 * The zone whose clock a timestamp follows, if it says. A named zone counts unless the offset
 * contradicts it. `named` is a zone that was given beside the text.
 */
export function zoneOfTimestamp({ wall, suffix }: Timestamp, named?: Zone): Zone | undefined {
  const { offset, zone = named } = suffix;
  if (offset === undefined) return zone;
  const agrees = zone && suffix.offsetText && roundedOffsetAt(wall - offset, zone) === offset;
  return agrees ? zone : fixedZone(offset);
}

/** Writes an instant as `model` was written. `zone` is the one whose clock the model follows. */
export function timestampLike(instant: Instant, model: Timestamp, zone: Zone): string {
  const { suffix } = model;
  const wall = zone.wallOf(instant);
  const isExact = suffix.offset === undefined || zone.offsetAt(instant) === suffix.offset;
  // Only an offset can name the second of two times that the clocks repeat.
  if (isExact && zone.instantOf(wall) === instant) return wallLike(wall, model) + suffix.text;
  if (suffix.offset === undefined) return instantText(instant, zone) + suffix.text;
  const offset = roundedOffsetAt(instant, zone);
  return wallLike(instant + offset, model) + suffixLike(offset, suffix);
}
