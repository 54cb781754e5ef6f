import type { Entry } from '../events/entry.js';
import { textOf } from '../events/groups.js';
import { arrange, make, setStyle, setText, update, words } from './dom.js';
import type { Scene } from './scene.js';
import type { Draft } from './surface.js';
import { colorOf } from './tile.js';
import type { Placed } from './tiles.js';

/** Something that is only seen: a background event, a selection, or the trace of an edit. */
export interface Mark {
  classes: string;
  part?: string;
  id?: string | false;
  style: string;
  text?: string;
}

export const backgroundMark = (entry: Entry, style: string, scene: Scene): Mark => ({
  classes: 'backdrop',
  part: words('event', ...scene.modifiersOfEntry(entry)),
  id: textOf(entry.source.id) || false,
  style: style + colorOf(entry, scene),
  text: textOf(entry.source.title),
});

export function selectionMark({ refusal }: Draft, style: string, text = ''): Mark {
  const names = words('selection', refusal && 'refused');
  return { classes: names, part: names, style, text };
}

/** Where the edited event came from. */
export const traceMarks = (placed: readonly Placed[], scene: Scene, draft?: Draft): Mark[] =>
  placed
    .filter(({ entry }) => entry.key === draft?.entry?.key)
    .map(({ entry, piece }) => ({
      classes: `trace ${piece.shape}`,
      style: piece.style + colorOf(entry, scene),
    }));

/** Makes `layer` hold these marks and nothing else. */
export function drawMarks(layer: HTMLElement, marks: readonly Mark[]): void {
  const elements = marks.map(({ classes, part, id, style, text = '' }, index) => {
    const element = (layer.children[index] as HTMLElement | undefined) ?? make('div');
    update(element, { class: classes, part, 'data-id': id });
    setStyle(element, style);
    setText(element, text);
    return element;
  });
  arrange(layer, elements);
}
