// Splits the text of a file into components and their properties (RFC 5545, section 3.1).

export interface Property {
  /** In upper case. */
  name: string;
  /** As they were written, with a semicolon before each. */
  parameters: string;
  value: string;
}

export interface Component {
  /** In upper case. */
  name: string;
  properties: Property[];
  components: Component[];
  isClosed: boolean;
}

/** Real files go three deep: a calendar, an event and an alarm. */
const MAX_DEPTH = 20;

const TIME_PROPERTIES = new Set(['DTSTART', 'DTEND', 'EXDATE', 'RDATE', 'RECURRENCE-ID']);

/** These lie directly in a calendar, so one that begins also ends any that was left open. */
const TOP_LEVEL = new Set(['VEVENT', 'VTIMEZONE', 'VTODO', 'VJOURNAL', 'VFREEBUSY']);

/** A line may end in any way, and some servers double the carriage return or add an empty line. */
const FOLD = /[\r\n]{1,4}[ \t]/g;

/** In vCalendar's quoted-printable text, an equals sign continues a line. */
const SOFT_BREAKS = /QUOTED-PRINTABLE(?:[^\r\n]{0,200}=\r?\n){1,5000}/gi;

const unfold = (text: string): string =>
  text.replace(SOFT_BREAKS, (run) => run.replace(/=\r?\n/g, '')).replace(FOLD, '');

/** The index of the colon that ends the parameters in the rest of a line, or -1. */
function endOfParameters(rest: string, name: string): number {
  const first = rest.indexOf(':');
  if (first <= 0 || !rest.includes(':', first + 1)) return first;
  // Outlook leaves the quotes off a TZID such as (UTC+01:00) Berlin.
  if (TIME_PROPERTIES.has(name)) {
    const beforeDate = rest.search(/: ?\d{4}-?\d\d-?\d\d[^"]{0,40}(?:$|[,/])/);
    if (beforeDate >= 0) return beforeDate;
  }
  let isQuoted = false;
  for (let index = 0; index < rest.length; index++) {
    if (rest[index] === '"') isQuoted = !isQuoted;
    else if (rest[index] === ':' && !isQuoted) return index;
  }
  return first;
}

/**
 * Gives the calendars in a text, with only the `wanted` properties. Components outside any calendar
 * get one of their own.
 */
export function parseCalendars(text: string, wanted: readonly string[]): Component[] {
  const calendars: Component[] = [];
  const open: Component[] = [];

  function begin(name: string, isClosed = false): void {
    const component = { name, properties: [], components: [], isClosed };
    if (name === 'VCALENDAR') open.length = 0;
    else if (!open.length) {
      const last = calendars.at(-1);
      if (last) open.push(last);
      else begin('VCALENDAR', true);
    } else if (TOP_LEVEL.has(name)) for (const each of open.splice(1)) each.isClosed = true;
    (open.at(-1)?.components ?? calendars).push(component);
    if (open.push(component) > MAX_DEPTH)
      throw new RangeError(`The calendar's components are nested more than ${MAX_DEPTH} deep.`);
  }

  function end(name: string): void {
    const depth = open.findLastIndex((component) => component.name === name);
    if (depth >= 0) for (const each of open.splice(depth)) each.isClosed = true;
  }

  // One pattern finds the wanted lines, so that the others cost next to nothing.
  const names = new Map(['BEGIN', 'END', ...wanted].map((name) => [name, name]));
  const line = new RegExp(`(?:^|[\\r\\n])(${[...names.keys()].join('|')})([;:][^\\r\\n]*)`, 'gi');
  const unfolded = unfold(text);
  for (let match; (match = line.exec(unfolded));) {
    const written = match[1] as string;
    const rest = match[2] as string;
    const name = names.get(written) ?? written.toUpperCase();
    const colon = endOfParameters(rest, name);
    const value = rest.slice(colon + 1);
    if (name === 'BEGIN') begin(value.trim().toUpperCase());
    else if (name === 'END') end(value.trim().toUpperCase());
    else if (colon >= 0)
      open.at(-1)?.properties.push({ name, parameters: rest.slice(0, colon), value });
  }
  return calendars;
}

export const propertyOf = ({ properties }: Component, name: string): Property | undefined =>
  properties.find((property) => property.name === name);

/** The properties of a name that have a value. */
export const propertiesOf = ({ properties }: Component, name: string): Property[] =>
  properties.filter((property) => property.name === name && property.value.trim());

export const valueOf = (component: Component, name: string): string =>
  propertyOf(component, name)?.value.trim() ?? '';

const PARAMETER = /;([\w-]+)=("[^"]*"|(?:\\.|[^;])*)/g;

export function parameterOf({ parameters }: Property, name: string): string | undefined {
  for (const [, key = '', value = ''] of parameters.matchAll(PARAMETER))
    if (key.toUpperCase() === name) return value.replaceAll('"', '');
}
