import type { Services } from '../element/services.js';
import type { Edit } from '../events/edit-history.js';
import { UNAVAILABLE, type Refusal } from '../events/edit-rules.js';
import { edited } from '../events/edit.js';
import { storedEventOf, storedKeyOf, type EventInstance } from '../events/event-instance.js';
import type { EventSource } from '../events/event-source.js';
import type { EventStore } from '../events/event-store.js';
import type { ScheduleEvent } from '../events/event.js';
import { isSamePlace, type Placement } from '../events/placement.js';
import { removeFromSeries } from '../events/recurrence/edit-series.js';
import type { EditScope } from '../events/recurrence/types.js';
import { changedSeries, refusedOccurrence } from '../events/series-edit.js';
import { sourceDetailOf } from '../events/sources.js';
import { kindOf } from '../inputs/kind-of.js';
import { emit, type SaveActions } from './board-events.js';
import type { BoardOptions } from './board-properties.js';
import type { Focus } from './focus.js';
import type { Notice } from './notice.js';
import { Wording, sentence } from './wording.js';

interface EditorParts {
  store: EventStore;
  notice: Notice;
  focus: Focus;
  announce: (text: string) => void;
}

/** What the user asks for. With no `placement`, it is a deletion. */
interface Request {
  instance: EventInstance;
  placement?: Placement;
  scope: EditScope;
}

/** `fetch` resolves whatever the status, so `waitUntil(fetch(…))` would take a 500 for a success. */
async function outcomeOf(save: unknown): Promise<void> {
  const result = await save;
  if (kindOf(result) === 'Response' && !(result as Response).ok) throw new Error('Not saved');
}

const detailOf = ({ instance: { source, occurrence }, scope }: Request) => ({
  ...sourceDetailOf(source),
  ...(occurrence && { scope, recurrenceId: occurrence.recurrenceId }),
});

/** The key of the event or the occurrence that an edit has put in a place. */
const keyAt = (placement: Placement, edit: Edit, source: EventSource): string | undefined =>
  source.collection
    .within(placement)
    .find(
      (each) => storedKeyOf(each) === (edit.addition ?? edit).key && isSamePlace(each, placement),
    )?.key;

/** Makes the user's edits in the store, tells the app of them, and tells the user how they ended. */
export class Editor {
  readonly #services: Services<BoardOptions>;
  readonly #parts: EditorParts;

  constructor(services: Services<BoardOptions>, parts: EditorParts) {
    this.#services = services;
    this.#parts = parts;
  }

  get #wording(): Wording {
    return new Wording(this.#services.settings.options);
  }

  /** It is the app that cancels. Only the other occurrences of a series can still be refused here. */
  change(
    instance: EventInstance,
    placement: Placement,
    scope: EditScope = 'this',
  ): 'changed' | 'cancelled' | Refusal {
    const { options } = this.#services.settings;
    const { occurrence } = instance;
    const change = occurrence
      ? changedSeries(instance, occurrence, placement, scope, options)
      : { event: edited(instance, placement, options.groups, options), added: undefined };
    if (!change.event) return UNAVAILABLE;
    const changesOthers = occurrence && scope !== 'this';
    const other =
      changesOthers && refusedOccurrence(instance, change, this.#parts.store.list, options);
    if (other) {
      const wording = this.#wording;
      return {
        error: other.error,
        reason: `${wording.place(other.placement)}: ${wording.refusal(other)}`,
      };
    }
    const isKept = this.#replace({ instance, placement, scope }, change.event, change.added);
    return isKept ? 'changed' : 'cancelled';
  }

  delete(instance: EventInstance, scope: EditScope = 'this'): void {
    const { host, settings } = this.#services;
    const { occurrence } = instance;
    const request = { instance, scope };
    const rest =
      occurrence &&
      removeFromSeries(occurrence.series, occurrence.recurrenceId, scope, settings.options).event;
    if (rest) {
      this.#replace(request, rest);
      return;
    }
    const source = this.#parts.store.sourceOf(instance);
    const detail = { event: storedEventOf(instance), ...detailOf(request) };
    if (!emit(host, 'beforeeventdelete', detail)) return;
    const edit = source.edit(instance, undefined);
    this.#announce(request);
    emit(host, 'eventdelete', { ...detail, ...this.#actionsOf(edit, source, instance) });
  }

  /** Returns false if the app cancelled it. */
  #replace(request: Request, event: ScheduleEvent, added?: ScheduleEvent): boolean {
    const { host } = this.#services;
    const { store, focus } = this.#parts;
    const { instance, placement } = request;
    const source = store.sourceOf(instance);
    const previous = storedEventOf(instance);
    const detail = { event, previous, ...(added && { added }), ...detailOf(request) };
    if (!emit(host, 'beforeeventchange', detail)) return false;
    const edit = source.edit(instance, event, added);
    const key =
      (instance.occurrence && placement && keyAt(placement, edit, source)) ?? instance.key;
    focus.rekey(instance.key, key);
    // Said first, so that a `revert()` in the app's listener has the last word.
    this.#announce(request);
    emit(host, 'eventchange', { ...detail, ...this.#actionsOf(edit, source, instance, key) });
    // The listener may have changed the new object.
    source.refresh(edit);
    return true;
  }

  #announce({ instance, placement, scope }: Request): void {
    const wording = this.#wording;
    const others = instance.occurrence && scope !== 'this' && wording.scope(scope);
    const event = sentence(wording.event(instance, placement), others);
    this.#parts.announce(wording.phrase(placement ? 'eventChanged' : 'eventDeleted', { event }));
  }

  /** `key` is the one that the instance has after the edit. */
  #actionsOf(
    edit: Edit,
    source: EventSource,
    instance: EventInstance,
    key = instance.key,
  ): SaveActions {
    const { notice, focus } = this.#parts;
    const tellOfReturn = (failure?: string): void => {
      const wording = this.#wording;
      const event = source.latestOf(edit);
      const restored = instance.occurrence
        ? source.collection.instanceOf(instance.key)
        : event && source.collection.preview(event);
      const putBack =
        restored && wording.phrase('eventPutBack', { event: wording.event(restored) });
      if (restored) focus.rekey(key, instance.key);
      const text = [failure, putBack].filter(Boolean).join(' ');
      notice.showFailure(text, restored ? instance.key : key, !!failure);
    };
    return {
      revert: () => {
        if (source.revert(edit)) tellOfReturn();
      },
      waitUntil: (save) => {
        if (typeof (save as Partial<PromiseLike<unknown>> | undefined)?.then !== 'function') {
          this.#services.settings.warnFor('waitUntil')(kindOf(save), 'is not a promise');
          return;
        }
        source.waitUntil(edit, outcomeOf(save), () =>
          tellOfReturn(this.#wording.phrase('saveFailed')),
        );
      },
    };
  }
}
