// One small file for each kind of thing that real exporters write.
import { expect } from '@open-wc/testing';
import { readICalendar } from '../../../src/events.ts';
import { MAX_FILE_SIZE, decodeICalendar } from '../../../src/events/icalendar/decode.ts';
import { expand, onWarning, withWarnings } from '../recurrence/support.js';
import { calendar, component, customZone, vevent } from './support.js';

const read = (file, options) =>
  JSON.parse(JSON.stringify(readICalendar(file, { onWarning, ...options })));

const short = (time) => time.slice(5, 16);

/** The occurrences of 2027 in UTC, such as `03-01T08:00 03-01T09:00 Title`. */
const shown = (events) =>
  expand(events, '2027-01-01', '2028-01-01').map(({ start, end, title = '' }) =>
    `${short(start)} ${short(end)} ${title}`.trim(),
  );

const shownOf = (...parts) => shown(read(calendar(...parts)));
const startsOf = (...parts) => shownOf(...parts).map((text) => text.split(' ')[0]);

const WEEKLY = `UID:a
  DTSTART;TZID=Europe/Berlin:20270301T090000
  DTEND;TZID=Europe/Berlin:20270301T100000
  RRULE:FREQ=WEEKLY;COUNT=3`;
const [FIRST, SECOND, THIRD] = ['03-01T08:00', '03-08T08:00', '03-15T08:00'];

describe('the text of an iCalendar file', () => {
  const file = calendar(
    vevent(String.raw`UID:a
      SUMMARY;LANGUAGE=fr:Café\, thé\; <b>eau</b>
      DESCRIPTION;ALTREP="https://example.com/a;b":One\nTwo\\nThree
      LOCATION:Hall: east
      URL:https://example.com/?a=1,2
      STATUS:TENTATIVE
      CATEGORIES:Work,Food
      CATEGORIES:Fun
      DTSTART:20270301T090000Z
      BEGIN:VALARM
      DESCRIPTION:Reminder
      DURATION:PT5M
      END:VALARM`),
  );
  const event = {
    id: 'a',
    title: 'Café, thé; <b>eau</b>',
    description: 'One\nTwo\\nThree',
    location: 'Hall: east',
    url: 'https://example.com/?a=1,2',
    status: 'TENTATIVE',
    categories: 'Work,Food,Fun',
    start: '2027-03-01T09:00:00Z',
    end: '2027-03-01T09:00:00Z',
  };
  const utf8 = new TextEncoder().encode(file);
  const middle = utf8.indexOf(0xa9);
  const codes = [...file].map((character) => character.charCodeAt(0));

  for (const [name, variant] of Object.entries({
    'as it is': file,
    'with line feeds': file.replaceAll('\r\n', '\n'),
    'with carriage returns': file.replaceAll('\r\n', '\r'),
    'with doubled line ends and folds': file
      .replace('thé', 't\r\n h\r\n\té')
      .replaceAll('\r\n', '\r\r\n'),
    'with names in lower case': file.replace(/^(?:(?:BEGIN|END):\w+|\w+)/gm, (name) =>
      name.toLowerCase(),
    ),
    'after a byte-order mark': `\uFEFF${file}`,
    'after a notice of the server': `Notice: something is deprecated\n\n${file}`,
    'with no calendar around the event': file.replace(/(?:BEGIN|END):VCALENDAR|VERSION:2.0/g, ''),
    'in UTF-8': utf8,
    'in UTF-16': Uint8Array.from([0xfeff, ...codes].flatMap((code) => [code & 255, code >> 8])),
    'in Latin-1': Uint8Array.from(codes).buffer,
    'folded inside a character': Uint8Array.from([
      ...utf8.slice(0, middle),
      13,
      10,
      32,
      ...utf8.slice(middle),
    ]),
  }))
    it(`is read ${name}`, () => expect(read(variant)).to.eql([event]));

  it('is read as quoted-printable', () => {
    const summary = 'SUMMARY;ENCODING=QUOTED-PRINTABLE:Caf=C3=\n=A9 ouvert';
    expect(shownOf(vevent(`${summary}\nDTSTART:20270301`))).to.eql(['03-01 03-02 Café ouvert']);
  });

  it('is refused with the cause if it is not a calendar, or beyond a limit', () => {
    const page = `<!DOCTYPE html><title>Sign in</title><pre>\n${file}`;
    expect(() => read(page)).to.throw('HTML page');
    expect(() => read('[]')).to.throw('not an iCalendar file');
    expect(() => read('')).to.throw('empty');
    expect(() => read(file.padEnd(MAX_FILE_SIZE + 1))).to.throw('50 MB');
    expect(() => read(calendar('BEGIN:X\r\n'.repeat(30)))).to.throw('nested');
    expect(decodeICalendar(new TextEncoder().encode(page))).to.equal(undefined);
  });
});

describe('the times of an iCalendar event', () => {
  for (const [text, expected] of [
    ['DTSTART;VALUE=DATE:20270301', '03-01 03-02'],
    ['DTSTART:20270301\nDTEND:20270301', '03-01 03-02'],
    ['DTSTART:20270301\nDURATION:P1W', '03-01 03-08'],
    ['DTSTART;TZID=Asia/Tokyo;VALUE=DATE:20270301\nDTEND:20270302T235959', '03-01 03-03'],
    ['DTSTART;VALUE=DATE:20270301T000000\nDTEND;VALUE=DATE:20270303T000000', '03-01 03-03'],
    ['DTSTART:2027-03-01T09:00:00+01:00\nDURATION:PT90M', '03-01T08:00 03-01T09:30'],
    [
      'DTSTART;TZID=Europe/Berlin:20270301T090000\nDTEND;TZID=Asia/Tokyo:20270302T060000',
      '03-01T08:00 03-01T21:00',
    ],
    ['DTSTART;TZID=Europe/Berlin:20270327T120000\nDURATION:P1D', '03-27T11:00 03-28T10:00'],
    ['DTSTART;TZID=Europe/Berlin:20270327T120000\nDURATION:PT24H', '03-27T11:00 03-28T11:00'],
  ])
    it(`are read from ${text.replace('\n', ' ')}`, () =>
      expect(shownOf(vevent(text))).to.eql([expected]));

  it('stay local if they name no zone, unless the calendar or the options name one', () => {
    const event = vevent('DTSTART:20270301T090000');
    expect(read(calendar(event))[0].start).to.equal('2027-03-01T09:00:00');
    expect(read(calendar(event), { timeZone: 'Asia/Tokyo' })[0].start).to.equal(
      '2027-03-01T09:00:00+09:00',
    );
    expect(startsOf('X-WR-TIMEZONE:Europe/Berlin', event)).to.eql([FIRST]);
  });
});

describe('a TZID', () => {
  const twice = (tzid) =>
    vevent(`DTSTART;TZID=${tzid}:20270301T090000\nRRULE:FREQ=MONTHLY;INTERVAL=4;COUNT=2`);

  for (const tzid of [
    '"Europe/Berlin"',
    'europe/berlin',
    'W. Europe Standard Time',
    '/mozilla.org/20070129_1/Europe/Berlin',
    '"(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna"',
    '(GMT+01:00) Brussels, Copenhagen, Madrid, Paris',
    'CET',
  ])
    it(`may be ${tzid}`, () => expect(startsOf(twice(tzid))).to.eql([FIRST, '07-01T07:00']));

  it('may be an offset', () => expect(startsOf(twice('GMT+01:00'))).to.eql([FIRST, '07-01T08:00']));

  it('may be defined only by the file, also after its use', () => {
    expect(startsOf(twice('"Mine, too"'), customZone('Mine\\, too'))).to.eql([
      '03-01T12:00',
      '07-01T11:00',
    ]);
  });

  it('follows the newest of its rules that have no end', () => {
    const newer = component(
      'STANDARD',
      'DTSTART:20101107T030000\nTZOFFSETFROM:-0200\nTZOFFSETTO:-0300\nRRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=11',
    );
    const zone = customZone('Mine').replace('END:VTIMEZONE', `${newer}\r\nEND:VTIMEZONE`);
    expect(startsOf(zone, vevent('DTSTART;TZID=Mine:20271015T090000'))).to.eql(['10-15T11:00']);
  });

  it('gets one warning if it is unknown', () => {
    const { result, warnings } = withWarnings((onWarning) =>
      read(calendar(twice('Atlantis'), twice('Atlantis')), { onWarning }),
    );
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('"Atlantis" is unknown');
    expect(result.map(({ start }) => start)).to.eql(['2027-03-01T09:00:00', '2027-03-01T09:00:00']);
  });
});

describe('an iCalendar series', () => {
  const override = (id, text = '') => vevent(`UID:a\nRECURRENCE-ID${id}\n${text}`);
  const MOVED = 'DTSTART:20270309T120000Z\nDTEND:20270309T130000Z';

  it('has the form of a JSON series', () => {
    const file = calendar(
      override(':20270308T080000Z', `${MOVED}\nSUMMARY:Late`),
      vevent(`${WEEKLY}\nSUMMARY:Class\nEXDATE:20270315T080000Z`),
    );
    expect(read(file)).to.eql([
      {
        id: 'a',
        title: 'Class',
        start: '2027-03-01T09:00:00',
        end: '2027-03-01T10:00:00',
        timeZone: 'Europe/Berlin',
        rrule: 'FREQ=WEEKLY;COUNT=3',
        exdate: ['2027-03-15T09:00:00'],
        overrides: {
          '2027-03-08T09:00:00': {
            start: '2027-03-09T13:00:00',
            end: '2027-03-09T14:00:00',
            title: 'Late',
          },
        },
        fromICalendar: true,
      },
    ]);
  });

  for (const exdate of [
    ':20270308T090000',
    ';VALUE=DATE:20270308',
    ';TZID=Asia/Tokyo:20270308T170000,20300101T000000,',
  ])
    it(`leaves out EXDATE${exdate}`, () =>
      expect(startsOf(vevent(`${WEEKLY}\nEXDATE${exdate}`))).to.eql([FIRST, THIRD]));

  for (const rule of [
    'FREQ=WEEKLY;UNTIL=20270315',
    'FREQ=WEEKLY;UNTIL=20270315T090000;',
    'RRULE:freq=weekly;byday=MO, MO;count=3;BYMONTH=',
    'FREQ=WEEKLY;COUNT=-1;UNTIL=20270320T000000Z;X-NAME=1',
    'FREQ=WEEKLY;COUNT=3\nRRULE:FREQ=WEEKLY;COUNT=3',
    'FREQ=DAILY;COUNT=15\nEXRULE:FREQ=WEEKLY;BYDAY=TU,WE,TH,FR,SA,SU',
  ])
    it(`repeats by ${rule.replace('\n', ' ')}`, () =>
      expect(startsOf(vevent(WEEKLY.replace('FREQ=WEEKLY;COUNT=3', rule)))).to.eql([
        FIRST,
        SECOND,
        THIRD,
      ]));

  it('has no occurrence if it ends before its start', () =>
    expect(startsOf(vevent(WEEKLY.replace('COUNT=3', 'UNTIL=20270228T225959Z')))).to.eql([]));

  it('takes periods as extra dates', () => {
    const periods = 'RDATE;VALUE=PERIOD:20270401T100000Z/PT3H,20270402T100000Z/20270402T103000Z';
    expect(shownOf(vevent(`${WEEKLY}\n${periods}`)).slice(3)).to.eql([
      '04-01T10:00 04-01T13:00',
      '04-02T10:00 04-02T10:30',
    ]);
  });

  it('leaves out what is cancelled', () => {
    expect(startsOf(vevent(WEEKLY), override(':20270308T080000Z', 'STATUS:CANCELLED'))).to.eql([
      FIRST,
      THIRD,
    ]);
    expect(
      startsOf(
        vevent(WEEKLY),
        override(';RANGE=THISANDFUTURE:20270308T080000Z', 'STATUS:CANCELLED'),
      ),
    ).to.eql([FIRST]);
    expect(
      startsOf(vevent(`${WEEKLY}\nSTATUS:CANCELLED`), override(':20270308T080000Z', MOVED)),
    ).to.eql([]);
  });

  it('takes the highest SEQUENCE of a series and of an override', () => {
    expect(
      startsOf(
        vevent(`${WEEKLY}\nSEQUENCE:10`),
        vevent(`${WEEKLY.replace('COUNT=3', 'COUNT=9')}\nSEQUENCE:9`),
        override(':20270308T080000Z', `${MOVED}\nSEQUENCE:2`),
        override(':20270308T080000Z', 'DTSTART:20270310T120000Z\nSEQUENCE:1'),
      ),
    ).to.eql([FIRST, '03-09T12:00', THIRD]);
  });

  it('shows an override that is also excluded, unless the series is newer', () => {
    const excluded = `${WEEKLY}\nEXDATE:20270308T080000Z`;
    const moved = override(':20270308T080000Z', MOVED);
    expect(startsOf(vevent(excluded), moved)).to.eql([FIRST, '03-09T12:00', THIRD]);
    expect(startsOf(vevent(`${excluded}\nSEQUENCE:1`), moved)).to.eql([FIRST, THIRD]);
  });

  it('matches an override by its day if its time is out of date', () => {
    for (const id of [':20270308T150000Z', ';VALUE=DATE:20270308'])
      expect(startsOf(vevent(WEEKLY), override(id, MOVED))).to.eql([FIRST, '03-09T12:00', THIRD]);
  });

  it('matches a whole day by its midnight in any zone', () => {
    const days = vevent('UID:a\nDTSTART;VALUE=DATE:20270301\nRRULE:FREQ=WEEKLY;COUNT=2');
    for (const id of [';TZID=Asia/Tokyo:20270308T000000', ':20270307T230000Z', ':20270308T050000Z'])
      expect(startsOf(days, override(id, 'DTSTART;VALUE=DATE:20270309'))).to.eql([
        '03-01',
        '03-09',
      ]);
  });

  it('keeps the zone of an override that gives a whole day hours', () => {
    const days = vevent('UID:a\nDTSTART;VALUE=DATE:20270301\nRRULE:FREQ=WEEKLY;COUNT=2');
    const timed = override(':20270308', 'DTSTART;TZID=Europe/Berlin:20270308T090000');
    const [, second] = expand(
      read(calendar(days, timed)),
      '2027-03-01',
      '2027-04-01',
      'Asia/Tokyo',
    );
    expect(second.start).to.equal('2027-03-08T17:00:00+09:00');
  });

  it('shows overrides that have no occurrence, or no series', () => {
    const [one, other] = [
      override(':20270501T080000Z', MOVED),
      override(':20270601T080000Z', 'DTSTART:20270601T080000Z'),
    ];
    expect(startsOf(vevent(WEEKLY), one)).to.eql([FIRST, SECOND, '03-09T12:00', THIRD]);
    expect(startsOf(one)).to.eql(['03-09T12:00']);
    expect(startsOf(one, other)).to.eql(['03-09T12:00', '06-01T08:00']);
  });

  it('applies a RANGE to the following occurrences, other than those with their own override', () => {
    expect(
      shownOf(
        vevent(`${WEEKLY.replace('COUNT=3', 'COUNT=5')}\nSUMMARY:Old`),
        override(
          ';RANGE=THISANDFUTURE:20270308T080000Z',
          'DTSTART:20270309T120000Z\nDURATION:PT2H\nSUMMARY:New',
        ),
        override(':20270315T080000Z', 'DTSTART:20270315T060000Z\nSUMMARY:Own'),
      ),
    ).to.eql([
      '03-01T08:00 03-01T09:00 Old',
      '03-09T12:00 03-09T14:00 New',
      '03-15T06:00 03-15T07:00 Own',
      '03-23T12:00 03-23T14:00 New',
      '03-30T11:00 03-30T13:00 New',
    ]);
  });

  it('keeps different events that share a UID, and drops exact repeats', () => {
    const [one, other] = [vevent('UID:a\nDTSTART:20270301'), vevent('UID:a\nDTSTART:20270302')];
    expect(read(calendar(one, other) + calendar(one)).map(({ id }) => id)).to.eql(['a', 'a_2']);
  });
});

describe('a broken iCalendar event', () => {
  const fine = vevent('UID:fine\nDTSTART:20270301');
  const run = (file) => withWarnings((onWarning) => read(file, { onWarning }).map(({ id }) => id));

  for (const [text, cause] of [
    ['DTEND:20270301', 'no DTSTART'],
    ['DTSTART:20270230', 'unreadable DTSTART'],
    ['DTSTART:20270302\nDTEND:20270301', 'ends before it starts'],
    ['DTSTART:20270301\nRRULE:FREQ=WEEKLY;BYDAY=XX', 'BYDAY=XX'],
    ['DTSTART:20270301\nRRULE:FREQ=YEARLY;BYMONTH=4;BYMONTHDAY=31', 'never matches'],
  ])
    it(`is left out with one warning: ${cause}`, () => {
      const { result, warnings } = run(calendar(vevent(`UID:bad\nSUMMARY:Party\n${text}`), fine));
      expect(result).to.eql(['fine']);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('"Party" (bad)').and.include(cause);
    });

  it('does not swallow the next one if it has no END', () =>
    expect(run(calendar('BEGIN:VEVENT\r\nUID:open\r\nDTSTART:20270301', fine)).result).to.eql([
      'open',
      'fine',
    ]));

  it('gets a warning if the file is cut off', () => {
    for (const rest of ['', 'BEGIN:VEVENT\r\nUID:cut\r\nDTSTART:20270301']) {
      const { result, warnings } = run(`BEGIN:VCALENDAR\r\n${fine}\r\n${rest}`);
      expect(result).to.eql(['fine']);
      expect(warnings).to.have.length(1);
    }
  });
});
