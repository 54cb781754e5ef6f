// What a time grid draws behind its events.
import { backgroundMark, type Mark } from '../../board/marks.js';
import { MS_PER_DAY } from '../../time/day.js';
import { gridArea, isOfGroup } from './day-columns.js';
import type { TimeGrid } from './time-grid-keys.js';

export const backgroundMarks = ({ props: { model }, columns, hours }: TimeGrid): Mark[] =>
  model.backgrounds.flatMap((instance) =>
    columns.flatMap((column, index) => {
      const part = isOfGroup(instance, column, model) && hours.partOf(instance, column.day);
      if (!part) return [];
      const mark = backgroundMark(instance, `${gridArea(index)};${hours.styleOf(part)}`, model);
      // The column's header has the title of a whole day.
      return instance.allDay ? { ...mark, text: '' } : mark;
    }),
  );

/** The line for now. A grid of more than 24 hours may have it on two days. */
export function nowMarks({ props: { model, dateProfile }, columns, hours }: TimeGrid): Mark[] {
  const { now } = model;
  const columnsPerDay = columns.length / dateProfile.days.length;
  return dateProfile.days.flatMap((day, index) => {
    const time = now - day * MS_PER_DAY;
    if (time < hours.start || time >= hours.end) return [];
    const area = gridArea(index * columnsPerDay, columnsPerDay);
    return { classes: 'now', part: 'now', style: `${area};top:${hours.shareOf(time) * 100}%` };
  });
}
