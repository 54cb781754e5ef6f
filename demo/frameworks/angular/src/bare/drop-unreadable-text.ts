import type { DayField } from 'day-picker-element/field';

/** Angular writes '' for null, and that leaves unreadable text in place. */
export function dropUnreadableText(field: DayField) {
  if (field.validity.badInput) field.value = null;
}
