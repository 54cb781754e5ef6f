import type { ChartGrid } from './chart-grid.js';

/** In pixels. */
export interface ChartSizes {
  /** The size of the area in which events are seen. */
  width: number;
  height: number;
  sidebar: number;
  em: number;
  /** From one lane to the next. */
  pitch: number;
  /** The least height of a row. */
  row: number;
  /** The least heights of the two header rows. */
  upper: number;
  lower: number;
}

/** `ruler` is 1em wide and a lane tall. A hidden timeline has no layout, and gets usual sizes. */
export function measureChart(
  scroller: HTMLElement,
  grid: ChartGrid,
  ruler: HTMLElement,
): ChartSizes {
  const { sidebar, end } = grid.headers.lower;
  const { clientWidth, clientHeight } = scroller;
  return {
    width: clientWidth ? Math.max(40, clientWidth - sidebar.offsetWidth - end.offsetWidth) : 800,
    height: clientWidth ? clientHeight - grid.head.offsetHeight : 600,
    sidebar: sidebar.offsetWidth,
    em: ruler.offsetWidth || 16,
    pitch: ruler.offsetHeight || 30,
    row: 0,
    upper: 0,
    lower: 0,
  };
}

/** The size that must make room for a holder of the app's content. */
function sizeFor(holder: HTMLElement): 'pitch' | 'row' | 'upper' | 'lower' {
  if (holder.matches('.upper-content')) return 'upper';
  if (holder.matches('.lower-content')) return 'lower';
  return holder.matches('.content') ? 'pitch' : 'row';
}

/** Makes lanes, rows and headers as tall as the app's content needs. Returns whether any has grown. */
export function fitContent(sizes: ChartSizes, holders: readonly HTMLElement[]): boolean {
  let hasGrown = false;
  for (const holder of holders) {
    const [size, needed] = [sizeFor(holder), holder.offsetHeight + 4];
    if (needed <= sizes[size]) continue;
    sizes[size] = needed;
    hasGrown = true;
  }
  return hasGrown;
}

export const styleOfSizes = ({ pitch, sidebar, upper, lower }: ChartSizes): string =>
  `--_pitch:${pitch}px;--_sticky-start:${sidebar}px;--_upper-content:${upper}px;--_lower-content:${lower}px`;
