<!-- Never run: vue-tsc fails if a type differs, or if an expected error does not occur. -->
<script setup lang="ts">
import type { DateRange, Mode, Selected } from 'day-picker-element';
import { ref, useTemplateRef } from 'vue';

const text = ref('');
const count = ref(2);
const day = ref<Date>();
const days = ref<Date[]>();
const range = ref<DateRange>();
const anything = ref<Selected>();
const mode = ref<Mode>('range');
const field = useTemplateRef('field');
const open = () => field.value?.showPicker();
const save = () => Promise.resolve();
</script>

<template>
  <day-picker number-of-months="2" :min-nights="count" show-outside-days readonly class="wide" />
  <day-picker :month="new Date()" @monthchange="text = $event.detail.month" />
  <day-field ref="field" v-model="text" placeholder="Date" @dblclick="open" />
  <day-field @toggle="text = $event.newState" />
  <day-picker :selected="day" @select="day = $event.detail.selected" />
  <day-picker mode="multiple" :selected="days" @select="days = $event.detail.selected" />
  <day-field mode="range" :selected="range" @select="range = $event.detail.selected" />
  <day-picker mode="range" :selected="anything" @select="anything = $event.detail.selected" />
  <day-picker :mode="mode" :selected="anything" @select="anything = $event.detail.selected" />
  <day-picker mode="range" selected="2026-03-09/2026-03-11" />
  <day-picker mode="range" :selected="null" />
  <day-field
    keep-open
    hide-notice
    availability-src="/free.json"
    @refuse="text = $event.detail.message"
  />
  <day-picker
    :availability="[{ days: 'sun', noStart: true }]"
    @loaderror="$event.target.reload()"
  />
  <day-picker
    :availability="async ({ from }) => [{ days: from, disabled: true }]"
    @dblclick="field?.clear()"
  />

  <!-- @vue-expect-error An item needs its days. -->
  <day-picker :availability="[{ minNights: 2 }]" />
  <!-- @vue-expect-error A range is not one date. -->
  <day-picker mode="range" :selected="day" />
  <!-- @vue-expect-error Without a mode, there is one date. -->
  <day-picker :selected="days" />
  <!-- @vue-expect-error The event has the mode's shape. -->
  <day-picker mode="range" @select="day = $event.detail.selected" />
  <!-- @vue-expect-error A mode that is not known yet may give any shape. -->
  <day-picker :mode="mode" @select="day = $event.detail.selected" />
  <!-- @vue-expect-error There is no such mode. -->
  <day-picker mode="week" />
  <!-- @vue-expect-error A Matcher has no such key. -->
  <day-picker :disabledDays="{ weekday: 0 }" />
  <!-- @vue-expect-error Only the field has a placeholder. -->
  <day-picker :format="{ month: 'long' }" />
  <!-- @vue-expect-error The value is a string. -->
  <day-field v-model="count" />
  <!-- @vue-expect-error So is the event's. -->
  <day-picker @select="count = $event.detail.value" />

  <day-timeline
    :start="day"
    min-zoom="120"
    :events="[{ from: '2026-03-03', guests: 4 }]"
    @eventchange="count = $event.detail.event.guests"
  />
  <day-schedule
    deletable
    hide-conflicts
    :events="[{ from: '2026-03-03', guests: 4 }]"
    :eventOrder="(one, other) => one.guests - other.guests"
    @beforeeventdelete="count = $event.detail.event.guests"
    @eventdelete="$event.detail.waitUntil(save())"
    @refuse="text = $event.detail.message"
  />
  <!-- @vue-expect-error A marker needs a time. -->
  <day-timeline :markers="[{ label: 'Audit' }]" />
</template>
