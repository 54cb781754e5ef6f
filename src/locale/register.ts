import type { FieldMessages } from './field-messages.js';
import type { PickerMessages } from './picker-messages.js';
import { registry } from './registry.js';

/** Gives a language its sentences, also in elements that are already on the page. */
export function registerMessages(tags: string[], pack: PickerMessages & FieldMessages): void {
  for (const tag of tags) registry.packs.set(tag, pack);
  for (const notify of registry.watchers) notify();
}
