import { bundle, shipped } from '../bundles.js';
import { printHeader, printRow, ratio } from '../table.js';
import { median } from '../timing.js';
import { actions } from './actions.js';
import { formActions } from './form-actions.js';
import { scale } from './scale.js';

const PEERS = ['react-day-picker', 'cally', 'react-aria', 'flatpickr'];
const VIEWPORT = { width: 1400, height: 1200 };

const step = (page, action, name) =>
  page
    .evaluate(async (...args) => (await import('/pickers/actions.js')).step(...args), action, name)
    .catch((cause) => {
      throw new Error(`${name}: ${action}`, { cause });
    });

/**
 * The pickers take turns at every timing, so that a slow spell of the machine falls on all of them.
 * `first` gets the oldest page and the first turn.
 */
const takeTurns = (browser, names, chosen, first) =>
  browser.inFreshPages(names.length, VIEWPORT, async (pages) => {
    const samples = [];
    for (const action of chosen) {
      for (let turn = 0, left = pages.length; left > 0; turn++) {
        const name = names[(first + turn) % pages.length];
        const ms = await step(pages[turn % pages.length], action, name);
        if (ms === undefined) left--;
        else samples.push({ action, name, ms });
      }
    }
    return samples;
  });

/** Each action, with a median for each name. */
async function mediansOf(browser, names, rounds, table = actions) {
  const all = Object.keys(table);
  const loading = all.slice(0, 1);
  const samples = [];
  let first = 0;
  for (let round = 0; round < rounds; round++) {
    // A page can load a script only once, so more timings need more pages.
    for (const chosen of [all, loading, loading])
      samples.push(...(await takeTurns(browser, names, chosen, first++)));
  }
  const timesOf = (action, name) =>
    samples.filter((each) => each.action === action && each.name === name).map(({ ms }) => ms);
  return all.map((action) => [action, names.map((name) => median(timesOf(action, name)))]);
}

async function compareWithPeers(browser, rounds) {
  for (const name of PEERS) await bundle(name, `pickers/subjects/${name}.js`);
  const names = ['day-picker', ...PEERS];
  printHeader('Action (ms)', ...names, 'Lead on react-day-picker and Cally', 'Lead on flatpickr');
  for (const [action, medians] of await mediansOf(browser, names, rounds)) {
    const [ours, reactDayPicker, cally, , flatpickr] = medians;
    const leads = [Math.min(reactDayPicker, cally), flatpickr].map((ms) => ratio(ms, ours));
    printRow(action, ...medians.map((ms) => ms.toFixed(1)), ...leads);
  }
}

async function compareForms(browser, rounds) {
  await bundle('day-field', 'pickers/subjects/day-field.js', { script: shipped('day-field') });
  const names = ['day-field', 'flatpickr'];
  printHeader('Action (ms)', ...names, 'Lead');
  for (const [action, [ours, theirs]] of await mediansOf(browser, names, rounds, formActions))
    printRow(action, ours.toFixed(1), theirs.toFixed(1), ratio(theirs, ours));
}

async function compareWithBuild(browser, rounds, script) {
  await bundle('other-build', 'pickers/subjects/day-picker.js', { script });
  printHeader('Action (ms)', 'This build', 'The other', 'Time, of the other’s');
  for (const [action, medians] of await mediansOf(browser, ['day-picker', 'other-build'], rounds))
    printRow(action, ...medians.map((ms) => ms.toFixed(2)), ratio(...medians));
}

async function measureScale(browser) {
  printHeader('Action', 'day-picker');
  for (const action of Object.keys(scale)) {
    const result = await browser.inFreshPages(1, VIEWPORT, async ([page]) => {
      await page.addScriptTag({ path: shipped('day-field') });
      return page.evaluate(
        async (action) => (await import('/pickers/scale.js')).scale[action](),
        action,
      );
    });
    printRow(action, typeof result === 'number' ? `${result.toFixed(1)} ms` : result);
  }
}

/** With the path of another build's script, that takes the peers' place. */
export async function benchPickers(browser, rounds, otherScript) {
  await bundle('day-picker', 'pickers/subjects/day-picker.js', { script: shipped('day-picker') });
  if (otherScript) return compareWithBuild(browser, rounds, otherScript);
  await compareWithPeers(browser, rounds);
  await compareForms(browser, rounds);
  await measureScale(browser);
}
