import type { Message } from './message-types.js';

interface Registry {
  /** By language tag. */
  packs: Map<string, Partial<Record<string, Message>>>;
  /** Called when a pack arrives. */
  watchers: Set<() => void>;
}

/** Global, because a pack and the elements may come from separate bundles, in either order. */
export const registry: Registry = ((globalThis as Partial<Record<symbol, Registry>>)[
  Symbol.for('day-picker-element')
] ??= { packs: new Map(), watchers: new Set() });
