import { DayField, DayPicker } from 'day-picker-element/react';
import { book } from './actions';

export default function Page() {
  return (
    <form action={book}>
      <div>
        <DayPicker
          aria-label="Stay"
          mode="range"
          startName="arrive"
          endName="leave"
          defaultValue="2026-08-10/2026-08-14"
          minNights={2}
          required
        />
      </div>
      <p>
        <label htmlFor="due">Pay by</label>{' '}
        <DayField id="due" name="due" min="2026-01-01" required />
      </p>
      <button id="send">Book</button>
    </form>
  );
}
