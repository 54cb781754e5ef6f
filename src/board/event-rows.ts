// Events as rows of text: the bars and lines of a month, and the items of a list.
import type { Segment } from './tile.js';
import { timeLabel } from './time-label.js';
import type { ViewModel } from './view-model.js';
import type { EventInstance } from '../events/event-instance.js';
import type { Placement } from '../events/placement.js';
import { clamp, type Day, type Span } from '../time/day.js';

/** Whether it is drawn as a filled bar, and not as a line with a dot. */
export const isBar = ({ allDay, from, to }: Placement): boolean => allDay || to > from;

/** Sorts by the app's `eventOrder`. Events that it does not tell apart stay as they were. */
export const inEventOrder = (instances: EventInstance[], { order }: ViewModel): EventInstance[] =>
  order ? instances.toSorted(order) : instances;

/** The segment that covers some days of a row. The caller gives it its place. */
export const rowSegment = (
  placement: Placement,
  { from, to }: Span,
  model: ViewModel,
): Segment => ({
  index: 0,
  hasStart: from === placement.from,
  hasEnd: to === placement.to,
  shape: isBar(placement) ? 'bar' : 'line',
  style: '',
  times: isBar(placement)
    ? timeLabel(placement, model)
    : model.wording.shownTimes(placement, false),
});

/** An event in the list of one day, which has room for its whole title, its times and its group. */
export function listSegment(instance: EventInstance, day: Day, model: ViewModel): Segment {
  const { wording } = model;
  const { allDay, from, to, end } = instance;
  // A day that runs past midnight also lists events of the next.
  const hasStart = from === clamp(day, from, to);
  const hasEnd = to === clamp(day, from, to);
  let times = wording.phrase('allDay');
  if (!allDay && hasStart) times = wording.shownTimes(instance, hasEnd) + (hasEnd ? '' : ' –');
  else if (!allDay && hasEnd) times = `– ${wording.shownTimes({ ...instance, start: end }, false)}`;
  const notes = [to > from && timeLabel(instance, model), wording.group(instance.group)];
  const note = notes.filter(Boolean).join(' · ') || undefined;
  return { index: 0, hasStart, hasEnd, shape: 'item', style: '', times, note };
}
