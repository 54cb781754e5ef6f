import type { ReactiveController } from 'lit';
import type { Settings } from '../inputs/settings.js';
import { registry } from '../locale/registry.js';
import { ancestryOf } from './ancestry.js';
import type { BaseOptions } from './base-properties.js';

/** The `lang` of the texts that an element writes, so that they are spoken in their own language. */
export const languageOf = ({ locale }: BaseOptions): string => locale.tag.replace(/-[a-z]-.*/, '');

/** Follows the nearest `lang`, and the message packs as they arrive. */
export class Language implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #settings: Settings<BaseOptions>;
  #observer: MutationObserver | undefined;

  constructor(host: HTMLElement, settings: Settings<BaseOptions>) {
    this.#host = host;
    this.#settings = settings;
  }

  hostConnected(): void {
    this.hostMoved();
    registry.watchers.add(this.#reword);
    // A pack may have arrived while the element was away.
    this.#reword();
  }

  hostMoved(): void {
    const observer = (this.#observer ??= new MutationObserver(this.#readLang));
    observer.disconnect();
    for (const element of ancestryOf(this.#host)) {
      observer.observe(element, { attributeFilter: ['lang'] });
    }
    this.#readLang();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    registry.watchers.delete(this.#reword);
  }

  readonly #readLang = (): void => {
    const marked = ancestryOf(this.#host).find((element) => element.hasAttribute('lang'));
    this.#settings.write('lang', marked?.getAttribute('lang') ?? undefined);
  };

  readonly #reword = (): void => this.#settings.repaint();
}
