import type { Matcher } from 'day-picker-element';
import type * as svelte from 'svelte';

declare global {
  const mount: typeof svelte.mount;
  const BookingForm: svelte.Component;
  const booking: { due: string | null };
  const sundays: Matcher;
}
