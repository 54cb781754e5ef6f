// Usage: run.js [rounds]. Prints Markdown tables.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { launchChromium } from '../tools/browsers/chromium.js';
import { root } from '../tools/root.js';
import { staticFiles } from '../tools/static-files.js';
import { actions } from './actions.js';
import { scale } from './scale.js';
import { median } from './timing.js';

const PICKERS = ['day-picker', 'react-day-picker', 'cally', 'react-aria', 'flatpickr'];
const rounds = Number(process.argv[2] ?? 5);
const folder = join(root, 'bench');

await build({
  absWorkingDir: folder,
  entryPoints: [
    ...PICKERS.map((name) => `pickers/${name}.js`),
    { in: '../dist/day-field.min.js', out: 'day-field' },
  ],
  entryNames: '[name]',
  outdir: 'dist',
  bundle: true,
  minify: true,
  define: { 'process.env.NODE_ENV': '"production"' },
  logLevel: 'error',
});

const sendFile = staticFiles(folder, ['dist', 'actions.js', 'scale.js', 'timing.js']);
const server = createServer((request, response) => {
  // An isolated page gets a clock that is precise to 5 microseconds.
  response.setHeader('cross-origin-opener-policy', 'same-origin');
  response.setHeader('cross-origin-embedder-policy', 'require-corp');
  if (request.url !== '/') return sendFile(request, response);
  response
    .writeHead(200, { 'content-type': 'text/html' })
    .end('<!doctype html><html lang="en-US"><body>Benchmark');
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const browser = await launchChromium({
  args: ['--js-flags=--expose-gc', '--enable-precise-memory-info'],
  defaultViewport: { width: 1400, height: 1200 },
});

/** A fresh context has its own process, so nothing is compiled or cached yet. */
async function inFreshPage(use) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return await use(page);
  } finally {
    await context.close();
  }
}

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function printHeader(...cells) {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

async function compare() {
  const samples = [];
  // The pickers take turns, so that a slow spell of the machine falls on all of them.
  for (let round = 0; round < rounds; round++) {
    for (const name of PICKERS) {
      await inFreshPage(async (page) => {
        for (const action of Object.keys(actions)) {
          const run = async (action, name) => (await import('/actions.js')).actions[action](name);
          const ms = await page.evaluate(run, action, name).catch((cause) => {
            throw new Error(`${name}: ${action}`, { cause });
          });
          samples.push({ action, name, ms });
        }
      });
    }
  }
  printHeader('Action (ms)', ...PICKERS, 'Lead on react-day-picker and Cally', 'Lead on flatpickr');
  for (const action of Object.keys(actions)) {
    const timesOf = (name) =>
      samples.filter((each) => each.action === action && each.name === name).map(({ ms }) => ms);
    const medians = PICKERS.map((name) => median(timesOf(name)));
    const [ours, reactDayPicker, cally, , flatpickr] = medians;
    const lead = (other) => `${(other / ours).toFixed(2)}×`;
    printRow(
      action,
      ...medians.map((ms) => ms.toFixed(1)),
      lead(Math.min(reactDayPicker, cally)),
      lead(flatpickr),
    );
  }
}

async function measureScale() {
  printHeader('Action', 'day-picker');
  for (const action of Object.keys(scale)) {
    const result = await inFreshPage(async (page) => {
      await page.addScriptTag({ url: '/dist/day-field.js' });
      return page.evaluate(async (action) => (await import('/scale.js')).scale[action](), action);
    });
    printRow(action, typeof result === 'number' ? `${result.toFixed(1)} ms` : result);
  }
}

try {
  console.log(
    `${await browser.version()}, ${cpus().length} × ${cpus()[0].model}, ${rounds} rounds`,
  );
  await compare();
  await measureScale();
} finally {
  await browser.close();
  server.close();
}
