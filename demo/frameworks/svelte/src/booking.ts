import { validate, type Matcher } from 'day-picker-element/dates';

export interface Booking {
  stay: string | null;
  due: string | null;
}

export const initial: Booking = { stay: '2026-03-09/2026-03-11', due: '2026-03-02' };
export const suggested: Booking = { stay: '2026-06-15/2026-06-19', due: '2026-06-01' };
export const cleared: Booking = { stay: null, due: null };

export const sundays: Matcher = { dayOfWeek: 0 };

export const errorOfDue = (due: string | null) =>
  validate(due, { required: true, disabledDays: sundays })?.error;
