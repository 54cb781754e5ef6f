import { expect } from '@open-wc/testing';
import { parseDate } from '../../../src/dates.ts';
import { localeFor } from '../../../src/locale/locale.ts';
import { parseTime, splitTimedRange } from '../../../src/locale/parsing/parse-date-time.ts';
import { wallText } from '../../../src/time/timestamp.ts';
import { contextFor } from './context.js';

const OPTIONS = { granularity: 'minute', today: '2027-03-01', timeZone: 'Europe/Berlin' };

function read(text, locale = 'en-US', options = {}) {
  const { value, error } = parseDate(text, { ...OPTIONS, locale, ...options });
  return value ?? error;
}

function readTime(text, tag = 'en-US') {
  const { clock, error } = parseTime(text, contextFor(tag));
  return error ?? (clock === 864e5 ? '24:00' : wallText(clock).slice(11));
}

/** Checks a table of `text → result`, and reports every row that differs. */
function expectAll(reader, table) {
  const results = Object.keys(table).map((text) => [text, reader(text)]);
  expect(results.filter(([text, result]) => result !== table[text]).join('\n')).to.equal('');
}

describe('a typed time', () => {
  it('is read in the forms that people use', () =>
    expectAll(readTime, {
      '2:30 pm': '14:30',
      '2:30PM': '14:30',
      '2:30\u202fp.m.': '14:30',
      '2.30pm': '14:30',
      '230p': '14:30',
      '2p': '14:00',
      '2 P.M.': '14:00',
      '9a': '09:00',
      '14.30': '14:30',
      '14,30': '14:30',
      '14 30': '14:30',
      1430: '14:30',
      930: '09:30',
      '0930': '09:30',
      9: '09:00',
      '14h30': '14:30',
      '14h': '14:00',
      '1430 hrs': '14:30',
      "at 9 o'clock": '09:00',
      '14:30:15': '14:30:15',
      '１４：３０': '14:30',
      '١٤:٣٠': '14:30',
      noon: '12:00',
      '12 noon': '12:00',
      Midnight: '00:00',
      '12:05 am': '00:05',
      '12:05 pm': '12:05',
      '0:00': '00:00',
      '24:00': '24:00',
      '7 in the evening': '19:00',
      '14:30 pm': '14:30',
    }));

  it('is read in the words of its language', () =>
    expectAll((row) => readTime(...row.split('|')), {
      '午後2時30分|ja': '14:30',
      '午後0:30|ja': '12:30',
      '2時半|ja': '02:30',
      '下午三点半|zh': '15:30',
      '晚上8点|zh': '20:00',
      '오후 2시 30분|ko': '14:30',
      '14.30 Uhr|de': '14:30',
      'um 9 Uhr|de': '09:00',
      '14 h 30|fr': '14:30',
      'midi|fr': '12:00',
      '2:30 p. m.|es': '14:30',
      'klo 14.30|fi': '14:30',
      'kl. 14|sv': '14:00',
      '14u30|nl': '14:30',
      '٢:٣٠ م|ar-EG': '14:30',
      '2pm|de': '14:00',
    }));

  it('gets an error that names the cause', () =>
    expectAll(readTime, {
      '25:00': 'noSuchHour',
      '24:30': 'noSuchHour',
      '13:00 am': 'noSuchHour',
      '2:60': 'noSuchMinute',
      '2:30:61': 'noSuchMinute',
      '2:3': 'notATime',
      '-2:30': 'notATime',
      '2:30 tomorrow': 'notATime',
      '9:00-17:00': 'notATime',
      12345: 'notATime',
      soon: 'notATime',
    }));
});

describe('a typed date and time', () => {
  it('is read with its time before or after it', () =>
    expectAll((row) => read(...row.split('|')), {
      '3/5/2027 2:30 pm': '2027-03-05T14:30',
      '3/5/2027 1430': '2027-03-05T14:30',
      '3/5 1430': '2027-03-05T14:30',
      '3/5 930': '2027-03-05T09:30',
      '3/5/27 9': '2027-03-05T09:00',
      '3/5/2027 2 30 pm': '2027-03-05T14:30',
      'March 5 10 pm': '2027-03-05T22:00',
      '3/5 2p': '2027-03-05T14:00',
      'March 5 at 2pm': '2027-03-05T14:00',
      'Mar 5 @ 2pm': '2027-03-05T14:00',
      'March 5 at 12': '2027-03-05T12:00',
      '2:30pm on March 5': '2027-03-05T14:30',
      'tomorrow 9am': '2027-03-02T09:00',
      'tomorrow at noon': '2027-03-02T12:00',
      '9am tomorrow': '2027-03-02T09:00',
      '3/5/2027 24:00': '2027-03-06T00:00',
      '3/5/2027 12:05 am': '2027-03-05T00:05',
      '2027-03-05T14:30': '2027-03-05T14:30',
      '2027-03-05 14:30:59.123': '2027-03-05T14:30',
      '5.3. 14:30|de': '2027-03-05T14:30',
      '5.3. 14.30|de': '2027-03-05T14:30',
      '5.3.2027 14 Uhr|de': '2027-03-05T14:00',
      'morgen um 9|de': '2027-03-02T09:00',
      'demain à 14h30|fr': '2027-03-02T14:30',
      '5 mars 14h|fr': '2027-03-05T14:00',
      'mañana a las 9|es': '2027-03-02T09:00',
      '明日 午後2時30分|ja': '2027-03-02T14:30',
      '3月5日14時|ja': '2027-03-05T14:00',
      '明天下午三点|zh': '2027-03-02T15:00',
    }));

  it('does not take a part of the date for a time', () =>
    expectAll((row) => read(...row.split('|')), {
      '3/5/2027': '2027-03-05',
      '3 5 2027': '2027-03-05',
      '3 5 12': '2012-03-05',
      'March 5, 2027': '2027-03-05',
      'March 5': '2027-03-05',
      '030527': '2027-03-05',
      '05.03.27|de': '2027-03-05',
      '05.03|de': '2027-03-05',
      '5.3. 2027|de': '2027-03-05',
      '2027. 03. 05.|hu': '2027-03-05',
    }));

  it('moves a pasted instant into the time zone', () =>
    expectAll(read, {
      '2027-03-05T23:30:00.000Z': '2027-03-06T00:30',
      '2027-03-05T14:30-05:00': '2027-03-05T20:30',
      '2027-03-05 14:30:00 -0500': '2027-03-05T20:30',
      '20270305T143000Z': '2027-03-05T15:30',
      '05/Mar/2027:14:30:05 +0000': '2027-03-05T15:30',
      '2027-03-05 14:30 UTC': '2027-03-05T15:30',
      'Fri Mar 05 2027 14:30:00 GMT+0900 (Japan Standard Time)': '2027-03-05T06:30',
      'March 5, 2027 at 2:30 PM Central European Standard Time': '2027-03-05T14:30',
      'March 5, 2027 2:30 PM EST': 'notADate',
    }));

  it('gets an error that names the cause', () =>
    expectAll(read, {
      '2:30 pm': 'dayMissing',
      '3/5/2027 25:00': 'noSuchHour',
      '3/5/2027 2:75': 'noSuchMinute',
      '3/5/2027 2:': 'notATime',
      '3/5/2027 soon': 'notATime',
      '2/30/2027 2:30 pm': 'monthTooShort',
      '3/5/2027 9:00 10:00': 'notATime',
    }));

  it('is in the afternoon if only the afternoon is open', () => {
    const hours = { businessHours: '09:00-17:00' };
    expect(read('3/5/2027 2:30', 'en-US', hours)).to.equal('2027-03-05T14:30');
    expect(read('3/5/2027 02:30', 'en-US', hours)).to.equal('2027-03-05T02:30');
    expect(read('3/5/2027 2:30')).to.equal('2027-03-05T02:30');
  });

  it('is split where it is a whole range', () => {
    const context = { ...contextFor('en-US'), today: Date.UTC(2027, 2, 1) / 864e5 };
    const split = (text) =>
      splitTimedRange(text, context)
        ?.map(({ day, clock }) => wallText(day * 864e5 + clock).slice(8))
        .join('/');
    expectAll(split, {
      '3/5/2027 9:00-17:00': '05T09:00/05T17:00',
      '3/5/2027, 2:30 – 4:00 PM': '05T14:30/05T16:00',
      'March 5 9am to March 6 5pm': '05T09:00/06T17:00',
      'March 5 9 am to 5 pm': '05T09:00/05T17:00',
      'tomorrow 9-5pm': '02T09:00/02T17:00',
      '2027-03-05T14:30/2027-03-06T09:00': '05T14:30/06T09:00',
      '3/5/2027 2:30 PM\t3/6/2027 9:00 AM': '05T14:30/06T09:00',
      '3/5/2027 2:30 pm': undefined,
    });
  });
});

describe('what Intl writes for a date and a time', () => {
  const NUMERIC = { year: 'numeric', month: '2-digit', day: '2-digit' };
  const CLOCK = { hour: 'numeric', minute: '2-digit' };
  const STYLES = [
    { ...NUMERIC, ...CLOCK },
    { ...NUMERIC, ...CLOCK, second: '2-digit', hourCycle: 'h12' },
    { ...NUMERIC, ...CLOCK, hourCycle: 'h23' },
    { ...NUMERIC, ...CLOCK, hourCycle: 'h12', dayPeriod: 'short' },
    { dateStyle: 'short', timeStyle: 'short' },
    { dateStyle: 'medium', timeStyle: 'medium' },
    { dateStyle: 'long', timeStyle: 'long' },
    { dateStyle: 'full', timeStyle: 'full' },
  ];
  const TIME_STYLES = [{ timeStyle: 'short' }, { timeStyle: 'medium', hourCycle: 'h12' }];
  // The languages of the message packs, some of their regions, and other digits and calendars.
  const LOCALES =
    `ar ar-EG bg bn ca cs da de el en-AU en-CA en-GB en-US es es-MX fa fi fr fr-CA fr-CH
    he hi hr hu id it ja ko ms nb nl pl pt pt-PT ro ru sk sv sw ta th tr uk ur vi zh zh-TW
    zh-u-nu-hanidec th-u-nu-thai hi-u-nu-deva en-u-nu-fullwide ja-u-ca-japanese
    ar-SA-u-ca-islamic-umalqura zh-TW-u-ca-roc en-u-ca-hebrew`.split(/\s+/);

  // The steps share no factor with a day, so the samples cover every hour, and noon and midnight.
  const WALLS = [
    Date.UTC(2027, 2, 5),
    Date.UTC(2027, 9, 12, 12),
    ...Array.from({ length: 24 }, (_, step) => Date.UTC(2026, 0, 3, 0, 5) + step * 1_386_067_000),
  ];

  const supported = Intl.DateTimeFormat.supportedLocalesOf(LOCALES);
  supported.forEach((tag, seed) => {
    it(`reads back in ${tag}`, () => {
      const locale = localeFor(tag);
      const options = { granularity: 'second', timeZone: 'UTC' };
      const check = (styles, reader, start) =>
        styles.flatMap((style, index) =>
          WALLS.filter((_, at) => at < 2 || (at + index + seed) % 6 === 0).flatMap((wall) => {
            const text = locale.formatter(style).format(wall);
            const hasSeconds = style.second ?? (style.timeStyle && style.timeStyle !== 'short');
            const expected = wallText(hasSeconds ? wall : wall - (wall % 6e4), 'T', 8).slice(start);
            const result = reader(text);
            return result === expected ? [] : `${text} is ${expected}, not ${result}`;
          }),
        );
      const misread = [
        ...check(STYLES, (text) => read(text, tag, options), 0),
        ...check(TIME_STYLES, (text) => readTime(text, tag).padEnd(8, ':00'), 11),
      ];
      expect(misread.slice(0, 3).join('\n')).to.equal('');
    });
  });
});
