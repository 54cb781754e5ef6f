<script lang="ts">
  import { cleared, errorOfDue, initial, suggested, sundays } from './booking';

  let booking = $state({ ...initial });
  let locked = $state(false);
  const heard = $state<string[]>([]);
  const error = $derived(errorOfDue(booking.due));
</script>

<form onreset={() => (booking = { ...initial })}>
  <day-picker
    value={booking.stay}
    defaultValue={initial.stay}
    oninput={(event) => (booking.stay = event.currentTarget.value)}
    aria-label="Stay"
    name="stay"
    mode="range"
    disabledDays={sundays}
    disabled={locked}
    onselect={(event) => heard.push(event.detail.value)}
  >
    <small slot="day-2026-03-14">€90</small>
  </day-picker>
  <label for="due">Pay by</label>
  <day-field
    id="due"
    value={booking.due}
    defaultValue={initial.due}
    oninput={(event) => (booking.due = event.currentTarget.value)}
    onvaliditychange={(event) => event.currentTarget.validity.badInput && (booking.due ??= '')}
    name="due"
    disabledDays={sundays}
    disabled={locked}
    required
  ></day-field>
  <p id="error">{error}</p>
  <button id="suggest" type="button" onclick={() => (booking = { ...suggested })}>Suggest</button>
  <button id="clear" type="button" onclick={() => (booking = { ...cleared })}>Clear</button>
  <button id="restart" type="reset">Reset</button>
  <button id="lock" type="button" onclick={() => (locked = !locked)}>Lock or unlock</button>
  <pre id="model">{JSON.stringify(booking)}</pre>
  <pre id="heard">{heard.join('\n')}</pre>
</form>
