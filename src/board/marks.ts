import type { EventInstance } from '../events/event-instance.js';
import {
  arrange,
  make,
  setStyle,
  setText,
  update,
  words,
  type Attributes,
} from '../element/dom.js';
import type { ViewModel } from './view-model.js';
import type { Draft } from './view.js';
import { colorOf, identityOf } from './tile.js';
import type { PlacedSegment } from './tiles.js';

/** Something that takes no input: a background event, a selection, or the outline that an edited event leaves behind. */
export interface Mark {
  classes: string;
  part?: string;
  identity?: Attributes;
  style: string;
  text?: string;
}

const NO_IDENTITY: Attributes = {
  'data-id': false,
  'data-source': false,
  'data-recurrence-id': false,
};

export const backgroundMark = (instance: EventInstance, style: string, model: ViewModel): Mark => ({
  classes: 'background',
  part: words('event', ...model.modifiersOfEvent(instance)),
  identity: identityOf(instance),
  style: style + colorOf(instance, model),
  text: instance.title,
});

export function selectionMark({ refusal }: Draft, style: string, text = ''): Mark {
  const names = words('selection', refusal && 'refused');
  return { classes: names, part: names, style, text };
}

/** Where the edited event came from. */
export const originMarks = (
  placed: readonly PlacedSegment[],
  model: ViewModel,
  draft?: Draft,
): Mark[] =>
  placed
    .filter(({ instance }) => instance.key === draft?.instance?.key)
    .map(({ instance, segment }) => ({
      classes: `origin ${segment.shape}`,
      style: segment.style + colorOf(instance, model),
    }));

/** Makes `layer` hold these marks and nothing else. */
export function drawMarks(layer: HTMLElement, marks: readonly Mark[]): void {
  const elements = marks.map(
    ({ classes, part, identity = NO_IDENTITY, style, text = '' }, index) => {
      const element = (layer.children[index] as HTMLElement | undefined) ?? make('div');
      update(element, { class: classes, part, ...identity });
      setStyle(element, style);
      setText(element, text);
      return element;
    },
  );
  arrange(layer, elements);
}
