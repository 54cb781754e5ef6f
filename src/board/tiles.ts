import type { Entry } from '../events/entry.js';
import type { Content } from './content.js';
import type { Scene } from './scene.js';
import type { Draft, Stop } from './surface.js';
import { Tile, type Piece } from './tile.js';

export interface Placed {
  entry: Entry;
  piece: Piece;
}

export const pieceKey = (entry: Entry, index: number): string => `${index} ${entry.key}`;

/** Draws pieces of events, and keeps each one's element from one paint to the next. */
export class Tiles {
  #tiles = new Map<string, Tile>();
  #old = new Map<string, Tile>();
  readonly #content: Content;

  constructor(content: Content) {
    this.#content = content;
  }

  /** Begins a paint. A tile that it does not ask for is forgotten. */
  begin(): void {
    this.#old = this.#tiles;
    this.#tiles = new Map();
  }

  draw({ entry, piece }: Placed, scene: Scene, draft?: Draft): HTMLElement {
    const key = pieceKey(entry, piece.index);
    const tile = this.#old.get(key) ?? new Tile(entry);
    this.#tiles.set(key, tile);
    tile.paint(entry, piece, scene, this.#content, draft);
    return tile.element;
  }

  /**
   * The elements of `placed`, with the edited event drawn as `draftPieces`. Those take its place in
   * the order, so that it keeps focus, and a trace stays where it was.
   */
  drawAll(
    placed: readonly Placed[],
    scene: Scene,
    draft?: Draft,
    draftPieces: readonly Piece[] = [],
  ): HTMLElement[] {
    this.begin();
    const entry = draft?.entry;
    const isEdited = (each: Placed): boolean => each.entry.key === entry?.key;
    const elements = placed.filter((each) => !isEdited(each)).map((each) => this.draw(each, scene));
    if (!entry) return elements;
    const index = placed.findIndex(isEdited);
    const drafts = draftPieces.map((piece) => this.draw({ entry, piece }, scene, draft));
    elements.splice(index < 0 ? elements.length : index, 0, ...drafts);
    return elements;
  }

  elementOf(key: string): HTMLElement | undefined {
    return this.#tiles.get(key)?.element;
  }

  /** The first piece of each event. */
  stops(): Stop[] {
    const stops = new Map<string, Stop>();
    for (const { entry, element } of this.#tiles.values()) {
      if (!stops.has(entry.key))
        stops.set(entry.key, { key: entry.key, element, time: entry.start });
    }
    return [...stops.values()];
  }
}
