import 'day-picker-element/field';
import { createApp } from 'vue';
import BookingForm from './BookingForm.vue';

createApp(BookingForm).mount('main');
