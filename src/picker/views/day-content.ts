import { html } from 'lit';
import { make, setText, update } from '../../element/dom.js';
import { attempt } from '../../inputs/attempt.js';
import { toIso, type Day } from '../../time/day.js';
import { dayDetail } from '../day-states.js';
import type { CalendarState } from './calendar-state.js';

const makeHolder = (): HTMLElement => make('div', { part: 'day-content', class: 'extra' });

/** What a cell shows under its button: the app's content, or else the text from the availability. */
export class DayContent {
  readonly #cell: HTMLElement;
  #ofApp: HTMLElement | undefined;
  #ofAvailability: HTMLElement | undefined;
  #shown: HTMLElement | undefined;

  constructor(cell: HTMLElement) {
    this.#cell = cell;
  }

  /** Shows what `renderDay` and the day's slot give, or else `text`. Returns its id, if there is any. */
  showDay(
    day: Day,
    modifiers: string[],
    text: string | undefined,
    state: CalendarState,
  ): string | undefined {
    const { options, slots, content, version, span } = state;
    const { renderDay } = options;
    const id = `day-${toIso(day)}`;
    const hasSlot = slots.has(id);
    const produce = (): unknown[] =>
      [
        attempt(() => renderDay?.(dayDetail(day, modifiers))),
        hasSlot && html`<slot name=${id}></slot>`,
      ].flat();
    // A hover or a key changes none of these, and so leaves the app's nodes alone.
    const inputs = (): unknown[] => [
      id,
      modifiers.join(),
      hasSlot,
      !!renderDay && `${span.from} ${version}`,
    ];
    const isFilled =
      (renderDay ?? hasSlot) &&
      content.fill((this.#ofApp ??= makeHolder()), 'renderDay', inputs(), produce);
    return isFilled ? this.#show(this.#ofApp, id) : this.showText(day, modifiers, text);
  }

  /** Plain text needs no template, which keeps a calendar of prices quick. */
  showText(day: Day, modifiers: string[], text: string | undefined): string | undefined {
    if (!text) return this.#show(undefined);
    const holder = (this.#ofAvailability ??= make('div', {
      part: 'day-content',
      class: 'extra text',
    }));
    setText(holder, text);
    // It is as faint as its day, and contrast checkers allow that only for what is disabled.
    update(holder, { 'aria-disabled': modifiers.includes('disabled') && 'true' });
    return this.#show(holder, `day-${toIso(day)}`);
  }

  hide(): void {
    this.#show(undefined);
  }

  #show(holder: HTMLElement | undefined, id?: string): string | undefined {
    if (holder) update(holder, { id });
    if (holder !== this.#shown) {
      this.#shown?.remove();
      if (holder) this.#cell.append(holder);
    }
    this.#shown = holder;
    return id;
  }
}
