// Makes a calendar like an export of ten years: mostly single meetings, and some series.
const ZONE = `BEGIN:VTIMEZONE
TZID:Europe/Berlin
BEGIN:DAYLIGHT
TZOFFSETFROM:+0100
TZOFFSETTO:+0200
DTSTART:19700329T020000
RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU
END:DAYLIGHT
BEGIN:STANDARD
TZOFFSETFROM:+0200
TZOFFSETTO:+0100
DTSTART:19701025T030000
RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU
END:STANDARD
END:VTIMEZONE`;

function time(day, hour) {
  const digits = new Date(Date.UTC(2017, 0, 1 + day, hour)).toISOString().replace(/[-:]/g, '');
  return `;TZID=Europe/Berlin:${digits.slice(0, 15)}`;
}

const vevent = (index, day, hour, more = '') => `BEGIN:VEVENT
DTSTART${time(day, hour)}
DTEND${time(day, hour + 1)}${more}
DTSTAMP:20270101T000000Z
UID:meeting-${index}@example.com
ATTENDEE;ROLE=REQ-PARTICIPANT;PARTSTAT=ACCEPTED;CN=Team ${index % 40}:mailto:team-${index % 40}@exa
 mple.com
DESCRIPTION:The agenda of meeting ${index}:\\n1. News\\, plans and questions\\n2. Anyth
 ing else
LOCATION:Room ${index % 25}
SEQUENCE:0
STATUS:CONFIRMED
SUMMARY:Meeting ${index}
END:VEVENT`;

export function calendarOfSize(bytes) {
  const parts = ['BEGIN:VCALENDAR\nVERSION:2.0', ZONE];
  let count = 0;
  for (let size = 0; size < bytes; count++) {
    const [day, hour] = [(count * 37) % 3650, 8 + (count % 9)];
    const rule = `\nRRULE:FREQ=WEEKLY;COUNT=50\nEXDATE${time(day + 7, hour)}`;
    const moved = vevent(count, day + 15, hour, `\nRECURRENCE-ID${time(day + 14, hour)}`);
    const text =
      count % 10 ? vevent(count, day, hour) : `${vevent(count, day, hour, rule)}\n${moved}`;
    parts.push(text);
    size += text.replaceAll('\n', '\r\n').length;
  }
  return { text: [...parts, 'END:VCALENDAR', ''].join('\n').replaceAll('\n', '\r\n'), count };
}
