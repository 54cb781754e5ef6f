import { expect } from '@open-wc/testing';
import { de, enGB, enUS, fr, hu, ja, ptBR, sv } from 'date-fns/locale';
import { localeFor } from '../../src/locale/locale.ts';
import { weekInfoOf } from '../../src/locale/week-info.ts';

const cldr = async (name) =>
  (await (await fetch(`/node_modules/cldr-core/supplemental/${name}.json`)).json()).supplemental[
    name
  ];
const weekData = await cldr('weekData');
const REGIONS = Object.keys(await cldr('territoryInfo')).filter((region) => region !== 'ZZ');
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

function inCldr(region) {
  const valueOf = (table) => weekData[table][region] ?? weekData[table]['001'];
  const weekday = (table) => WEEKDAYS.indexOf(valueOf(table));
  return {
    weekStartsOn: weekday('firstDay'),
    weekend: [...new Set([weekday('weekendStart'), weekday('weekendEnd')])].sort(),
    firstWeekContainsDate: Number(valueOf('minDays')),
  };
}

const { prototype } = Intl.Locale;
const native = Object.getOwnPropertyDescriptor(prototype, 'getWeekInfo');

function restore() {
  delete prototype.getWeekInfo;
  if (native) Object.defineProperty(prototype, 'getWeekInfo', native);
}

/** A browser with older data still has these first days, which CLDR has since changed. */
function outdatedStart(region) {
  const was = { AE: 6, IS: 1 }[region];
  return was && new Intl.Locale('en', { region }).getWeekInfo?.().firstDay === was
    ? { weekStartsOn: was }
    : {};
}

for (const hasWeekInfo of [true, false]) {
  describe(`week info ${hasWeekInfo ? 'in this browser' : 'without getWeekInfo'}`, () => {
    beforeEach(() => void (hasWeekInfo || delete prototype.getWeekInfo));
    afterEach(restore);

    for (const [tag, weekStartsOn, weekend, firstWeekContainsDate] of [
      ['en', 0, [6, 0], 1],
      ['en-GB', 1, [6, 0], 4],
      ['en-001', 1, [6, 0], 1],
      ['es-419', 1, [6, 0], 1],
      ['de', 1, [6, 0], 4],
      ['hu', 1, [6, 0], 4],
      ['pt', 0, [6, 0], 1],
      ['ar-EG', 6, [5, 6], 1],
      ['he', 0, [5, 6], 1],
      ['fa', 6, [5], 1],
      ['fa-AF', 6, [4, 5], 1],
      ['hi', 0, [0], 1],
      ['dv-MV', 5, [6, 0], 1],
      ['en-US-u-fw-mon', 1, [6, 0], 1],
      ['de-u-fw-sun', 0, [6, 0], 4],
      ['de-u-ca-persian-fw-sat-nu-arab', 6, [6, 0], 4],
      ['de-u-fw-xyz', 1, [6, 0], 4],
      ['de-x-u-fw-sun', 1, [6, 0], 4],
      ['en-u-sd-gbsct', 1, [6, 0], 4],
      ['en-US-u-rg-001zzzz', 1, [6, 0], 1],
      ['en-u-ca-iso8601-fw-sat-rg-inzzzz', 6, [0], 4],
    ]) {
      it(`knows ${tag}`, () => {
        const info = weekInfoOf(tag);
        expect(info).to.include({ weekStartsOn, firstWeekContainsDate });
        expect(info.weekend).to.have.members(weekend);
      });
    }

    for (const [pattern, changes] of [
      ['en-XX'],
      ['de-CH-u-rg-xxzzzz'],
      ['he-u-sd-xx01'],
      ['en-XX-u-sd-afkab'],
      ['en-u-rg-xxzzzz-sd-afkab'],
      ['en-XX-u-ca-iso8601', { weekStartsOn: 1, firstWeekContainsDate: 4 }],
      ['en-u-ca-iso8601-rg-xxzzzz', { firstWeekContainsDate: 4 }],
      ...WEEKDAYS.map((name, weekStartsOn) => [`en-XX-u-fw-${name}`, { weekStartsOn }]),
    ]) {
      it(`agrees with CLDR on ${pattern} in every region`, () => {
        expect(REGIONS.length).to.be.above(240);
        for (const region of REGIONS) {
          const tag = pattern.replace('XX', region).replace('xx', region.toLowerCase());
          const info = weekInfoOf(tag);
          expect({ ...info, weekend: info.weekend.toSorted() }, tag).to.deep.equal({
            ...inCldr(region),
            ...outdatedStart(region),
            ...changes,
          });
        }
      });
    }

    it("agrees with date-fns's locales", () => {
      for (const { code, options } of [de, enGB, enUS, fr, hu, ja, ptBR, sv]) {
        expect(weekInfoOf(code), code).to.include(options);
      }
    });
  });
}

describe('week info', () => {
  afterEach(restore);

  it('prefers what the browser says', () => {
    prototype.getWeekInfo = () => ({ firstDay: 3, weekend: [2, 7] });
    expect(weekInfoOf('de')).to.deep.include({ weekStartsOn: 3, weekend: [2, 0] });
  });

  it('reaches a locale before its likely region can hide a subdivision', () => {
    expect(localeFor('en-u-sd-gbsct')).to.include({ weekStartsOn: 1, firstWeekContainsDate: 4 });
  });
});
