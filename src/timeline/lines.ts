import { make, setStyle, setText } from '../element/dom.js';
import { backgroundMark, drawMarks, type Mark } from '../board/marks.js';
import type { ViewModel } from '../board/view-model.js';
import { colorStyle } from '../board/tile.js';
import { overlaps, type Interval } from '../events/placement.js';
import { MS_PER_DAY } from '../time/day.js';
import { MINUTE, dayOfWall, type Instant } from '../time/zone.js';
import { areaOf, percentAt, type Frame } from './frame.js';

const lineAt = (time: Instant, frame: Frame): string =>
  `inset-inline-start:${percentAt(frame.axis.positionOf(time), frame)}%`;

/** The stretches near the view that lie outside the business hours. */
function closedTimes({ options, near, upper, lower, axis, isFine }: Frame): Interval[] {
  const { businessHours, zone } = options;
  if (!businessHours || !isFine) return [];
  const hours = businessHours.toSorted((a, b) => a.start - b.start);
  return (lower.unit.label ? lower : upper).within(near, axis).flatMap(({ slot }) => {
    let start = 0;
    return [...hours, { start: MS_PER_DAY, end: MS_PER_DAY }].flatMap((open) => {
      const closed = {
        start: zone.instantOf(slot.start + start),
        end: zone.instantOf(slot.start + open.start),
      };
      start = Math.max(start, open.end);
      return closed.start < closed.end ? closed : [];
    });
  });
}

export const closedMarks = (frame: Frame): Mark[] =>
  closedTimes(frame).map((times) => ({ classes: 'closed-time', style: areaOf(times, frame) }));

/** A scene's background events, but for those that would be too thin to see. `row` is their height as CSS. */
export const backgroundMarks = (model: ViewModel, frame: Frame, row = ''): Mark[] =>
  model.backgrounds
    .filter(
      (instance) => overlaps(instance, frame.near) && instance.end - instance.start > frame.em / 5,
    )
    .map((instance) => backgroundMark(instance, areaOf(instance, frame) + row, model));

/** The lines across all rows: now, the markers and the pointer's. Slots speak the markers' labels. */
export class Lines {
  /** A strip of the header. */
  readonly labels = make('div', { class: 'labels', 'aria-hidden': 'true' });
  readonly #flags = make('div', {}, this.labels);
  readonly #pointer = make('div', { class: 'pointer', part: 'pointer', hidden: '' }, this.labels);
  readonly #pointed = make('div', { class: 'pointer-label' }, this.#pointer);

  /** Draws the labels, and returns the lines. */
  draw(frame: Frame): Mark[] {
    const { options, model, near } = frame;
    const { zone, hiddenDays } = options;
    const isNear = (time: Instant): boolean =>
      overlaps({ start: time, end: time }, near) && !hiddenDays.has(zone.dayOf(time));
    const flags = options.markers
      .filter(({ time }) => isNear(time))
      .map(({ time, label, color }) => ({
        classes: 'marker-label',
        part: 'marker-label',
        style: lineAt(time, frame) + colorStyle(color),
        text: label,
      }));
    drawMarks(
      this.#flags,
      flags.filter(({ text }) => text),
    );
    const lines = flags.map(({ style }) => ({ classes: 'marker', part: 'marker', style }));
    const now = zone.instantOf(model.now);
    if (isNear(now)) lines.push({ classes: 'now', part: 'now', style: lineAt(now, frame) });
    return lines;
  }

  /** Shows the time under the pointer, or with none, hides its line. */
  point(time: Instant | undefined, frame: Frame): void {
    const { model, options, isFine } = frame;
    this.#pointer.hidden = time === undefined;
    if (time === undefined) return;
    const wall = options.zone.wallOf(time);
    const hasTime = isFine && options.snap * MINUTE < MS_PER_DAY;
    setStyle(this.#pointer, lineAt(time, frame));
    setText(
      this.#pointed,
      hasTime ? model.wording.time(wall) : model.wording.date(dayOfWall(wall)),
    );
  }
}
