import 'day-picker-element/field';
import { mount } from 'svelte';
import BookingForm from './BookingForm.svelte';

mount(BookingForm, { target: document.querySelector('main')! });
