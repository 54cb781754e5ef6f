import { dayInZone } from '../../time/time-zone.js';
import { zoneNamed } from '../../time/zone-names.js';
import { zoneFor } from '../../time/zone.js';
import type { TimeContext } from '../all-day.js';
import { titleOf } from '../event-fields.js';
import type { ScheduleEvent } from '../event.js';
import { textOf } from '../groups.js';
import type { EventOptions } from './types.js';

/** A feed that is wrong throughout must not flood the console. */
const MAX_WARNINGS = 100;

/** The context of a function's options. It throws for an unknown zone, which has no safe stand-in. */
export function contextOf(options: EventOptions | null | undefined): TimeContext {
  const timeZone = textOf(options?.timeZone).trim() || undefined;
  const now = new Date();
  if (!timeZone) return { zone: zoneFor(undefined), today: dayInZone(now) };
  try {
    const today = dayInZone(now, timeZone);
    return { zone: zoneNamed(timeZone) ?? zoneFor(timeZone), timeZone, today };
  } catch (cause) {
    throw new RangeError(`${timeZone} is not an IANA time zone, such as Europe/Paris.`, { cause });
  }
}

/** Makes the function that gives a call's warnings. It takes a sentence without its full stop. */
export function warnerOf(options: EventOptions | null | undefined): (problem: string) => void {
  const tell = options?.onWarning ?? ((message) => console.warn(message));
  let count = 0;
  return (problem) => {
    if (++count <= MAX_WARNINGS) tell(`${problem}.`);
    else if (count === MAX_WARNINGS + 1) tell('There are more warnings, which are not shown.');
  };
}

/** How a warning names an event. */
export function nameOfEvent(event: ScheduleEvent): string {
  const [title, id] = [titleOf(event).slice(0, 80), textOf(event.id).slice(0, 120)];
  if (!title && !id) return 'An event with no title or id';
  return `The event ${title ? JSON.stringify(title) + (id && ` (${id})`) : id}`;
}
