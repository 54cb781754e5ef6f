<script setup lang="ts">
import { ref } from 'vue';

const date = ref<Date | undefined>(new Date('2026-03-10T00:00Z'));
const text = ref('');

const postpone = () => (date.value &&= new Date(date.value.getTime() + 30 * 60_000));
</script>

<template>
  <day-picker
    aria-label="Meeting"
    granularity="minute"
    time-layout="list"
    time-zone="Asia/Tokyo"
    business-hours="mon-fri 9-12; sat 10-12"
    :selected="date"
    @select="date = $event.detail.selected"
  />
  <day-field v-model="text" aria-label="Deadline" granularity="minute" time-zone="Asia/Tokyo" />
  <p id="date">{{ date?.toISOString() }}</p>
  <p id="text">{{ text }}</p>
  <button id="later" @click="postpone">Later</button>
</template>
