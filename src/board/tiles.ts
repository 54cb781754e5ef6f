import type { EventInstance } from '../events/event-instance.js';
import type { Content } from '../element/content.js';
import type { ViewModel } from './view-model.js';
import type { Draft } from './view.js';
import { Tile, type Segment } from './tile.js';

export interface PlacedSegment {
  instance: EventInstance;
  segment: Segment;
}

export const segmentKey = (instance: EventInstance, index: number): string =>
  `${index} ${instance.key}`;

/** Draws segments of events, and keeps each one's element from one paint to the next. */
export class Tiles {
  protected tiles = new Map<string, Tile>();
  #old = new Map<string, Tile>();
  readonly #content: Content;

  constructor(content: Content) {
    this.#content = content;
  }

  /** Begins a paint. Tiles that it does not draw are forgotten. */
  begin(): void {
    this.#old = this.tiles;
    this.tiles = new Map();
  }

  draw({ instance, segment }: PlacedSegment, model: ViewModel, draft?: Draft): HTMLElement {
    const key = segmentKey(instance, segment.index);
    const tile = this.#old.get(key) ?? new Tile(instance);
    this.tiles.set(key, tile);
    tile.paint(instance, segment, model, this.#content, draft);
    return tile.element;
  }
}
