// Runs the whole check once a case, so `npm test` leaves it to `npm run test:compatibility`.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { builtFiles, stage } from '../../tools/compatibility/stage.js';
import { root } from '../../tools/root.js';

/** Replaces a public name wherever the build has put it. */
const replace = (ending, pattern, text) => (folder) => {
  const files = builtFiles(folder, ending).filter((file) =>
    readFileSync(file, 'utf8').match(pattern),
  );
  assert.notDeepEqual(files, [], `The build has no ${pattern}.`);
  for (const file of files) writeFileSync(file, readFileSync(file, 'utf8').replace(pattern, text));
};

const rename = (name) => ['.d.ts', '.js'].map((ending) => replace(ending, name, '$&Now'));

const patchPicker = (code) => (folder) =>
  appendFileSync(
    join(folder, 'dist/index.js'),
    `{ const { prototype } = customElements.get('day-picker'); ${code} }`,
  );

const CASES = {
  'a changed type': {
    edits: [replace('.d.ts', /\bweek: number;/g, 'week: string;')],
    reports: [/\.week was `number`, and is `string`/],
  },
  'a changed default': {
    edits: [
      patchPicker(`const { firstUpdated } = prototype;
        prototype.firstUpdated = function (changes) {
          if (this.captionLayout === 'label') this.captionLayout = 'dropdown';
          firstUpdated.call(this, changes);
        };`),
    ],
    reports: [/<day-picker> default captionLayout = "label", but is now "dropdown"/],
  },
  'a removed union member': {
    edits: [replace('.d.ts', /(['"])dropdown-years\1/g, '"dropdown"')],
    reports: [/has lost `"dropdown-years"`/],
  },
  "a removed field of an event's detail": {
    edits: [
      replace('.d.ts', /\bcomplete: boolean;/g, ''),
      patchPicker(`prototype.dispatchEvent = function (event) {
        delete event.detail?.complete;
        return EventTarget.prototype.dispatchEvent.call(this, event);
      };`),
    ],
    reports: [/\.complete is gone/, /select detail\.complete = true/],
  },
  'a renamed message key': {
    edits: rename(/\brangeCancelled\b/g),
    reports: [/\.rangeCancelled is gone/, /messages\.rangeCancelled is said/],
  },
  'a renamed React handler': {
    edits: rename(/\bonWeekClick\b/g),
    reports: [/\.onWeekClick is gone/, /calls onWeekClick with weekclick/],
  },
  'a removed name': {
    edits: rename(/\brangeOverlaps\b/g),
    reports: [/dates\.rangeOverlaps is gone/, /entry \.\/dates exports rangeOverlaps/],
  },
};

describe('the compatibility check', () => {
  for (const [change, { edits, reports }] of Object.entries(CASES)) {
    it(`fails on ${change}`, () => {
      const folder = stage(root);
      for (const edit of edits) edit(folder);
      const { status, stderr } = spawnSync(process.execPath, ['tools/compatibility.js', folder], {
        cwd: root,
        encoding: 'utf8',
      });
      for (const report of reports) assert.match(stderr, report);
      assert.equal(status, 1);
    });
  }
});
