import { render } from 'lit';
import { modes } from '../../selection/modes/modes.js';
import type { Span } from '../../time/day.js';
import { unitOf } from '../../time/periods.js';
import type { PageView } from '../grid.js';
import type { PickerOptions } from '../picker-properties.js';
import { weeksOf } from '../weeks.js';
import { monthText, renderCaption } from './captions.js';
import { signatureOf } from './signature.js';
import { MonthBody, isQuiet } from './month-body.js';
import type { Scene } from './scene.js';
import { Tag } from './tag.js';
import { createHead, headersOf } from './weekdays.js';

/** A caption and its grid. They are most of the DOM, and take less script by hand than by template. */
export class MonthView implements PageView {
  readonly #month = new Tag('div', undefined, { part: 'month', class: 'month' });
  readonly #caption = new Tag('div', this.#month, { part: 'caption', class: 'caption' });
  readonly #table = new Tag('table', this.#month);
  #head: Tag | undefined;
  #body: MonthBody | undefined;
  // What was painted last.
  #from = NaN;
  #options: PickerOptions | undefined;
  #headers = '';
  #setting = '';
  #signature = '';
  #isQuiet = false;

  paint(month: Span, scene: Scene): Element {
    const { options } = scene;
    const grid = weeksOf(month, options);
    const setting = [month.from, scene.span.from, scene.dayContent.stamp].join();
    const signature = signatureOf(grid, scene);
    const isStale = options !== this.#options || setting !== this.#setting;
    if (isStale) this.#paintCaption(month, scene);
    if (options !== this.#options) this.#paintHead(grid, options);
    if (isStale || signature !== this.#signature) this.#paintWeeks(month, grid, scene, isStale);
    this.#from = month.from;
    this.#options = options;
    this.#setting = setting;
    this.#signature = signature;
    return this.#month.element;
  }

  drop(): void {
    this.#body?.remove();
    this.#body = undefined;
  }

  #paintCaption(month: Span, scene: Scene): void {
    const { options } = scene;
    const text = monthText(month.from, options);
    render(renderCaption(text, month, scene), this.#caption.element);
    this.#table.set({
      part: 'grid',
      role: 'grid',
      'aria-label': text,
      'aria-multiselectable':
        (modes[options.mode].isMultiselectable || unitOf(options) === 'week') && 'true',
      'aria-readonly': options.readOnly && 'true',
    });
  }

  #paintHead(grid: Span, options: PickerOptions): void {
    const headers = options.hideWeekdays ? [] : headersOf(grid.from, options);
    if (headers.join() === this.#headers) return;
    this.#headers = headers.join();
    this.#head?.element.remove();
    this.#head = headers.length ? createHead(headers) : undefined;
    if (this.#head) this.#table.element.prepend(this.#head.element);
  }

  #paintWeeks(month: Span, grid: Span, scene: Scene, isStale: boolean): void {
    const wasQuiet = this.#isQuiet;
    this.#isQuiet = isQuiet(month, scene);
    // A button that has focus must not turn into another day, which would go unspoken.
    const maySlide = wasQuiet && this.#isQuiet && !scene.isFocusInGrid;
    if (month.from !== this.#from && !maySlide) this.drop();
    const body = this.#body ?? new MonthBody(scene.dayContent);
    body.paint(month, grid, scene, isStale);
    // Filling it in the document would be slower.
    if (!this.#body) this.#table.element.append(body.element);
    this.#body = body;
  }
}
