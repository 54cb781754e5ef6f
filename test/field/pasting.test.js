import { expect } from '@open-wc/testing';
import { press } from '../support/input.js';
import { part } from '../support/page.js';
import { enter, errorOf, leave, mountField, texts } from './support.js';

/** Copies from a text area, which unlike an input keeps line breaks. */
async function pasteCells(field, text) {
  const source = document.createElement('textarea');
  field.form.append(source);
  source.value = text;
  source.focus();
  await press('Control+a', 'Control+c');
  part(field, 'input').focus();
  await press('Control+v');
  await leave(field);
}

describe('cells from a spreadsheet', () => {
  for (const [locale, text, shown] of [
    ['en-US', '6/15/2026\t6/20/2026\r\n', ['06/15/2026', '06/20/2026']],
    ['en-US', '6/15/2026\r\n6/20/2026\r\n', ['06/15/2026', '06/20/2026']],
    ['de', '15.06.2026\n20.06.2026', ['15.06.2026', '20.06.2026']],
  ]) {
    it(`fill a range from ${JSON.stringify(text)}`, async () => {
      const field = await mountField(`mode="range" locale="${locale}"`);
      await pasteCells(field, text);
      expect(field.value).to.equal('2026-06-15/2026-06-20');
      expect(texts(field)).to.eql(shown);
    });
  }

  it('are called serial numbers where they are, at either end', async () => {
    const field = await mountField('mode="range"');
    await pasteCells(field, '46188\t46193');
    expect(errorOf(field)).to.include('spreadsheet');
    await enter(field, '6/15/2026', 'start');
    await enter(field, '46193', 'end');
    expect(errorOf(field)).to.include('spreadsheet');
  });
});
