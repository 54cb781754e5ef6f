export const lines = (text) => text.trim().split(/\s*\n\s*/);

export const component = (name, text) =>
  [`BEGIN:${name}`, ...lines(text), `END:${name}`].join('\r\n');

export const vevent = (text) => component('VEVENT', text);

export const calendar = (...parts) =>
  ['BEGIN:VCALENDAR', 'VERSION:2.0', ...parts, 'END:VCALENDAR', ''].join('\r\n');

/** A zone as Exchange defines it: three hours west of UTC, and two from April to September. */
export const customZone = (tzid) =>
  component(
    'VTIMEZONE',
    `TZID:${tzid}
    BEGIN:STANDARD
    DTSTART:16010101T030000
    TZOFFSETFROM:-0200
    TZOFFSETTO:-0300
    RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=9
    END:STANDARD
    BEGIN:DAYLIGHT
    DTSTART:16010101T020000
    TZOFFSETFROM:-0300
    TZOFFSETTO:-0200
    RRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=4
    END:DAYLIGHT`,
  );
