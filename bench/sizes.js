// Gzips our scripts beside bundles of the peers that come nearest to the same features.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { folder, shipped } from './bundles.js';
import { printHeader, printRow } from './table.js';

const REACT = `export { createRoot } from 'react-dom/client';`;

const FULLCALENDAR_PLUGINS = ['daygrid', 'timegrid', 'list', 'multimonth', 'interaction'];

/** For each of our scripts, the module that imports each peer. */
const PEERS = {
  'day-picker': {
    Cally: `import 'cally';`,
    'react-day-picker, with React': `${REACT} export { DayPicker } from 'react-day-picker';
      import 'react-day-picker/style.css';`,
  },
  'day-field': {
    flatpickr: `export { default } from 'flatpickr'; import 'flatpickr/dist/flatpickr.css';`,
    'React Aria, with React': `${REACT} export {
      Button, Calendar, CalendarCell, CalendarGrid, DateInput, DatePicker, DateRangePicker,
      DateSegment, Dialog, FieldError, Group, Heading, Label, Popover, RangeCalendar, TimeField,
    } from 'react-aria-components';`,
  },
  'day-schedule': {
    'FullCalendar, with rrule and ical.js': `export { Calendar } from 'fullcalendar';
      ${FULLCALENDAR_PLUGINS.map((name) => `export { default as ${name} } from 'fullcalendar/${name}';`).join('')}
      export { default as rrule } from '@fullcalendar/rrule';
      export { default as ical } from 'ical.js';
      export { default as theme } from 'fullcalendar/themes/classic';
      import 'fullcalendar/skeleton.css';
      import 'fullcalendar/themes/classic/theme.css';
      import 'fullcalendar/themes/classic/palette.css';`,
  },
  'day-timeline': {
    'react-calendar-timeline, with React': `${REACT} export { default } from 'react-calendar-timeline';
      import 'react-calendar-timeline/lib/Timeline.css';`,
  },
};

const kilobytes = (...files) =>
  `${Math.round(files.reduce((sum, file) => sum + gzipSync(file, { level: 9 }).length, 0) / 1000)} kB`;

async function sizeOf(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    outdir: 'unwritten',
    write: false,
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  });
  return kilobytes(...outputFiles.map((file) => file.contents));
}

export async function benchSizes() {
  printHeader('Script', 'Gzipped', 'Peers');
  for (const [name, peers] of Object.entries(PEERS)) {
    const sizes = [];
    for (const [peer, contents] of Object.entries(peers))
      sizes.push(`${peer}: ${await sizeOf(contents)}`);
    printRow(`${name}.min.js`, kilobytes(readFileSync(shipped(name))), sizes.join('; '));
  }
}
