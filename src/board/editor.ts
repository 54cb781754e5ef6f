import type { Services } from '../element/services.js';
import type { Edit } from '../events/edit-history.js';
import { edited } from '../events/edit.js';
import { titleOf } from '../events/event-fields.js';
import type { EventInstance } from '../events/event-instance.js';
import type { EventStore } from '../events/event-store.js';
import { placeOf } from '../events/place-parts.js';
import type { Placement } from '../events/placement.js';
import { kindOf } from '../inputs/kind-of.js';
import { emit, type SaveActions } from './board-events.js';
import type { BoardOptions } from './board-properties.js';
import type { Notice } from './notice.js';
import { Wording } from './wording.js';

/** `fetch` resolves whatever the status, so `waitUntil(fetch(…))` would take a 500 for a success. */
async function outcomeOf(save: unknown): Promise<void> {
  const result = await save;
  if (kindOf(result) === 'Response' && !(result as Response).ok) throw new Error('Not saved');
}

/** Makes the user's edits in the store, tells the app of them, and tells the user how they ended. */
export class Editor {
  readonly #services: Services<BoardOptions>;
  readonly #store: EventStore;
  readonly #notice: Notice;
  readonly #announce: (text: string) => void;

  constructor(
    services: Services<BoardOptions>,
    store: EventStore,
    notice: Notice,
    announce: (text: string) => void,
  ) {
    this.#services = services;
    this.#store = store;
    this.#notice = notice;
    this.#announce = announce;
  }

  get #wording(): Wording {
    return new Wording(this.#services.settings.options);
  }

  /** Returns false if the app cancelled it. */
  change(instance: EventInstance, placement: Placement): boolean {
    const { host, settings } = this.#services;
    const { options } = settings;
    const previous = instance.raw;
    const event = edited(instance, placement, options.groups, options);
    if (!emit(host, 'beforeeventchange', { event, previous })) return false;
    const source = this.#store.sourceOf(instance);
    const edit = source.edit(instance, event);
    const wording = this.#wording;
    // Said first, so that a `revert()` in the app's listener has the last word.
    this.#announce(wording.phrase('eventChanged', { event: wording.event(instance, placement) }));
    emit(host, 'eventchange', { event, previous, ...this.#actionsOf(edit, instance) });
    // The listener may have changed the new object.
    source.refresh(edit);
    return true;
  }

  delete(instance: EventInstance): void {
    const { host } = this.#services;
    const event = instance.raw;
    if (!emit(host, 'beforeeventdelete', { event })) return;
    const edit = this.#store.sourceOf(instance).edit(instance, undefined);
    const wording = this.#wording;
    this.#announce(wording.phrase('eventDeleted', { event: wording.event(instance) }));
    emit(host, 'eventdelete', { event, ...this.#actionsOf(edit, instance) });
  }

  #actionsOf(edit: Edit, instance: EventInstance): SaveActions {
    const source = this.#store.sourceOf(instance);
    const putBackText = (): string => {
      const { options } = this.#services.settings;
      const event = source.latestOf(edit);
      const place = placeOf(event, options);
      if (!event || !place) return '';
      const wording = this.#wording;
      const title = titleOf(event);
      return wording.phrase('eventPutBack', {
        event: wording.event({ ...instance, title }, place),
      });
    };
    return {
      revert: () => {
        if (source.revert(edit)) this.#notice.showFailure(putBackText(), edit.key, false);
      },
      waitUntil: (save) => {
        if (typeof (save as Partial<PromiseLike<unknown>> | undefined)?.then !== 'function') {
          this.#services.settings.warnFor('waitUntil')(kindOf(save), 'is not a promise');
          return;
        }
        source.waitUntil(edit, outcomeOf(save), () => {
          const text = `${this.#wording.phrase('saveFailed')} ${putBackText()}`;
          this.#notice.showFailure(text.trim(), edit.key, true);
        });
      },
    };
  }
}
