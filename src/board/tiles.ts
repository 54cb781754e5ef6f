import type { Entry } from '../events/entry.js';
import type { Content } from './content.js';
import type { Scene } from './scene.js';
import type { Draft } from './surface.js';
import { Tile, type Piece } from './tile.js';

export interface Placed {
  entry: Entry;
  piece: Piece;
}

export const pieceKey = (entry: Entry, index: number): string => `${index} ${entry.key}`;

/** Draws pieces of events, and keeps each one's element from one paint to the next. */
export class Tiles {
  protected tiles = new Map<string, Tile>();
  #old = new Map<string, Tile>();
  readonly #content: Content;

  constructor(content: Content) {
    this.#content = content;
  }

  /** Begins a paint. A tile that it does not ask for is forgotten. */
  begin(): void {
    this.#old = this.tiles;
    this.tiles = new Map();
  }

  draw({ entry, piece }: Placed, scene: Scene, draft?: Draft): HTMLElement {
    const key = pieceKey(entry, piece.index);
    const tile = this.#old.get(key) ?? new Tile(entry);
    this.tiles.set(key, tile);
    tile.paint(entry, piece, scene, this.#content, draft);
    return tile.element;
  }
}
