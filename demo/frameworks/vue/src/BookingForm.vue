<script setup lang="ts">
import { vClearOnNull } from 'day-picker-element/vue';
import { computed, reactive, ref } from 'vue';
import { cleared, errorOfDue, initial, suggested, sundays } from './booking';

const booking = reactive({ ...initial });
const locked = ref(false);
const heard = ref<string[]>([]);
const error = computed(() => errorOfDue(booking.due));
</script>

<template>
  <form @reset.prevent="Object.assign(booking, initial)">
    <day-picker
      v-model="booking.stay"
      aria-label="Stay"
      name="stay"
      mode="range"
      :disabledDays="sundays"
      :disabled="locked"
      @select="heard.push($event.detail.value)"
    >
      <small slot="day-2026-03-14">€90</small>
    </day-picker>
    <label for="due">Pay by</label>
    <day-field
      id="due"
      v-model="booking.due"
      v-clear-on-null="booking.due"
      name="due"
      :disabledDays="sundays"
      :disabled="locked"
      required
    />
    <p id="error">{{ error }}</p>
    <button id="suggest" type="button" @click="Object.assign(booking, suggested)">Suggest</button>
    <button id="clear" type="button" @click="Object.assign(booking, cleared)">Clear</button>
    <button id="restart" type="reset">Reset</button>
    <button id="lock" type="button" @click="locked = !locked">Lock or unlock</button>
    <pre id="model">{{ JSON.stringify(booking) }}</pre>
    <pre id="heard">{{ heard.join('\n') }}</pre>
  </form>
</template>
