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
  };
}

/** Makes lanes and rows as tall as the app's content needs. Returns whether they have grown. */
export function fitContent(sizes: ChartSizes, holders: readonly HTMLElement[]): boolean {
  const { pitch, row } = sizes;
  for (const holder of holders) {
    const size = holder.matches('.content') ? 'pitch' : 'row';
    sizes[size] = Math.max(sizes[size], holder.offsetHeight + 4);
  }
  return sizes.pitch > pitch || sizes.row > row;
}
