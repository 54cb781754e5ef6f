// Usage: run.js [rounds] [--only pickers|events] [--against OTHER/dist/day-picker.min.js]
// Prints Markdown tables.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchEvents } from './events/run.js';
import { benchPickers } from './pickers/run.js';
import { openStage } from './stage.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, against: { type: 'string' } },
});
const rounds = Number(positionals[0] ?? 5);

const stage = await openStage();
try {
  console.log(`${stage.version}, ${cpus().length} × ${cpus()[0].model}, ${rounds} rounds`);
  if (values.only !== 'events') await benchPickers(stage, rounds, values.against);
  if (values.only !== 'pickers') await benchEvents(stage, rounds);
} finally {
  await stage.close();
}
