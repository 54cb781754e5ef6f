import { expect } from '@open-wc/testing';
import { localeFor } from '../../../src/locale/locale.ts';
import { formatHint } from '../../../src/locale/parsing/written-form.ts';

describe('formatHint', () => {
  for (const [tag, hint] of [
    ['en-US', 'MM/DD/YYYY'],
    ['en-GB', 'DD/MM/YYYY'],
    ['de', 'TT.MM.JJJJ'],
    ['fr', 'JJ/MM/AAAA'],
    ['sv', 'ÅÅÅÅ-MM-DD'],
    ['ru', 'ДД.ММ.ГГГГ'],
    ['ja', '年/月/日'],
    ['lt', 'metai-mėnuo-diena'],
  ]) {
    it(`is ${hint} in ${tag}`, () => {
      expect(formatHint(localeFor(tag))).to.equal(hint);
    });
  }
});
