import 'day-picker-element/field';
import { useState } from 'react';
import { errorOfDue, initial, sundays } from './booking';
import { Panel } from './Panel';

export function BareTags() {
  const [booking, setBooking] = useState(initial);
  const [locked, setLocked] = useState(false);
  const [heard, setHeard] = useState<string[]>([]);

  return (
    <form
      onReset={(event) => {
        // The browser would empty the elements after React has set them.
        event.preventDefault();
        setBooking(initial);
      }}
    >
      <day-picker
        aria-label="Stay"
        name="stay"
        mode="range"
        value={booking.stay}
        onChange={(event) => setBooking({ ...booking, stay: event.target.value })}
        onselect={(event) => setHeard([...heard, event.detail.value])}
        disabledDays={sundays}
        disabled={locked}
      >
        <small slot="day-2026-03-14">€90</small>
      </day-picker>
      <label htmlFor="due">Pay by</label>
      <day-field
        id="due"
        name="due"
        value={booking.due}
        onChange={(event) => setBooking({ ...booking, due: event.target.value })}
        disabledDays={sundays}
        disabled={locked}
        required
      />
      <Panel
        booking={booking}
        error={errorOfDue(booking.due)}
        heard={heard}
        onSet={setBooking}
        onLock={() => setLocked(!locked)}
      />
    </form>
  );
}
