// How wide the columns of a time grid are, and how tall its hours. Lengths are in ems.
import { textWidth } from '../../board/text-width.js';
import { clamp } from '../../time/day.js';
import { LEAST_HEIGHT, type Blocks, type GridSize } from './blocks.js';
import type { Hours } from './hours.js';

/**
 * The least width of a column, by the most events that it has at one time: none, one, two, or more.
 * Where the columns need more than there is, the grid scrolls sideways.
 */
const LEAST_WIDTHS = [2.25, 2.6, 6.5, 8.5];
const GROUP_WIDTH = { least: 6, most: 9 };
/** A column with three events at one time gets this much more of the width than a quiet one. */
const CROWDED_SHARE = 1.6;
/** The default of `--day-picker-slot-size`, and the most that short events may stretch it. */
const SLOT_SIZE = 1.625;
const MAX_STRETCH = 3;

/** Paper cannot be measured. These are about what A4 and Letter leave for the hours. */
const PAPER = { portrait: { width: 48, height: 50 }, landscape: { width: 68, height: 34 } };

export interface GridSizing {
  /** The style of the element that holds the grid. */
  style: string;
  /** The size that the style should give, for when it cannot be measured. */
  guess: GridSize;
}

/** The least width of a group's column. It has room for the longest word of the group's title. */
export function widthForGroup(title: string | undefined): number {
  if (title === undefined) return 0;
  const longest = Math.max(...title.split(/[\s-]/).map((word) => textWidth(word)));
  return clamp(longest + 0.4, GROUP_WIDTH.least, GROUP_WIDTH.most);
}

const leastWidthsOf = (blocks: Blocks, groupWidths: readonly number[]): number[] =>
  blocks.concurrency.map((count, index) =>
    Math.max(LEAST_WIDTHS[Math.min(count, 3)] as number, groupWidths[index] ?? 0),
  );

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

export function sizingOnScreen(
  blocks: Blocks,
  hours: Hours,
  groupWidths: readonly number[],
): GridSizing {
  const widths = leastWidthsOf(blocks, groupWidths);
  const tracks = widths.map(
    (width) => `minmax(${width}em,${width === LEAST_WIDTHS.at(-1) ? CROWDED_SHARE : 1}fr)`,
  );
  // Short events that follow one another each need a line, or they would stand side by side.
  const needed = ((LEAST_HEIGHT + 0.02) * hours.slotSizeLength) / blocks.shortestSuccession;
  const slotSize = clamp(needed, SLOT_SIZE, MAX_STRETCH * SLOT_SIZE);
  const slotSizes = hours.step / hours.slotSizeLength;
  return {
    style: [
      `grid-template-columns:var(--_axis) ${tracks.join(' ')}`,
      `min-width:calc(var(--_axis) + ${sum(widths)}em)`,
      `--_slot-size:${slotSize}em;--_slot-sizes:${slotSizes}`,
    ].join(';'),
    guess: {
      height: hours.slots.length * slotSizes * slotSize,
      widths: widths.map((width) => Math.max(width, 60 / widths.length)),
    },
  };
}

/** Paper does not scroll, so quiet days give their room to crowded ones. */
export function sizingOnPaper(blocks: Blocks, groupWidths: readonly number[]): GridSizing {
  const isLandscape = matchMedia('print and (orientation: landscape)').matches;
  const { width, height } = PAPER[isLandscape ? 'landscape' : 'portrait'];
  const shares = leastWidthsOf(blocks, groupWidths).map((least) => Math.max(least, 4));
  const tracks = shares.map((share) => `minmax(0,${share}fr)`).join(' ');
  return {
    style: `grid-template-columns:var(--_axis) ${tracks};--_slot-size:0px;--_slot-sizes:0;--_paper-height:${height}em`,
    guess: { height, widths: shares.map((share) => (share * width) / sum(shares)) },
  };
}
