// A file of its own, because a locale's week is worked out once for each page.
import { expect } from '@open-wc/testing';
import { daysWith, part } from '../support/page.js';
import { picker } from './support.js';

const weekdayOf = (iso) => new Date(iso).toUTCString().slice(0, 3);

describe('in a browser without week information', () => {
  before(() => {
    delete Intl.Locale.prototype.getWeekInfo;
    delete Intl.Locale.prototype.weekInfo;
  });

  for (const [locale, first, weekend] of [
    ['de-DE', 'Mon', ['Sat', 'Sun']],
    ['en-GB', 'Mon', ['Sat', 'Sun']],
    ['en-US', 'Sun', ['Sat', 'Sun']],
    ['ar-EG', 'Sat', ['Fri', 'Sat']],
    ['he', 'Sun', ['Fri', 'Sat']],
  ]) {
    it(`the week of ${locale} starts on ${first}, and rests on ${weekend}`, async () => {
      const element = await picker(`locale="${locale}" show-outside-days`);
      expect(weekdayOf(part(element, 'day').dataset.date)).to.equal(first);
      expect([...new Set(daysWith(element, 'weekend').map(weekdayOf))]).to.have.members(weekend);
    });
  }
});
