// A count is `{ passed, failed, skipped, failures }`, each optional. `failures` are lines of text.

const FAILED = 'Failed: ';
const MOST_LISTED = 20;

export function total(counts) {
  const sum = (key) => counts.reduce((all, count) => all + (count[key] ?? 0), 0);
  const failures = counts.flatMap((count) => count.failures ?? []);
  return { passed: sum('passed'), failed: sum('failed'), skipped: sum('skipped'), failures };
}

/** One failure. `places` say where it is, such as the engine, the file, the suite and the test. */
export function failure(places, message = '') {
  const cause = message.replace(/\s+/g, ' ').trim().slice(0, 200);
  return { failed: 1, failures: [places.join(' > ') + (cause && `: ${cause}`)] };
}

export const summary = ({ passed, failed }) => `${passed} passed, ${failed} failed`;

/** Ends a run's output. Failures are named here, since a long log is often cut to its end. */
export function closingLines(counts) {
  const all = total(counts);
  const listed = all.failures.slice(0, MOST_LISTED).map((line) => FAILED + line);
  return `\n${[...listed, summary(all)].join('\n')}\n`;
}

/** The count in the last closing lines of a command's output, if it has any. */
export function readSummary(output) {
  const closing = new RegExp(`^((?:${FAILED}.*\\n)*)(\\d+) passed, (\\d+) failed$`, 'gm');
  const match = [...output.matchAll(closing)].at(-1);
  if (!match) return undefined;
  const [, listed, passed, failed] = match;
  const lines = listed.split('\n').filter(Boolean);
  const failures = lines.map((line) => line.slice(FAILED.length));
  return { passed: Number(passed), failed: Number(failed), failures };
}

/** Prints the closing lines and exits. A run in which no test passed also fails. */
export function finish(counts) {
  const { passed, failed } = total(counts);
  process.stdout.write(closingLines(counts), () => process.exit(failed || !passed ? 1 : 0));
}
