import 'day-picker-element/field';
import { type Component, createApp } from 'vue';
import BookingForm from './BookingForm.vue';
import DateRangePicker from './DateRangePicker.vue';
import MeetingPlan from './MeetingPlan.vue';

const pages: Record<string, Component> = { '?dates': DateRangePicker, '?schedule': MeetingPlan };

createApp(pages[location.search] ?? BookingForm).mount('main');
