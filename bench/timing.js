// Runs in the page.

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

/** Lets the last action paint and run its deferred work, outside any timing. */
export const rest = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 10)));

/** The milliseconds of script, style and layout from `act` until `isDone`. Throws if it never is. */
export async function time(act, isDone) {
  await rest();
  const start = performance.now();
  await act();
  let checking = 0;
  for (;;) {
    // Renderers that batch their work finish within a few turns of the microtask queue.
    for (let turn = 0; turn < 50; turn++) await undefined;
    const checkStart = performance.now();
    const done = isDone();
    checking += performance.now() - checkStart;
    if (done) break;
    if (checkStart - start > 5000) throw new Error(`No effect: ${isDone}`);
    await nextTask();
  }
  document.body.getBoundingClientRect();
  return performance.now() - start - checking;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Yields `count` timings, after a few that warm the code up. */
export async function* timings(count, measure) {
  for (let index = 0; index < count + 3; index++) {
    const ms = await measure(index);
    if (index >= 3) yield ms;
  }
}

export const repeat = async (count, measure) =>
  median(await Array.fromAsync(timings(count, measure)));

export const newBox = () => document.body.appendChild(document.createElement('div'));

/** ISO dates, every other day from 2030-01-02 on. */
export const everyOtherDay = (count) =>
  Array.from({ length: count }, (_, index) =>
    new Date(Date.UTC(2030, 0, 2 + 2 * index)).toISOString().slice(0, 10),
  );

/** Fetches a subject's script and styles before the clock starts. Gives the function that runs them. */
export async function loadSubject(name) {
  const [script, styles] = await Promise.all(
    ['js', 'css'].map(async (type) => {
      const response = await fetch(`/dist/${name}.${type}`);
      return response.ok ? response.text() : '';
    }),
  );
  const add = (tag, textContent) =>
    document.head.append(Object.assign(document.createElement(tag), { textContent }));
  return () => {
    add('style', styles);
    add('script', script);
  };
}
