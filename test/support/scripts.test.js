import { expect } from '@open-wc/testing';
import '../../src/messages/de.ts';
import '../../src/schedule.ts';
import '../../src/timeline.ts';
import './page.js';

const { usesScripts } = globalThis.testDriver;

(usesScripts ? describe : describe.skip)('a run on the built scripts', () => {
  it('loads the script of each element, and no inner module', () => {
    const paths = performance
      .getEntriesByType('resource')
      .map(({ name }) => new URL(name).pathname);
    expect(paths).to.include.members(
      ['picker', 'field', 'schedule', 'timeline'].map((name) => `/dist/day-${name}.min.js`),
    );
    expect(paths.filter((path) => /^\/src\/(?!messages\/).*\//.test(path))).to.eql([]);
  });
});
