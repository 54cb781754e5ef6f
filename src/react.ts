'use client';

import './field.js';
import type { DayField as DayFieldElement, DayPicker as DayPickerElement } from './field.js';
import type { DayFieldProps, DayPickerProps } from './frameworks/react/props.js';
import { wrap } from './frameworks/react/wrap.js';

/** A calendar in which to choose a day, several days or a range. */
export const DayPicker = wrap<DayPickerProps>('day-picker', 'DayPicker');

/** A text input for a date or a range, with a button that opens the calendar. */
export const DayField = wrap<DayFieldProps>('day-field', 'DayField');

export type { DayFieldElement, DayFieldProps, DayPickerElement, DayPickerProps };
export type * from './types.js';
