import type { ObjectDirective } from 'vue';
import type { DayField } from '../field/day-field.js';

/**
 * Give it what `v-model` has, and `null` will clear unreadable text too. `v-model` alone takes such a
 * field for empty, and writes nothing.
 */
export const vClearOnNull: ObjectDirective<DayField, string | null | undefined> = {
  mounted(field) {
    field.addEventListener('validitychange', () => {
      // The model must leave `null` with the first text, or the next `null` would be no change.
      const hasText = field.validity.badInput || (field.validity.valueMissing && !field.required);
      if (hasText && !field.value) field.dispatchEvent(new Event('input'));
    });
  },
  updated(field, { value, oldValue }) {
    if (value == null && oldValue != null) field.value = null;
  },
};
