<script setup lang="ts">
import type { DateRange } from 'day-picker-element';
import { ref } from 'vue';

const stay = ref<DateRange | undefined>({ from: new Date(2026, 2, 9), to: new Date(2026, 2, 11) });
</script>

<template>
  <day-picker
    aria-label="Stay"
    mode="range"
    :selected="stay"
    @select="stay = $event.detail.selected"
  />
  <p id="days">{{ stay?.from?.getDate() }} to {{ stay?.to?.getDate() }}</p>
</template>
