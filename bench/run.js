// Usage: run.js [rounds] [--only pickers|events|icalendar] [--against OTHER/dist/day-picker.min.js]
// Prints Markdown tables.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchEvents } from './events/run.js';
import { benchICalendar } from './icalendar/run.js';
import { benchPickers } from './pickers/run.js';
import { openStage } from './stage.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, against: { type: 'string' } },
});
const rounds = Number(positionals[0] ?? 5);
const includes = (name) => (values.only ?? name) === name;

const stage = await openStage();
try {
  console.log(`${stage.version}, ${cpus().length} × ${cpus()[0].model}, ${rounds} rounds`);
  if (includes('pickers')) await benchPickers(stage, rounds, values.against);
  if (includes('events')) await benchEvents(stage, rounds);
  if (includes('icalendar')) await benchICalendar(stage, rounds);
} finally {
  await stage.close();
}
