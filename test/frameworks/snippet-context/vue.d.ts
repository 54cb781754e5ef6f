import type { Matcher } from 'day-picker-element';
import type * as vue from 'vue';

declare global {
  const computed: typeof vue.computed;
  const createApp: typeof vue.createApp;
  const BookingForm: vue.Component;
  const booking: { due: string | null };
  const sundays: Matcher;
}
