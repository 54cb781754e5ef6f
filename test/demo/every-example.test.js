import { expect } from '@open-wc/testing';
import { examples } from '../../demo/gallery/catalog.js';
import { openExample, violationsIn } from './support.js';

describe('every example', () => {
  for (const { name } of examples) {
    it(`${name} fits a phone and passes axe, with no warning`, async () => {
      const page = await openExample(name, { today: '2028-02-29', width: 320 });
      const { scrollWidth, clientWidth } = page.document.documentElement;
      expect(scrollWidth).to.equal(clientWidth);
      expect(await violationsIn(page)).to.eql([]);
      expect([...page.window.problems]).to.eql([]);
    });
  }
});
