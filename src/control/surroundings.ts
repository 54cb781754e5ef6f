import type { ReactiveController } from 'lit';
import { registry } from '../locale/registry.js';
import { clockReaders } from '../selection/rule-properties.js';
import type { Model } from './model.js';

const MS_PER_MINUTE = 6e4;

function ancestryOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as Partial<ShadowRoot> | null)?.host;
  return [element, ...(parent ? ancestryOf(parent) : [])];
}

/** Follows what changes without a property being set: `lang`, slotted content, packs and the date. */
export class Surroundings implements ReactiveController {
  /** The slots that the host's children ask for. */
  slots = new Set<string>();
  readonly #host: HTMLElement;
  readonly #model: Model;
  #observer: MutationObserver | undefined;
  #timer: number | undefined;

  constructor(host: HTMLElement, model: Model) {
    this.#host = host;
    this.#model = model;
  }

  hostConnected(): void {
    const observer = (this.#observer ??= new MutationObserver(this.#onMutation));
    for (const element of ancestryOf(this.#host)) {
      observer.observe(element, { attributeFilter: ['lang', 'open'] });
    }
    observer.observe(this.#host, {
      attributeFilter: ['lang', 'slot'],
      childList: true,
      subtree: true,
    });
    registry.watchers.add(this.#reword);
    this.#look();
    this.#reword();
    this.#tick();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    registry.watchers.delete(this.#reword);
    clearTimeout(this.#timer);
  }

  /** Moves `today` on, if midnight has passed. */
  checkDate(): void {
    const { settings, options } = this.#model;
    if (
      clockReaders.today(settings.inputs.today, settings.warnFor('today'), options) !==
      options.today
    ) {
      settings.reread('today');
      this.#model.changed();
    }
  }

  readonly #onMutation = (records: MutationRecord[]): void => {
    this.#look();
    // A dialog that opens passes over an `autofocus` host that delegates its focus.
    const isDialogShown = records.some(
      ({ target, attributeName }) =>
        attributeName === 'open' && (target as Element).matches('dialog[open]'),
    );
    if (isDialogShown && this.#host.autofocus) this.#host.focus();
  };

  #look(): void {
    const marked = ancestryOf(this.#host).find((element) => element.hasAttribute('lang'));
    this.#model.setOption('lang', marked?.getAttribute('lang') ?? undefined);

    const slots = new Set([...this.#host.children].map((child) => child.slot));
    if ([...slots].join() !== [...this.slots].join()) {
      this.slots = slots;
      this.#reword();
    }
  }

  readonly #reword = (): void => {
    this.#model.settings.reread();
    this.#model.changed();
  };

  /** Looks every minute, because one long timer would run late after the machine sleeps. */
  readonly #tick = (): void => {
    this.#timer = setTimeout(this.#tick, MS_PER_MINUTE - (Date.now() % MS_PER_MINUTE));
    this.checkDate();
  };
}
