// Catches accidents in the self-contained scripts. Raise a ceiling when a feature needs the room.
import { gzipSync } from 'node:zlib';
import { bundleElement, SCRIPTS } from './build/scripts.js';

/** Ceilings are in gzipped bytes, about 10% above the real size. `without` names folders of src/. */
const LIMITS = {
  index: { ceiling: 84_000, without: ['field', 'events', 'board', 'schedule', 'timeline'] },
  field: { ceiling: 106_000, without: ['events', 'board', 'schedule', 'timeline'] },
  schedule: { ceiling: 117_000, without: ['form', 'picker', 'field', 'timeline'] },
  timeline: { ceiling: 110_000, without: ['form', 'picker', 'field', 'schedule'] },
};

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

for (const [entry, { ceiling, without }] of Object.entries(LIMITS)) {
  const script = SCRIPTS[entry];
  const { code, modules } = await bundleElement(entry);
  const bytes = gzipSync(code, { level: 9 }).length;
  console.log(`${script}: ${bytes} bytes gzipped (ceiling: ${ceiling})`);
  if (bytes > ceiling)
    fail(
      `${script} is too large. If a feature needs the room, raise the ceiling in tools/size.js.`,
    );

  const strays = modules.filter((path) =>
    [...without, 'frameworks'].some((folder) => path.startsWith(`dist/${folder}/`)),
  );
  if (strays.length > 0) fail(`${script} holds another element's modules: ${strays.join(', ')}`);
}
