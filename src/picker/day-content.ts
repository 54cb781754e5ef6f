import { nothing, render, type RootPart, type TemplateResult } from 'lit';
import { isDirectiveResult, isTemplateResult } from 'lit/directive-helpers.js';
import { renderText } from '../element/render-text.js';
import { attempt } from '../inputs/attempt.js';
import { kindOf } from '../inputs/kind-of.js';
import type { Settings } from '../inputs/settings.js';
import type { Day } from '../time/day.js';
import { dayDetail } from './day-states.js';
import type { PickerOptions } from './picker-properties.js';

const isBlank = (item: unknown): boolean => (!item && item !== 0) || item === nothing;

const isRenderable = (item: unknown): boolean =>
  typeof item === 'string' ||
  typeof item === 'number' ||
  !!(item as Partial<Node>).nodeType ||
  isTemplateResult(item) ||
  isDirectiveResult(item);

const asContent = (item: unknown): unknown =>
  typeof item === 'string' || typeof item === 'number' ? renderText(String(item)) : item;

/** What `renderDay` returned, kept so that a hover or a key does not replace its nodes. */
export class DayContent {
  /** Differs whenever all content must be asked for again. */
  stamp = '';
  readonly #known = new Map<Day, [modifiers: string, content: unknown]>();
  readonly #shown = new Map<HTMLElement, RootPart>();
  readonly #settings: Settings<PickerOptions>;

  constructor(settings: Settings<PickerOptions>) {
    this.#settings = settings;
  }

  /** Call before a render of the months that begin on `firstDay`. */
  prepare(firstDay: Day): void {
    const { options, version } = this.#settings;
    const stamp = options.renderDay ? [firstDay, version].join() : '';
    if (stamp !== this.stamp) this.#known.clear();
    this.stamp = stamp;
  }

  contentOf(day: Day, names: string[]): unknown {
    const { renderDay } = this.#settings.options;
    if (!renderDay) return;
    const modifiers = names.join();
    if (this.#known.get(day)?.[0] !== modifiers) {
      const items = [attempt(() => renderDay(dayDetail(day, names)))]
        .flat()
        .filter((item) => !isBlank(item));
      const content = items.filter(isRenderable).map(asContent);
      if (content.length < items.length)
        this.#settings.warnFor('renderDay')(
          kindOf(items.find((item) => !isRenderable(item))),
          'is not content. Return a string, a Node or a Lit template',
        );
      this.#known.set(day, [modifiers, content.length ? content : undefined]);
    }
    return this.#known.get(day)?.[1];
  }

  /** Without content, this also disconnects the async directives of what was there. */
  show(cell: HTMLElement, content?: TemplateResult): void {
    if (content) this.#shown.set(cell, render(content, cell));
    else if (this.#shown.size && this.#shown.delete(cell)) render(nothing, cell);
  }

  /** Tells async directives whether they are in the document. Lit does so only for its own tree. */
  syncConnection(): void {
    for (const [cell, part] of this.#shown) part.setConnected(cell.isConnected);
  }
}
