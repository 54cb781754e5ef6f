import { expect } from '@open-wc/testing';
import { de, enGB, enUS, fr, ja, ptBR, sv } from 'date-fns/locale';
import { weekInfoOf } from '../../src/locale/week-info.ts';

const likely = (tag) => new Intl.Locale(tag).maximize();

/** A locale as a browser without `getWeekInfo` has it. */
const older = (tag) => Object.defineProperties(likely(tag), { getWeekInfo: {}, weekInfo: {} });

const itWithWeekInfo = Intl.Locale.prototype.getWeekInfo ? it : it.skip;

describe('week info', () => {
  for (const [tag, weekStartsOn, weekend, firstWeekContainsDate] of [
    ['en', 0, [6, 0], 1],
    ['en-GB', 1, [6, 0], 4],
    ['en-001', 1, [6, 0], 1],
    ['es-419', 1, [6, 0], 1],
    ['de', 1, [6, 0], 4],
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
  ]) {
    for (const [how, make] of Object.entries({
      'in this browser': likely,
      'without getWeekInfo': older,
    })) {
      it(`knows ${tag} ${how}`, () => {
        const info = weekInfoOf(make(tag));
        expect(info).to.include({ weekStartsOn, firstWeekContainsDate });
        expect(info.weekend).to.have.members(weekend);
      });
    }
  }

  itWithWeekInfo('says without getWeekInfo what the browser says, in every region', () => {
    const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
    const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
    const regions = letters
      .flatMap((a) => letters.map((b) => a + b))
      .filter((code) => names.of(code));
    // A browser with older data still has these first days, which CLDR has since changed.
    const outdated = { AE: [6, 1], IS: [1, 7] };
    const differing = regions.filter((region) => {
      const { firstDay: given, weekend } = likely(`en-${region}`).getWeekInfo();
      const [was, is] = outdated[region] ?? [];
      const firstDay = given === was ? is : given;
      const ours = weekInfoOf(older(`en-${region}`));
      return (
        ours.weekStartsOn !== firstDay % 7 ||
        `${ours.weekend.toSorted()}` !== `${weekend.map((weekday) => weekday % 7).sort()}`
      );
    });
    expect(regions.length).to.be.above(240);
    expect(differing.join(' ')).to.equal('');
  });

  it('prefers what the browser says', () => {
    const locale = Object.assign(likely('de'), {
      getWeekInfo: () => ({ firstDay: 3, weekend: [2, 7] }),
    });
    expect(weekInfoOf(locale)).to.deep.include({ weekStartsOn: 3, weekend: [2, 0] });
  });

  it("agrees with date-fns's locales", () => {
    for (const { code, options } of [de, enGB, enUS, fr, ja, ptBR, sv]) {
      expect(weekInfoOf(older(code)), code).to.include(options);
    }
  });
});
