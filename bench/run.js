// Usage: run.js [rounds] [--only pickers|events|icalendar|sizes] [--against OTHER/dist/day-picker.min.js]
// Prints Markdown tables.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { openBrowser } from './browser.js';
import { benchEvents } from './events/run.js';
import { benchICalendar } from './icalendar/run.js';
import { benchPickers } from './pickers/run.js';
import { benchSizes } from './sizes.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, against: { type: 'string' } },
});
const rounds = Number(positionals[0] ?? 5);
const includes = (name) => (values.only ?? name) === name;

const browser = await openBrowser();
try {
  console.log(`${browser.version}, ${cpus().length} × ${cpus()[0].model}, ${rounds} rounds`);
  if (includes('pickers')) await benchPickers(browser, rounds, values.against);
  if (includes('events')) await benchEvents(browser, rounds);
  if (includes('icalendar')) await benchICalendar(browser, rounds);
  if (includes('sizes')) await benchSizes();
} finally {
  await browser.close();
}
