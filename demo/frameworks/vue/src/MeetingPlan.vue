<script setup lang="ts">
import type { ScheduleEvent } from 'day-picker-element/schedule';
import 'day-picker-element/schedule';
import { ref } from 'vue';

interface Meeting extends ScheduleEvent {
  id: number;
  start: string;
  guests: number;
}

const initial: Meeting[] = [{ id: 1, title: 'Review', start: '2026-03-03T09:00', guests: 4 }];
const meetings = ref(initial);
const guests = ref(0);

function keep(event: Meeting) {
  meetings.value = meetings.value.map((each) => (each.id === event.id ? event : each));
}
</script>

<template>
  <day-schedule
    aria-label="Meetings"
    view="week"
    date="2026-03-03"
    snap="15"
    editable
    :events="meetings"
    @eventclick="guests = $event.detail.event.guests"
    @eventchange="keep($event.detail.event)"
  />
  <button id="restart" @click="meetings = initial">Reset</button>
  <pre id="model">{{ JSON.stringify(meetings) }}</pre>
  <pre id="guests">{{ guests }}</pre>
</template>
