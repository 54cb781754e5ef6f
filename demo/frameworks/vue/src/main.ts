import 'day-picker-element/field';
import { createApp } from 'vue';
import BookingForm from './BookingForm.vue';
import MeetingPlan from './MeetingPlan.vue';

createApp(location.search === '?schedule' ? MeetingPlan : BookingForm).mount('main');
