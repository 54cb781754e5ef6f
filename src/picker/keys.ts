import type { FocusMove } from '../selection/focus-movement.js';

/** The move that a key asks for. Shortcuts with Ctrl, Alt or Meta belong to the browser. */
export function moveOfKey(event: KeyboardEvent, target: Element): FocusMove | undefined {
  const { key, shiftKey } = event;
  if (event.ctrlKey || event.altKey || event.metaKey) return;
  const onward = getComputedStyle(target).direction === 'rtl' ? -1 : 1;
  const across = shiftKey ? 'month' : 'day';
  const down = shiftKey ? 'year' : 'week';
  const page = shiftKey ? 'year' : 'month';
  const moves: Partial<Record<string, FocusMove>> = {
    ArrowLeft: [across, -onward],
    ArrowRight: [across, onward],
    ArrowUp: [down, -1],
    ArrowDown: [down, 1],
    PageUp: [page, -1],
    PageDown: [page, 1],
    Home: ['weekEdge', -1],
    End: ['weekEdge', 1],
  };
  return moves[key];
}
