import { expect } from '@open-wc/testing';
import { captions, daysWith, mount, settled, warningsOf } from '../support/page.js';
import { OTHER_DATES, TIME_ZONE } from '../time/other-dates.js';

const mountPicker = (attributes = '') =>
  mount(`<day-picker today="2026-06-10" time-zone="${TIME_ZONE}" ${attributes}></day-picker>`);

describe('day inputs in a picker', () => {
  for (const [kind, make] of OTHER_DATES) {
    it(`may be ${kind}`, async () => {
      const picker = await mountPicker();
      const warnings = await warningsOf(async () => {
        picker.today = make('2026-09-09');
        picker.min = make('2026-09-02');
        picker.max = make('2026-09-29');
        picker.disabledDays = [make('2026-09-20')];
        picker.selected = make('2026-09-15');
        picker.month = make('2026-09-30');
        await settled(picker);
      });
      expect(warnings).to.eql([]);
      expect(picker.value).to.equal('2026-09-15');
      expect(daysWith(picker, 'today')).to.eql(['2026-09-09']);
      expect(daysWith(picker, 'disabled')).to.eql(['2026-09-01', '2026-09-20', '2026-09-30']);
    });
  }

  it('may count years, months and weeks from today', async () => {
    const picker = await mountPicker(
      'mode="range" value="today-18y/today+2w" month="today+6m" disabled-days="today+26w/today+183"',
    );
    expect(picker.value).to.equal('2008-06-10/2026-06-24');
    expect(captions(picker)).to.eql(['December 2026']);
    expect(daysWith(picker, 'disabled')).to.eql(['2026-12-09', '2026-12-10']);
  });
});
