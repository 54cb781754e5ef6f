import { run } from 'node:test';
import { spec } from 'node:test/reporters';

/** Runs `node:test` files, and returns the counts of each test. */
export async function runNodeTests(files) {
  const counts = [];
  const results = run({ files, timeout: 900_000 })
    .on('test:pass', ({ details, skip }) => {
      if (details.type !== 'suite') counts.push(skip ? { skipped: 1 } : { passed: 1 });
    })
    .on('test:fail', ({ details }) => {
      // A suite's own failure (in a hook, say) counts; that of its tests is counted already.
      if (details.error.failureType !== 'subtestsFailed') counts.push({ failed: 1 });
    });
  for await (const text of results.compose(new spec())) process.stdout.write(text);
  return counts;
}
