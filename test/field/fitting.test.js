import { expect } from '@open-wc/testing';
import { mount, part, parts, settled } from '../support/page.js';
import { byId, enter, mountField, open } from './support.js';

function expectWholeTexts(field) {
  for (const input of parts(field, 'input'))
    expect(input.scrollWidth, input.value).to.be.at.most(input.clientWidth + 1);
}

describe("a field's text", () => {
  for (const [locale, format] of [
    ['en-US', { dateStyle: 'long' }],
    ['en-US', { dateStyle: 'full' }],
    ['pt', { dateStyle: 'full' }],
    ['ta', { dateStyle: 'long' }],
    ['he-u-ca-hebrew', undefined],
    ['en-US', (date) => date.toDateString().toUpperCase()],
  ]) {
    it(`fits in ${locale} as ${JSON.stringify(format) ?? typeof format}, at one width`, async () => {
      const field = await mountField(`mode="range" locale="${locale}"`, { format });
      const width = field.offsetWidth;
      for (const value of ['2026-09-20/2026-09-30', '2026-02-25/2026-11-30']) {
        expectWholeTexts(await settled(Object.assign(field, { value })));
        expect(field.offsetWidth).to.equal(width);
      }
    });
  }

  it('goes on two lines before a long range is cut short', async () => {
    const field = await mount(
      '<div style="width: 300px"><day-field mode="range" value="2026-09-20/2026-09-30"></day-field></div>',
      { format: { dateStyle: 'long' } },
    );
    expect(field.offsetWidth).to.be.at.most(300);
    expectWholeTexts(field);
  });
});

describe('a range field in a column of 304 px', () => {
  const FIELD = '<day-field mode="range" value="2026-08-28/2026-08-30"></day-field>';

  for (const [place, markup] of [
    ['fieldset', `<fieldset>${FIELD}</fieldset>`],
    ['flex row', `<div style="display: flex">Stay ${FIELD}</div>`],
    ['grid', `<div style="display: grid; grid: auto / auto 1fr">Stay ${FIELD}</div>`],
  ]) {
    it(`fits a ${place}, with no CSS from the page`, async () => {
      await mount(`<div id="column" style="width: 304px">${markup}</div>`);
      expect(byId('column').scrollWidth).to.equal(304);
    });
  }

  it('shows both dates whole in a fieldset', async () => {
    expectWholeTexts(await mount(`<div style="width: 304px"><fieldset>${FIELD}</fieldset></div>`));
  });
});

describe("the page's inherited styles", () => {
  for (const style of [
    'white-space: nowrap',
    'white-space: pre',
    'text-indent: -999px',
    'text-align: right',
    'line-height: 0',
    'line-height: 80px',
    'word-break: break-all',
    'border-collapse: collapse',
    'writing-mode: vertical-rl',
  ]) {
    it(`leave a field, its error and its calendar in shape under ${style}`, async () => {
      const field = await mountField();
      await enter(field, '6/31/2026');
      await open(field);
      const textBoxOf = (name) => {
        const range = document.createRange();
        range.selectNodeContents(part(field, name));
        return range.getBoundingClientRect();
      };
      const measure = () => ({
        errorStart: textBoxOf('error').left - field.getBoundingClientRect().left,
        errorWidth: textBoxOf('error').width,
        popupWidth: part(field, 'popup').offsetWidth,
        weeks: part(field, 'grid').tBodies[0].offsetHeight,
      });
      const [before, height] = [measure(), part(field, 'error').offsetHeight];
      const { fontSize, lineHeight } = getComputedStyle(part(field, 'error'));
      const lines = Math.round(height / parseFloat(lineHeight));
      field.form.style.cssText = style;
      for (const [name, value] of Object.entries(measure()))
        expect(value, name).to.be.closeTo(before[name], 1);
      const line = part(field, 'error').offsetHeight / lines / parseFloat(fontSize);
      expect(line).to.be.within(1.1, 2.05);
    });
  }

  it("reach the controls where they are a reader's own spacing", async () => {
    const field = await mountField('style="letter-spacing: 2px; word-spacing: 3px"');
    await open(field);
    for (const name of ['input', 'day', 'caption', 'hint']) {
      expect(getComputedStyle(part(field, name)), name).to.include({
        letterSpacing: '2px',
        wordSpacing: '3px',
      });
    }
  });
});
