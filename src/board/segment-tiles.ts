import type { ViewModel } from './view-model.js';
import type { Draft, FocusTarget } from './view.js';
import type { Segment } from './tile.js';
import { Tiles, type PlacedSegment } from './tiles.js';

/** The tiles of a view in which an event may have several segments. */
export class SegmentTiles extends Tiles {
  /**
   * The elements of `placed`, with the edited event drawn as `draftSegments`. They take its place
   * in the order of the elements, so that it keeps focus.
   */
  drawAll(
    placed: readonly PlacedSegment[],
    model: ViewModel,
    draft?: Draft,
    draftSegments: readonly Segment[] = [],
  ): HTMLElement[] {
    this.begin();
    const instance = draft?.instance;
    const isEdited = (each: PlacedSegment): boolean => each.instance.key === instance?.key;
    const elements = placed.filter((each) => !isEdited(each)).map((each) => this.draw(each, model));
    if (!instance) return elements;
    const index = placed.findIndex(isEdited);
    const drafts = draftSegments.map((segment) => this.draw({ instance, segment }, model, draft));
    elements.splice(index < 0 ? elements.length : index, 0, ...drafts);
    return elements;
  }

  elementOf(key: string): HTMLElement | undefined {
    return this.tiles.get(key)?.element;
  }

  /** The key of the event that has focus, if it is one of these. */
  get focusedKey(): string | undefined {
    for (const { instance, element } of this.tiles.values())
      if ((element.getRootNode() as Partial<ShadowRoot>).activeElement === element)
        return instance.key;
  }

  /** The first segment of each event. */
  focusTargets(): FocusTarget[] {
    const focusTargets = new Map<string, FocusTarget>();
    for (const { instance, element } of this.tiles.values()) {
      if (!focusTargets.has(instance.key))
        focusTargets.set(instance.key, { key: instance.key, element, time: instance.start });
    }
    return [...focusTargets.values()];
  }
}
