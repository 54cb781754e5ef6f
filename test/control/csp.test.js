import { expect } from '@open-wc/testing';
import { errorOf, retype } from '../field/support.js';
import { click, press } from '../support/input.js';
import { day, formEntries, part, settled } from '../support/page.js';
import { until } from '../support/waiting.js';
import { mountFrame, pick } from './support.js';

describe("under default-src 'self' with Trusted Types", () => {
  let page, picker, field;

  beforeEach(async () => {
    page = (await mountFrame('csp.html')).contentWindow;
    await page.loaded;
    [field, picker] = await Promise.all([...page.document.forms[0].children].map(settled));
  });

  /** Reports come in order, so one that is provoked last shows that all are in, and that they work. */
  async function expectNoViolation() {
    page.document.body.append(Object.assign(page.document.createElement('img'), { src: 'data:,' }));
    await until(() => page.faults.includes('img-src'), 'No policy');
    expect([...page.faults]).to.eql(['img-src']);
  }

  it('the picker is styled and works', async () => {
    picker.renderDay = ({ modifiers }) => modifiers.selected && '$90';
    picker.lang = 'de';
    await click(part(picker, 'next'));
    await pick(picker, '2026-07-09', '2026-07-12');
    expect(formEntries(picker.form)).to.deep.include(['stay', '2026-07-09/2026-07-12']);
    expect(day(picker, '2026-07-09').getBoundingClientRect()).to.include({ width: 40, height: 40 });
    await expectNoViolation();
  });

  it('the field shows its error, places its popup and works', async () => {
    await retype(field, 'soon');
    await press('Tab');
    expect(errorOf(field)).to.include('This is not a date.');
    await click(part(field, 'trigger'));
    const [box, popup] = ['field', 'popup'].map((name) =>
      part(field, name).getBoundingClientRect(),
    );
    expect(popup.top - box.bottom).to.be.within(0, 16);
    await pick(field, '2026-06-12');
    expect(formEntries(field.form)).to.deep.include(['birthday', '2026-06-12']);
    await expectNoViolation();
  });
});
