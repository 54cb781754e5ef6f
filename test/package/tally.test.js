import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { closingLines, failure, readSummary } from '../../tools/tally.js';

describe('the end of a run', () => {
  const late = failure(['webkit', 'a.test.js', 'opens'], 'expected false\n  to equal true');

  it('names each failure on one line, before the counts', () => {
    assert.equal(
      closingLines([{ passed: 3 }, late, failure(['b.test.js'])]),
      '\nFailed: webkit > a.test.js > opens: expected false to equal true\nFailed: b.test.js\n3 passed, 2 failed\n',
    );
  });

  it('counts every failure, and lists the first twenty', () => {
    const { failed, failures } = readSummary(closingLines(Array(50).fill(late)));
    assert.deepEqual([failed, failures.length], [50, 20]);
  });

  it('is read back from the end of a longer output', () => {
    const earlier = closingLines([failure(['earlier'])]);
    assert.deepEqual(readSummary(`${earlier}More\n${closingLines([{ passed: 3 }, late])}`), {
      passed: 3,
      failed: 1,
      failures: late.failures,
    });
  });
});
