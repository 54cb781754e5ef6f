import { cleared, suggested, type Booking } from './booking';

interface Props {
  booking: Booking;
  error: string | undefined;
  heard: string[];
  onSet: (booking: Booking) => void;
  onLock: () => void;
}

/** Changes the model from outside the elements, and shows it. */
export function Panel({ booking, error, heard, onSet, onLock }: Props) {
  return (
    <>
      <p id="error">{error}</p>
      <button type="button" id="suggest" onClick={() => onSet(suggested)}>
        Suggest
      </button>
      <button type="button" id="clear" onClick={() => onSet(cleared)}>
        Clear
      </button>
      <button type="reset" id="restart">
        Reset
      </button>
      <button type="button" id="lock" onClick={onLock}>
        Lock or unlock
      </button>
      <pre id="model">{JSON.stringify(booking)}</pre>
      <pre id="heard">{heard.join('\n')}</pre>
    </>
  );
}
