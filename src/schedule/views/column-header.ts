import { dayNumber } from '../../board/days.js';
import { classesOf } from '../../board/slot-button.js';
import { colorStyle } from '../../board/tile.js';
import { sentence, titlesOf } from '../../board/wording.js';
import type { Content } from '../../element/content.js';
import { make, setStyle, setText, update, words } from '../../element/dom.js';
import type { EventInstance } from '../../events/event-instance.js';
import { fillDay, type ViewProps } from './base-view.js';
import { setWeekday } from './weekday-label.js';
import { groupTitle, isIn, type DayColumn } from './day-columns.js';

/** The header of a time grid's column: a day or a group. */
export class ColumnHeader {
  readonly element = make('div', { role: 'columnheader' });
  readonly #label = make('div', { class: 'label' }, this.element);
  readonly #number = make('div', {}, this.element);
  readonly #custom = make('div', { class: 'day-content' }, this.element);
  /** The titles of whole-day background events, and any note. The slots' names already have them. */
  readonly #holidays = make(
    'div',
    { class: 'holidays', dir: 'auto', 'aria-hidden': 'true' },
    this.element,
  );

  paint(
    column: DayColumn,
    modifiers: string[],
    props: ViewProps,
    content: Content,
    note = '',
  ): void {
    const { model, options } = props;
    const { day, group } = column;
    const isDay = group === undefined;
    update(this.element, {
      class: words('header', !isDay && 'group', modifiers.includes('conflict') && 'conflict'),
      part: words('header', !isDay && 'group', ...modifiers),
      'data-group': !!group && group,
    });
    update(this.#custom, { part: isDay && 'day-content' });
    // Under a row of days, each title is shown once: for its group, or else for its day.
    const isOwn = ({ group }: EventInstance): boolean =>
      !props.definition.byGroup || props.dateProfile.days.length < 2 || isDay === !group;
    const holidays = model.backgrounds.filter(
      (instance) => instance.allDay && isIn(instance, column, model) && isOwn(instance),
    );
    setText(this.#holidays, sentence(titlesOf(holidays), note));

    if (isDay) {
      setWeekday(this.#label, day, options);
      update(this.#number, { class: words('number', classesOf(modifiers)) });
      setText(this.#number, dayNumber(day, options));
      fillDay(this.#custom, day, modifiers, props, content);
      return;
    }
    const known = options.groups.get(group);
    const produce = (): unknown => known && options.renderGroup?.({ group: known.raw });
    setStyle(this.element, colorStyle(known?.color));
    setText(this.#label, groupTitle(group, model) ?? '');
    this.#label.hidden = content.fill(this.#custom, 'renderGroup', [model.inputs.version], produce);
  }
}
