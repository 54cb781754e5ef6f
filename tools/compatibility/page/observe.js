import { observeDates } from './dates.js';
import { observeEventData } from './event-data.js';
import { observeInteraction } from './interaction.js';
import { observeMembers } from './members.js';
import { observeMessages } from './messages.js';
import { observeOwnInput } from './own-input.js';
import { observePeriods } from './periods.js';
import { observeReact } from './react.js';
import { observeStored } from './stored.js';
import { attempt, facts } from './support.js';

/** Takes the manifest's elements, the React components and the `dates` entry. Returns the facts. */
export async function observe(elements, components, dates) {
  await observeMembers(elements);
  await attempt('stored values', observeStored);
  await attempt('dates', () => observeDates(dates));
  await observePeriods();
  await observeOwnInput();
  await observeEventData();
  await observeInteraction(elements);
  await observeMessages();
  await observeReact(components);
  return [...facts];
}
