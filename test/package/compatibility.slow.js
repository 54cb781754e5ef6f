// Runs the whole check three times, so `npm test` leaves it to `npm run test:compatibility`.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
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

/** Adds code to an entry. It has the `prototype` of the entry's element. */
const patch = (entry, tag) => (code) => (folder) =>
  appendFileSync(
    join(folder, `dist/${entry}.js`),
    `{ const { prototype } = customElements.get('${tag}'); ${code} }`,
  );
const patchPicker = patch('index', 'day-picker');
const patchSchedule = patch('schedule', 'day-schedule');
const patchTimeline = patch('timeline', 'day-timeline');

/** Code for a patch, which runs `change` on each `event` before it is fired. */
const beforeFiring = (change) => `const { dispatchEvent } = prototype;
  prototype.dispatchEvent = function (event) {
    ${change}
    return dispatchEvent.call(this, event);
  };`;

const OF_TYPES = {
  'a changed type': {
    edits: [replace('.d.ts', /\bweek: number;/g, 'week: string;')],
    reports: [/\.week was `number`, and is `string`/],
  },
  'a removed union member': {
    edits: [replace('.d.ts', /(['"])dropdown-years\1/g, '"dropdown"')],
    reports: [/has lost `"dropdown-years"`/],
  },
  'a field that events may no longer have': {
    edits: [replace('.d.ts', /\bresourceId\?:[^;]*;/g, '')],
    reports: [/\.resourceId is gone/],
  },
};

const OF_BEHAVIOUR = {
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
  'an edit in the schedule that is written back in another form': {
    edits: [
      patchSchedule(
        beforeFiring(`const edited = event.type === 'eventchange' && event.detail.event;
          if (edited?.start instanceof Date) edited.start = edited.start.getTime();`),
      ),
    ],
    reports: [/<day-schedule> event .* after ArrowDown = .*, but is now .*start: 1772525700000/],
  },
  'an event that the timeline no longer fires': {
    edits: [patchTimeline(beforeFiring(`if (event.type === 'loaderror') return true;`))],
    reports: [/<day-timeline> hearing its failure: fires loaderror/, /calls onLoadError/],
  },
  'a renamed part of the timeline': {
    edits: [replace('.js', /\bmarker-label\b/g, 'marker-text')],
    reports: [/<day-timeline> draws part marker-label/],
  },
  'a script that is gone': {
    edits: [(folder) => rmSync(join(folder, 'dist/day-field.full.min.js'))],
    reports: [/entry \.\/dist\/day-field\.full\.min\.js exists/],
  },
  'a script that defines nothing': {
    edits: [(folder) => writeFileSync(join(folder, 'dist/day-schedule.min.js'), '')],
    reports: [/day-schedule\.min\.js <day-schedule> is defined/],
  },
};

const OF_BOTH = {
  "a removed field of an event's detail": {
    edits: [
      replace('.d.ts', /\bcomplete: boolean;/g, ''),
      patchPicker(beforeFiring('delete event.detail?.complete;')),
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
  'a renamed method of the schedule and the timeline': {
    edits: rename(/\bscrollToEvent\b/g),
    reports: [/\.scrollToEvent is gone/, /<day-schedule> scrollToEvent = a Function/],
  },
  'a renamed message key of the timeline': {
    edits: rename(/\bzoomIn\b/g),
    reports: [/\.zoomIn is gone/, /messages\.zoomIn is said/],
  },
};

const GROUPS = { types: OF_TYPES, behaviour: OF_BEHAVIOUR, 'types and behaviour': OF_BOTH };

// The check is slow, so one copy of the build gets all the breakages of a group.
for (const [group, cases] of Object.entries(GROUPS)) {
  describe(`the compatibility check, with changed ${group}`, () => {
    let result;
    before(() => {
      const folder = stage(root);
      for (const edit of Object.values(cases).flatMap(({ edits }) => edits)) edit(folder);
      const options = { cwd: root, encoding: 'utf8' };
      result = spawnSync(process.execPath, ['tools/compatibility.js', folder], options);
    });

    for (const [change, { reports }] of Object.entries(cases)) {
      it(`fails on ${change}`, () => {
        for (const report of reports) assert.match(result.stderr, report);
        assert.equal(result.status, 1);
      });
    }
  });
}
