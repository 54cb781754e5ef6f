import { html, type TemplateResult } from 'lit';
import { words } from '../element/dom.js';
import { canDelete, canEdit, type EventInstance } from '../events/event-instance.js';
import type { BoardOptions } from './board-properties.js';
import type { Wording } from './wording.js';

/** The ids of the texts that describe an event's keys, for `aria-describedby`. */
export const hintIdsOf = (instance: EventInstance, options: BoardOptions): string | false =>
  words(
    canEdit(instance, options.editable) && 'edit-hint',
    canDelete(instance, options.deletable) && 'delete-hint',
  ) || false;

export const renderHints = (wording: Wording): TemplateResult =>
  html`<div id="edit-hint" hidden .textContent=${wording.phrase('editHint')}></div>
    <div id="delete-hint" hidden .textContent=${wording.phrase('deleteHint')}></div>`;
