import 'day-picker-element/field';
import { type Component, createApp } from 'vue';
import BookingForm from './BookingForm.vue';
import DateRangePicker from './DateRangePicker.vue';
import MeetingPlan from './MeetingPlan.vue';
import TimeForm from './TimeForm.vue';

const pages: Record<string, Component> = {
  '?dates': DateRangePicker,
  '?times': TimeForm,
  '?schedule': MeetingPlan,
};

createApp(pages[location.search] ?? BookingForm).mount('main');
