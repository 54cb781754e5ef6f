import type { Scene } from '../../board/scene.js';
import type { Draft, Stop } from '../../board/surface.js';
import type { Piece } from '../../board/tile.js';
import { Tiles, type Placed } from '../../board/tiles.js';

/** The tiles of a sheet, where an event may have several pieces. */
export class SheetTiles extends Tiles {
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
    return this.tiles.get(key)?.element;
  }

  /** The first piece of each event. */
  stops(): Stop[] {
    const stops = new Map<string, Stop>();
    for (const { entry, element } of this.tiles.values()) {
      if (!stops.has(entry.key))
        stops.set(entry.key, { key: entry.key, element, time: entry.start });
    }
    return [...stops.values()];
  }
}
