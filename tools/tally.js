export function total(counts) {
  const sum = (key) => counts.reduce((all, count) => all + (count[key] ?? 0), 0);
  return { passed: sum('passed'), failed: sum('failed'), skipped: sum('skipped') };
}

export const summary = ({ passed, failed }) => `${passed} passed, ${failed} failed`;

/** The counts in the last summary line of a command's output, if it has one. */
export function readSummary(output) {
  const line = [...output.matchAll(/^(\d+) passed, (\d+) failed$/gm)].at(-1);
  return line && { passed: Number(line[1]), failed: Number(line[2]) };
}

/** Prints the closing line and exits. A run in which nothing passed has proved nothing. */
export function finish(counts) {
  const all = total(counts);
  process.stdout.write(`\n${summary(all)}\n`, () =>
    process.exit(all.failed || !all.passed ? 1 : 0),
  );
}
