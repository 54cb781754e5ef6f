// Times a page's main thread from outside, so that work put off to later frames is counted too.
import { setTimeout as sleep } from 'node:timers/promises';

const POLL = 50;
/** Less work than this in a poll, in milliseconds, is the polling's own. */
const QUIET = 0.5;

export async function drive(page, name) {
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.addScriptTag({ url: `/dist/${name}.js` });
  await page.evaluate(async (name) => {
    const response = await fetch(`/dist/${name}.css`);
    const textContent = response.ok ? await response.text() : '';
    document.head.append(Object.assign(document.createElement('style'), { textContent }));
  }, name);
  const steps = await page.evaluateHandle(() => import('/events/steps.js'));
  const call = (method, argument) =>
    steps.evaluate((module, method, argument) => module[method](argument), method, argument);

  async function busyTime() {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  }

  /** The thread's busy time so far, once two polls in a row find it idle. */
  async function whenIdle() {
    let last = await busyTime();
    for (let quiet = 0; quiet < 2;) {
      await sleep(POLL);
      const now = await busyTime();
      quiet = now - last < QUIET ? quiet + 1 : 0;
      last = now;
    }
    return last;
  }

  /** The next timing of an action, and with `weighs` the heap that it kept. Nothing once it is over. */
  async function next(action, weighs) {
    const step = await call('prepare', action);
    if (!step) return;
    const heapBefore = weighs && (await call('heap'));
    const before = await whenIdle();
    const [gesture, ...point] = step.mouse ?? [];
    if (step.key) await page.keyboard.press(step.key);
    else await (gesture ? page.mouse[gesture](...point) : call('act'));
    const ms = (await whenIdle()) - before;
    await call('check').catch((cause) => {
      throw new Error(`${name}: ${action}`, { cause });
    });
    if (step.isSetUp) return next(action, weighs);
    return { ms, bytes: weighs && (await call('heap')) - heapBefore };
  }

  return { next };
}
