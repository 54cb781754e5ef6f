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

const NAME = /^[\w.-]+(?=[;:])/;

/** Calls `visit` with each unfolded line. It takes any line ending, and skips empty lines. */
function forEachLine(file: string, visit: (line: string) => void): void {
  const text = /\r(?!\n)/.test(file) ? file.replace(/\r/g, '\n') : file;
  let line = '';
  let isQuotedPrintable = false;
  let isContinued = false;
  for (let start = 0, next; start < text.length; start = next + 1) {
    next = text.indexOf('\n', start);
    if (next < 0) next = text.length;
    const end = text[next - 1] === '\r' ? next - 1 : next;
    if (end <= start) continue;
    const isFolded = text[start] === ' ' || text[start] === '\t';
    const piece = text.slice(isFolded && !isContinued ? start + 1 : start, end);
    if (!isFolded && !isContinued) {
      if (line) visit(line);
      line = '';
      isQuotedPrintable = false;
    }
    // In vCalendar's quoted-printable text, an equals sign continues a line.
    const endsInEquals = text[end - 1] === '=';
    if (endsInEquals && !line) isQuotedPrintable = /^[^:]*QUOTED-PRINTABLE/i.test(piece);
    isContinued = endsInEquals && isQuotedPrintable;
    line += isContinued ? piece.slice(0, -1) : piece;
  }
  if (line) visit(line);
}

/** The index of the colon that ends the parameters, or -1. */
function endOfParameters(line: string, name: string): number {
  if (line[name.length] === ':') return name.length;
  // Outlook leaves the quotes off a TZID such as (UTC+01:00) Berlin.
  if (TIME_PROPERTIES.has(name)) {
    const beforeDate = line.search(/: ?\d{4}-?\d\d-?\d\d[^"]{0,40}(?:$|[,/])/);
    if (beforeDate >= 0) return beforeDate;
  }
  let isQuoted = false;
  for (let index = name.length; index < line.length; index++) {
    if (line[index] === '"') isQuoted = !isQuoted;
    else if (line[index] === ':' && !isQuoted) return index;
  }
  return line.indexOf(':');
}

/**
 * Gives the calendars in a text, with only the `wanted` properties. Components outside any calendar
 * get one of their own.
 */
export function parseCalendars(text: string, wanted: ReadonlySet<string>): Component[] {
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

  forEachLine(text, (line) => {
    const name = NAME.exec(line)?.[0].toUpperCase() ?? '';
    if (name === 'BEGIN' || name === 'END') {
      (name === 'END' ? end : begin)(
        line
          .slice(name.length + 1)
          .trim()
          .toUpperCase(),
      );
    } else if (wanted.has(name)) {
      const colon = endOfParameters(line, name);
      const parameters = line.slice(name.length, colon);
      if (colon >= 0)
        open.at(-1)?.properties.push({ name, parameters, value: line.slice(colon + 1) });
    }
  });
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
