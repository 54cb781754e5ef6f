import { expect } from '@open-wc/testing';
import { parseBusinessHours } from '../../src/time/business-hours.ts';

const HOUR = 36e5;

/** Each weekday's spans in hours, from Sunday. */
const weekOf = (text) =>
  parseBusinessHours(text)?.map((day) =>
    day.map(({ start, end }) => `${start / HOUR}-${end / HOUR}`).join(' '),
  );

describe('business hours', () => {
  it('hold on every day if no weekday is named', () => {
    expect(weekOf('13:00 – 17:00, 9-12:30')).to.eql(Array(7).fill('9-12.5 13-17'));
  });

  it('differ by weekday, and leave the other days closed', () => {
    const week = ['', ...Array(5).fill('9-12 13-17'), '10-14'];
    expect(weekOf('mon-fri 09:00-12:00 13:00-17:00; sat 10:00-14:00')).to.eql(week);
    expect(weekOf('Monday - Friday: 9-12, 13-17, Sat 10-14; sun closed;')).to.eql(week);
  });

  it('take lists of weekdays, and runs that pass the end of the week', () => {
    expect(weekOf('wed,sat-mon 8-9')).to.eql(['8-9', '8-9', '', '8-9', '', '', '8-9']);
  });

  it('run past midnight into the next weekday', () => {
    for (const text of ['sat 22:00-02:00', 'sat 22:00-26:00'])
      expect(weekOf(text)).to.eql(['0-2', '', '', '', '', '', '22-24']);
    expect(parseBusinessHours('sat 22:00-02:00')[0][0].opening).to.equal(-2 * HOUR);
  });

  for (const text of ['mon', 'mon 9', 'mo 9-17', '9-17 mon', '25-26', '9-17-18', '9:60-10', ';'])
    it(`are not "${text}"`, () => expect(weekOf(text)).to.equal(undefined));
});
