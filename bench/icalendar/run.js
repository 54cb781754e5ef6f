import { bundle } from '../bundles.js';
import { printHeader, printRow, ratio } from '../table.js';
import { median } from '../timing.js';

const NAMES = ['readICalendar', 'ical.js', 'ical.js, parsing alone'];
const SIZES = [2, 20];

/** A page reads its file once, so each timing is the first in a fresh page. */
const readOnce = (browser, name, size) =>
  browser.inFreshPages(1, { width: 800, height: 600 }, async ([page]) => {
    await page.addScriptTag({ url: '/dist/icalendar.js' });
    return page.evaluate((...args) => globalThis.readFile(...args), name, size * 1e6);
  });

export async function benchICalendar(browser, rounds) {
  await bundle('icalendar', 'icalendar/page.js');
  printHeader('Reading a file', ...NAMES, 'Lead on ical.js');
  for (const size of SIZES) {
    const samples = NAMES.map(() => []);
    for (let round = 0; round < rounds; round++)
      for (const [index, name] of NAMES.entries())
        samples[index].push(await readOnce(browser, name, size));
    for (const [key, unit] of [
      ['ms', 'ms'],
      ['megabytes', 'MB kept'],
    ]) {
      const medians = samples.map((each) => median(each.map((sample) => sample[key])));
      const cells = medians.map((value) => value.toFixed(1));
      printRow(`${size} MB (${unit})`, ...cells, ratio(medians[1], medians[0]));
    }
  }
}
