import { memo } from '../time/memo.js';
import { fieldName, relativeText } from './intl-words.js';
import type { Locale } from './locale.js';
import type { Catalog, Message } from './messages.js';

const english = {
  // The toolbar.
  previous: 'Previous',
  next: 'Next',
  day: 'Day',
  groups: 'Groups',
  // A week in which each day has a column for each person, room or other group.
  groupWeek: 'Week by group',
  agenda: 'Agenda',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',

  // Labels, and parts of the names of slots and events.
  // Names the area that holds the days and the events.
  calendar: 'Calendar',
  events: 'Events',
  eventCount: { one: '{count} event', other: '{count} events' },
  noEvents: 'No events',
  moreEvents: '+{count} more',
  allDay: 'all day',
  timeSpan: '{start} to {end}',
  untitled: 'Untitled',
  noGroup: 'Other',
  conflict: 'conflict',
  closed: 'closed',
  close: 'Close',
  // Ends the name of an event whose edit is on its way to the server.
  pending: 'saving',
  // Ends the name of one occurrence of a series, such as a weekly meeting.
  recurring: 'repeats',
  // The label of the button on an event.
  deleteEvent: 'Delete',

  // Editing.
  editHint: 'Space picks it up.',
  // "Delete" is the key.
  deleteHint: 'Delete removes it.',
  // "S" is the key, in every language.
  keysHint:
    'Arrows move it. Shift and arrows move its end. S switches the arrows to its start. Enter drops it, and Escape puts it back.',
  // Said when S is pressed, and when it is pressed again.
  startHint: 'Arrows move its start. S switches back.',
  // Follows `keysHint`. "A" is the key, in every language.
  allDayHint: 'A switches between all day and a time of day.',
  moveHint: 'Arrows move the whole event.',
  clickHint: 'Click where it should go.',
  eventChanged: 'Changed: {event}.',
  eventPutBack: 'Put back: {event}.',
  eventDeleted: 'Deleted: {event}.',
  // New data came while the user was moving an event, and the event is not in it.
  eventGone: '{event} is no longer there, so the move was cancelled.',
  // Followed by `eventPutBack`.
  saveFailed: 'The change could not be saved.',
  notAvailable: 'Not available.',
  overlapping: 'That time is taken.',
  // The hours may be a business's opening hours, or one person's working hours.
  outsideHours: 'That time is outside the available hours.',

  // The dialog that follows an edit of one occurrence of a series.
  scopeOfChange: 'Change a repeating event',
  scopeOfDeletion: 'Delete a repeating event',
  scopeThis: 'This event',
  scopeFollowing: 'This and following events',
  scopeAll: 'All events',
  cancelEdit: 'Cancel',
  // Refuses an edit of a series while its split at "this and following" is on its way to the server.
  stillSaving: 'Wait until the last change has been saved.',

  // A source that failed.
  loadFailed: 'The events could not be loaded.',
  // The source is a calendar, with a name such as "Holidays".
  sourceFailed: 'The calendar “{source}” could not be loaded.',
  retry: 'Try again',
} satisfies Record<string, Message>;

export type EventMessages = Record<keyof typeof english, Message>;

/** The picker's packs have these too. */
const shared = {
  today: 'today',
  month: 'Month',
  week: 'Week',
  year: 'Year',
  weekNumber: 'Week {week}',
  rangeSelected: 'Selected {range}.',
};

export type EventKey = keyof EventMessages | keyof typeof shared;

const borrow = (locale: Locale): Partial<Record<EventKey, Message>> => ({
  today: relativeText(locale, 0, 'day'),
  month: fieldName(locale, 'month'),
  week: fieldName(locale, 'weekOfYear'),
  year: fieldName(locale, 'year'),
  day: fieldName(locale, 'day'),
  weekNumber: `${fieldName(locale, 'weekOfYear')} {week}`,
  moreEvents: '+{count}',
  timeSpan: '{start} – {end}',
  // A screen reader names these signs in its own language.
  rangeSelected: '✓ {range}',
  eventChanged: '✓ {event}',
  eventPutBack: '✗ {event}',
});

export const eventCatalog: Catalog<EventKey> = {
  english: { ...english, ...shared },
  borrowed: memo(borrow),
};
