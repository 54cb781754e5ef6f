import type { EventMessages } from './event-messages.js';
import type { FieldMessages } from './field-messages.js';
import type { PickerMessages } from './picker-messages.js';

/** Any of the sentences of any element, by key. */
export type Messages = Partial<PickerMessages & FieldMessages & EventMessages>;
