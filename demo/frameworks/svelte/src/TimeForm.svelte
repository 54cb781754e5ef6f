<script lang="ts">
  let date = $state<Date | undefined>(new Date('2026-03-10T00:00Z'));
  let text = $state('');

  const postpone = () => (date &&= new Date(date.getTime() + 30 * 60_000));
</script>

<day-picker
  aria-label="Meeting"
  granularity="minute"
  time-layout="list"
  time-zone="Asia/Tokyo"
  business-hours="mon-fri 9-12; sat 10-12"
  selected={date}
  onselect={(event) => (date = event.detail.selected)}
></day-picker>
<day-field
  aria-label="Deadline"
  granularity="minute"
  time-zone="Asia/Tokyo"
  value={text}
  oninput={(event) => (text = event.currentTarget.value)}
></day-field>
<p id="date">{date?.toISOString()}</p>
<p id="text">{text}</p>
<button id="later" onclick={postpone}>Later</button>
