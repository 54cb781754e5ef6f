<!-- Never run: svelte-check fails if a type differs, or if an expected error does not occur. -->
<script lang="ts">
  import type { DateRange, DayField, Mode } from 'day-picker-element/field';
  import type { SvelteHTMLElements } from 'svelte/elements';

  let field = $state<DayField>();
  let text = $state('');
  let day = $state<Date>();
  let days = $state<Date[]>();
  let range = $state<DateRange>();
  let { mode }: { mode: Mode } = $props();

  // Markup has no way to expect an error.
  const refused: SvelteHTMLElements['day-picker'][] = [
    // @ts-expect-error There is no such mode.
    { mode: 'week' },
    // @ts-expect-error There is no such property.
    { disabledDay: 'sun' },
    // @ts-expect-error Only the field has a format.
    { format: { month: 'long' } },
    // @ts-expect-error An item needs its days.
    { availability: [{ minNights: 2 }] },
    // @ts-expect-error A range is not one date.
    { mode: 'range', selected: new Date() },
    // @ts-expect-error The attribute would be "false", which turns it on.
    { 'fixed-weeks': false },
    // @ts-expect-error The attribute would be "[object Object]".
    { 'disabled-days': { dayOfWeek: 0 } },
    // @ts-expect-error The event has the mode's shape.
    { mode: 'range', onselect: (event) => (day = event.detail.selected) },
  ];
  // @ts-expect-error A view is given by its name.
  const schedule: SvelteHTMLElements['day-schedule'] = { view: 7 };
  // @ts-expect-error A marker needs a time.
  const timeline: SvelteHTMLElements['day-timeline'] = { markers: [{ label: 'Audit' }] };
</script>

<day-picker number-of-months="2" minNights={2} show-outside-days readonly class="wide"></day-picker>
<day-picker disabled-days="sun" caption-layout="dropdown" fixedWeeks={false}></day-picker>
<day-picker month={new Date()} onmonthchange={(event) => (text = event.detail.month)}></day-picker>
<day-picker selected={day} onselect={(event) => (day = event.detail.selected)}></day-picker>
<day-picker mode="multiple" selected={days} onselect={(event) => (days = event.detail.selected)}
></day-picker>
<day-field mode="range" selected={range} onselect={(event) => (range = event.detail.selected)}
></day-field>
<day-picker {mode} value={text} oninput={(event) => (text = event.currentTarget.value)}></day-picker>
<day-field bind:this={field} placeholder="Date" ontoggle={(event) => (text = event.newState)}
></day-field>
<day-schedule view="week" start-time="08:00" onselect={(event) => (text = event.detail.start)}
></day-schedule>
<day-timeline
  start={new Date()}
  min-zoom="120"
  editable
  events={[{ from: '2026-03-03', guests: 4 }]}
  onviewchange={(event) => (text = event.detail.end)}
></day-timeline>
<day-field keep-open hideNotice availability-src="/free.json" onrefuse={(event) => (text = event.detail.message)}
></day-field>
<day-picker
  availability={async ({ from }) => [{ days: from, disabled: true }]}
  onloaderror={(event) => event.currentTarget.reload()}
></day-picker>
<day-schedule
  deletable
  hide-conflicts
  eventOrder={(one, other) => String(one.title).localeCompare(String(other.title))}
  onbeforeeventdelete={(event) => event.preventDefault()}
  oneventdelete={(event) => event.detail.waitUntil(Promise.resolve())}
  onrefuse={(event) => (text = event.detail.message)}
></day-schedule>
<button onclick={() => field?.clear()}>Clear</button>
<button onclick={() => field?.showPicker()}>Open</button>
