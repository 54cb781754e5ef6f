import { relative } from 'node:path';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { root } from '../root.js';
import { failure } from '../tally.js';

/** Runs `node:test` files, and returns the counts of each test. */
export async function runNodeTests(files) {
  const counts = [];
  const results = run({ files, concurrency: 2, timeout: 900_000 })
    .on('test:pass', ({ details, skip }) => {
      if (details.type !== 'suite') counts.push(skip ? { skipped: 1 } : { passed: 1 });
    })
    .on('test:fail', ({ details: { error }, file = root, name }) => {
      // A suite's own failure (in a hook, say) counts; that of its tests is counted already.
      if (error.failureType !== 'subtestsFailed')
        counts.push(failure([relative(root, file), name], error.message));
    });
  for await (const text of results.compose(new spec())) process.stdout.write(text);
  return counts;
}
