import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SCRIPTS } from '../build/scripts.js';
import { root } from '../root.js';

/** A script exports nothing, so the classes that its entry exports are looked up by their tags. */
const CLASSES = {
  index: { DayPicker: 'day-picker' },
  field: { DayPicker: 'day-picker', DayField: 'day-field' },
  schedule: { DaySchedule: 'day-schedule' },
  timeline: { DayTimeline: 'day-timeline' },
};

function moduleFor(entry) {
  const exports = Object.entries(CLASSES[entry]).map(
    ([name, tag]) => `export const ${name} = customElements.get('${tag}');`,
  );
  return [`import '/dist/${SCRIPTS[entry]}';`, ...exports].join('\n');
}

/**
 * Middleware that answers a request for an element's entry, or for a language pack, with the file
 * that ships. A test that also imports an inner module gets a separate copy of it, from the source.
 */
export async function shippedScripts(context, next) {
  const [, entry] = /^\/src\/(\w+)\.ts$/.exec(context.path) ?? [];
  const [, pack] = /^\/src\/(messages\/[\w-]+)\.ts$/.exec(context.path) ?? [];
  if (!Object.hasOwn(SCRIPTS, entry) && !pack) return next();

  const body = pack ? await readFile(join(root, `dist/${pack}.js`)) : moduleFor(entry);
  context.respond = false;
  context.res.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(body);
}
