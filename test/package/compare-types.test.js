import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { compareTypes } from '../../tools/compatibility/compare-types.js';

const RELEASED = `
  type CaptionLayout = 'label' | 'dropdown';
  type DayInput = string | Date;
  type Selected = Date | Date[];
  interface Detail { day: string; complete: boolean }
  interface Messages { today?: string; week?: string }
  interface Events { select: CustomEvent<Detail>; input: Event }
  declare class Picker {
    #private;
    layout: CaptionLayout;
    min: DayInput | undefined;
    count: number;
    messages: Messages;
    render: (detail: Detail) => string;
    get selected(): Selected;
    set selected(value: Selected | null);
    go(day: DayInput | undefined, quietly?: boolean): void;
    pick<Given extends Selected>(props: { day?: Given & NoInfer<Given extends Date ? Date : unknown> }): void;
    on<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): void;
  }
  declare function validate(options: { mode?: string }): { error: string };
  declare namespace index { export { CaptionLayout, DayInput, Selected, Detail, Picker, validate } }
  export { index };`;

const HARMLESS = {
  'a new member': ['#private;', '#private; unit: string;'],
  'a new field of a detail': ['day: string;', 'day: string; unit: string;'],
  'a new message': ['today?: string;', 'today?: string; more?: string;'],
  'a new event': ['input: Event', 'input: Event; drag: Event'],
  'a new option in an open union': [`'label'`, `'label' | 'buttons'`],
  'a new day input': ['string | Date', 'string | Date | number | { toDate(): Date }'],
  'a setter that takes more': ['Selected | null', 'Selected | null | string'],
  'a new optional argument': ['quietly?: boolean', 'quietly?: boolean, fast?: boolean'],
  'a new optional option': ['mode?: string', 'mode?: string; strict?: boolean'],
  'a member from a mapped type': [
    /declare class Picker \{([^]*)count: number;/,
    `interface Picker extends Record<'count', number> {} declare class Picker {$1`,
  ],
};

const BREAKING = {
  'a property that reads as more': ['count: number', 'count: number | undefined', /count can now/],
  'a property that takes less': ['count: number', 'count: 1 | 2', /count/],
  'a property that is any': ['count: number', 'count: any', /count has lost `number/],
  'a read-only property': ['count:', 'readonly count:', /count is now read-only/],
  'a private property': ['count:', 'private count:', /count is gone/],
  'a setter that takes less': ['Selected | null', 'Selected', /selected has lost `null`/],
  'a closed union that grew': ['Date | Date[]', 'Date | Date[] | string', /can now be `string`/],
  'an open union that shrank': [` | 'dropdown'`, '', /has lost `"dropdown"`/],
  'a method that takes less': ['day: DayInput | undefined', 'day: DayInput', /go\(day\) has lost/],
  'a required argument': ['quietly?', 'quietly', /go needs more arguments/],
  'a removed argument': [', quietly?: boolean', '', /go\(quietly\)/],
  'a required option': ['mode?: string', 'mode?: string; zone: string', /zone is new/],
  'a renamed optional member': ['week?', 'weeks?', /week is gone/],
  'a field that may be absent': ['complete:', 'complete?:', /complete can now be `undefined`/],
  'a removed event': ['; input: Event', '', /Picker\.on/],
  'another detail': ['CustomEvent<Detail>', 'CustomEvent<{ day: string }>', /complete is gone/],
  'a callback that owes more': ['Detail) => string', 'Detail) => Node', /render\(\)/],
  'a narrower type parameter': ['Given extends Selected', 'Given extends Date', /pick\(props\)/],
  'a removed export': [', validate }', ' }', /validate is gone/],
};

describe('comparing the types of two releases', () => {
  const folder = mkdtempSync(join(tmpdir(), 'day-picker-'));
  after(() => rmSync(folder, { recursive: true }));

  function breaksAfter(from, to) {
    const changed = RELEASED.replace(from, to);
    assert.notEqual(changed, RELEASED);
    return compareTypes(folder, RELEASED, changed);
  }

  for (const [name, change] of Object.entries(HARMLESS))
    it(`allows ${name}`, () => assert.deepEqual(breaksAfter(...change), []));

  for (const [name, [from, to, expected]] of Object.entries(BREAKING))
    it(`refuses ${name}`, () => assert.match(breaksAfter(from, to).join('\n'), expected));
});
