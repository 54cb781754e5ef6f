import { observeInteraction } from './interaction.js';
import { observeMembers } from './members.js';
import { observeMessages } from './messages.js';
import { observeReact } from './react.js';
import { observeStored } from './stored.js';
import { attempt, facts } from './support.js';

/** Takes the manifest's elements and the React entry, and returns the facts. */
export async function observe(elements, components) {
  await observeMembers(elements);
  await attempt('stored values', observeStored);
  await observeInteraction(elements);
  await observeMessages();
  await observeReact(components);
  return [...facts];
}
