<!-- Never run: vue-tsc fails if a type differs, or if an expected error does not occur. -->
<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';

const text = ref('');
const count = ref(2);
const field = useTemplateRef('field');
const open = () => field.value?.showPicker();
</script>

<template>
  <day-picker number-of-months="2" :min-nights="count" show-outside-days readonly class="wide" />
  <day-picker :month="new Date()" @monthchange="text = $event.detail.month" />
  <day-field ref="field" v-model="text" placeholder="Date" @dblclick="open" />
  <day-field @toggle="text = $event.newState" />

  <!-- @vue-expect-error There is no such mode. -->
  <day-picker mode="week" />
  <!-- @vue-expect-error A number is not a Matcher. -->
  <day-picker :disabledDays="count" />
  <!-- @vue-expect-error Only the field has a placeholder. -->
  <day-picker :format="{ month: 'long' }" />
  <!-- @vue-expect-error The value is a string. -->
  <day-field v-model="count" />
  <!-- @vue-expect-error So is the event's. -->
  <day-picker @select="count = $event.detail.value" />
</template>
