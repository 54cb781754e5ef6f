import type { Messages } from './message-keys.js';
import { registry } from './registry.js';

/** Gives a language its sentences, also in elements that are already on the page. */
export function registerMessages(tags: string[], pack: Messages): void {
  for (const tag of tags) registry.packs.set(tag, pack);
  for (const notify of registry.watchers) notify();
}
