// The rules of RFC 5545, section 3.8.5.3, with the dates that it lists. All are in New York.
import { expect } from '@open-wc/testing';
import { startsOf } from './support.js';

const timeZone = 'America/New_York';
const pad = (number) => String(number).padStart(2, '0');

/** `1997-09 2 4-6; 1997-10 1` is five dates. */
const datesOf = (text) =>
  text.split('; ').flatMap((group) => {
    const [month, ...days] = group.split(' ');
    return days.flatMap((run) => {
      const [first, last = first] = run.split('-').map(Number);
      return Array.from(
        { length: last - first + 1 },
        (_, index) => `${month}-${pad(first + index)}`,
      );
    });
  });

const JANUARIES = '1998-01 1-31; 1999-01 1-31; 2000-01 1-31';
const FIVE_WEEKS = '1997-09 2 4 9 11 16 18 23 25 30; 1997-10 2';

/** The first date is the start. For a rule with no end, the RFC lists only the first dates. */
const DAYS = [
  ['DAILY;COUNT=10', '1997-09 2-11'],
  ['DAILY;UNTIL=19971224T000000Z', '1997-09 2-30; 1997-10 1-31; 1997-11 1-30; 1997-12 1-23'],
  [
    'DAILY;INTERVAL=2',
    '1997-09 2 4 6 8 10 12 14 16 18 20 22 24 26 28 30; 1997-10 2 4 6 8 10 12 14 16 18 20 22 24 26 28 30; 1997-11 1 3 5 7 9 11 13 15 17 19 21 23 25 27 29; 1997-12 1 3',
  ],
  ['DAILY;INTERVAL=10;COUNT=5', '1997-09 2 12 22; 1997-10 2 12'],
  ['YEARLY;UNTIL=20000131T140000Z;BYMONTH=1;BYDAY=SU,MO,TU,WE,TH,FR,SA', JANUARIES],
  ['DAILY;UNTIL=20000131T140000Z;BYMONTH=1', JANUARIES],
  ['WEEKLY;COUNT=10', '1997-09 2 9 16 23 30; 1997-10 7 14 21 28; 1997-11 4'],
  [
    'WEEKLY;UNTIL=19971224T000000Z',
    '1997-09 2 9 16 23 30; 1997-10 7 14 21 28; 1997-11 4 11 18 25; 1997-12 2 9 16 23',
  ],
  [
    'WEEKLY;INTERVAL=2;WKST=SU',
    '1997-09 2 16 30; 1997-10 14 28; 1997-11 11 25; 1997-12 9 23; 1998-01 6 20; 1998-02 3 17',
  ],
  ['WEEKLY;UNTIL=19971007T000000Z;WKST=SU;BYDAY=TU,TH', FIVE_WEEKS],
  ['WEEKLY;COUNT=10;WKST=SU;BYDAY=TU,TH', FIVE_WEEKS],
  [
    'WEEKLY;INTERVAL=2;UNTIL=19971224T000000Z;WKST=SU;BYDAY=MO,WE,FR',
    '1997-09 1 3 5 15 17 19 29; 1997-10 1 3 13 15 17 27 29 31; 1997-11 10 12 14 24 26 28; 1997-12 8 10 12 22',
  ],
  ['WEEKLY;INTERVAL=2;COUNT=8;WKST=SU;BYDAY=TU,TH', '1997-09 2 4 16 18 30; 1997-10 2 14 16'],
  [
    'MONTHLY;COUNT=10;BYDAY=1FR',
    '1997-09 5; 1997-10 3; 1997-11 7; 1997-12 5; 1998-01 2; 1998-02 6; 1998-03 6; 1998-04 3; 1998-05 1; 1998-06 5',
  ],
  ['MONTHLY;UNTIL=19971224T000000Z;BYDAY=1FR', '1997-09 5; 1997-10 3; 1997-11 7; 1997-12 5'],
  [
    'MONTHLY;INTERVAL=2;COUNT=10;BYDAY=1SU,-1SU',
    '1997-09 7 28; 1997-11 2 30; 1998-01 4 25; 1998-03 1 29; 1998-05 3 31',
  ],
  [
    'MONTHLY;COUNT=6;BYDAY=-2MO',
    '1997-09 22; 1997-10 20; 1997-11 17; 1997-12 22; 1998-01 19; 1998-02 16',
  ],
  [
    'MONTHLY;BYMONTHDAY=-3',
    '1997-09 28; 1997-10 29; 1997-11 28; 1997-12 29; 1998-01 29; 1998-02 26',
  ],
  [
    'MONTHLY;COUNT=10;BYMONTHDAY=2,15',
    '1997-09 2 15; 1997-10 2 15; 1997-11 2 15; 1997-12 2 15; 1998-01 2 15',
  ],
  [
    'MONTHLY;COUNT=10;BYMONTHDAY=1,-1',
    '1997-09 30; 1997-10 1 31; 1997-11 1 30; 1997-12 1 31; 1998-01 1 31; 1998-02 1',
  ],
  ['MONTHLY;INTERVAL=18;COUNT=10;BYMONTHDAY=10,11,12,13,14,15', '1997-09 10-15; 1999-03 10-13'],
  [
    'MONTHLY;INTERVAL=2;BYDAY=TU',
    '1997-09 2 9 16 23 30; 1997-11 4 11 18 25; 1998-01 6 13 20 27; 1998-03 3 10 17 24 31',
  ],
  [
    'YEARLY;COUNT=10;BYMONTH=6,7',
    '1997-06 10; 1997-07 10; 1998-06 10; 1998-07 10; 1999-06 10; 1999-07 10; 2000-06 10; 2000-07 10; 2001-06 10; 2001-07 10',
  ],
  [
    'YEARLY;INTERVAL=2;COUNT=10;BYMONTH=1,2,3',
    '1997-03 10; 1999-01 10; 1999-02 10; 1999-03 10; 2001-01 10; 2001-02 10; 2001-03 10; 2003-01 10; 2003-02 10; 2003-03 10',
  ],
  [
    'YEARLY;INTERVAL=3;COUNT=10;BYYEARDAY=1,100,200',
    '1997-01 1; 1997-04 10; 1997-07 19; 2000-01 1; 2000-04 9; 2000-07 18; 2003-01 1; 2003-04 10; 2003-07 19; 2006-01 1',
  ],
  ['YEARLY;BYDAY=20MO', '1997-05 19; 1998-05 18; 1999-05 17'],
  ['YEARLY;BYWEEKNO=20;BYDAY=MO', '1997-05 12; 1998-05 11; 1999-05 17'],
  ['YEARLY;BYMONTH=3;BYDAY=TH', '1997-03 13 20 27; 1998-03 5 12 19 26; 1999-03 4 11 18 25'],
  [
    'YEARLY;BYDAY=TH;BYMONTH=6,7,8',
    '1997-06 5 12 19 26; 1997-07 3 10 17 24 31; 1997-08 7 14 21 28; 1998-06 4 11 18 25; 1998-07 2 9 16 23 30; 1998-08 6 13 20 27; 1999-06 3 10 17 24; 1999-07 1 8 15 22 29; 1999-08 5 12 19 26',
  ],
  [
    'MONTHLY;BYDAY=SA;BYMONTHDAY=7,8,9,10,11,12,13',
    '1997-09 13; 1997-10 11; 1997-11 8; 1997-12 13; 1998-01 10; 1998-02 7; 1998-03 7; 1998-04 11; 1998-05 9; 1998-06 13',
  ],
  [
    'YEARLY;INTERVAL=4;BYMONTH=11;BYDAY=TU;BYMONTHDAY=2,3,4,5,6,7,8',
    '1996-11 5; 2000-11 7; 2004-11 2',
  ],
  ['MONTHLY;COUNT=3;BYDAY=TU,WE,TH;BYSETPOS=3', '1997-09 4; 1997-10 7; 1997-11 6'],
  [
    'MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-2',
    '1997-09 29; 1997-10 30; 1997-11 27; 1997-12 30; 1998-01 29; 1998-02 26; 1998-03 30',
  ],
  ['WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=MO', '1997-08 5 10 19 24'],
  ['WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=SU', '1997-08 5 17 19 31'],
  ['MONTHLY;BYMONTHDAY=15,30;COUNT=5', '2007-01 15 30; 2007-02 15; 2007-03 15 30'],
];

const on = (date, times) => times.split(' ').map((time) => `1997-09-${date}T${time}`);
const twenties = [9, 10, 11, 12, 13, 14, 15, 16]
  .map((hour) => `${pad(hour)}:00 ${pad(hour)}:20 ${pad(hour)}:40`)
  .join(' ');
const TWO_DAYS = [...on('02', twenties), ...on('03', twenties)];

const TIMES = [
  // The RFC's own UNTIL is 170000Z, which an erratum corrects, as it is 13:00 in New York.
  ['HOURLY;INTERVAL=3;UNTIL=19970902T210000Z', on('02', '09:00 12:00 15:00')],
  ['MINUTELY;INTERVAL=15;COUNT=6', on('02', '09:00 09:15 09:30 09:45 10:00 10:15')],
  ['MINUTELY;INTERVAL=90;COUNT=4', on('02', '09:00 10:30 12:00 13:30')],
  ['DAILY;BYHOUR=9,10,11,12,13,14,15,16;BYMINUTE=0,20,40', TWO_DAYS],
  ['MINUTELY;INTERVAL=20;BYHOUR=9,10,11,12,13,14,15,16', TWO_DAYS],
];

const atNine = (dates) => datesOf(dates).map((date) => `${date}T09:00`);

describe('the examples of RFC 5545', () => {
  for (const [rule, expected] of [...DAYS.map(([rule, dates]) => [rule, atNine(dates)]), ...TIMES])
    it(rule, () => {
      const series = { start: expected[0], timeZone, rrule: `FREQ=${rule}` };
      const end = /COUNT|UNTIL/.test(rule) ? '2020-01-01' : `${expected.at(-1)}:01`;
      expect(startsOf(series, '1990-01-01', end, timeZone)).to.eql(expected);
    });

  it('every Friday the 13th, with its start excluded', () => {
    const start = '1997-09-02T09:00';
    const series = {
      start,
      timeZone,
      exdate: [start],
      rrule: 'FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13',
    };
    expect(startsOf(series, '1990-01-01', '2000-11-01', timeZone)).to.eql(
      atNine('1998-02 13; 1998-03 13; 1998-11 13; 1999-08 13; 2000-10 13'),
    );
  });
});
