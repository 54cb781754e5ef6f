import { expect } from '@open-wc/testing';
import { parseDate } from '../../src/dates.ts';

describe('parseDate', () => {
  it('gives only the day', () => {
    expect(parseDate('03/04/2026', { locale: 'en-GB' })).to.deep.equal({ day: '2026-04-03' });
  });

  it('gives only the code of an error', () => {
    expect(parseDate('2/29/2027', { locale: 'en-US' })).to.deep.equal({ error: 'monthTooShort' });
  });

  it('needs no options', () => {
    expect(parseDate('2026-03-14')).to.deep.equal({ day: '2026-03-14' });
    expect(parseDate('2026-03-14', null)).to.deep.equal({ day: '2026-03-14' });
  });

  it('follows calendar, today and a date-fns locale', () => {
    expect(parseDate('8/30/1404', { locale: 'en-US', calendar: 'persian' }).day).to.equal(
      '2025-11-21',
    );
    expect(parseDate('morgen', { locale: { code: 'de' }, today: '2030-12-31' }).day).to.equal(
      '2031-01-01',
    );
  });

  it('uses the bounds to choose a century, and not to reject a day', () => {
    const options = { locale: 'en-US', today: '2026-06-10', max: 'today' };
    expect(parseDate('3/14/30', options)).to.deep.equal({ day: '1930-03-14' });
    expect(parseDate('3/14/2030', options)).to.deep.equal({ day: '2030-03-14' });
  });

  it('gives an error for anything but a string', () => {
    for (const text of [undefined, null, 20260314, new Date(), ['2026-03-14'], Symbol('day')]) {
      expect(parseDate(text)).to.deep.equal({ error: 'notADate' });
    }
  });
});
