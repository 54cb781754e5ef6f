import 'day-picker-element/field';
import { mount } from 'svelte';
import BookingForm from './BookingForm.svelte';
import TimeForm from './TimeForm.svelte';

mount(location.search === '?times' ? TimeForm : BookingForm, {
  target: document.querySelector('main')!,
});
