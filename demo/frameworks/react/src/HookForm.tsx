import { DayField, DayPicker } from 'day-picker-element/react';
import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { errorOfDue, initial, sundays, type Booking } from './booking';
import { Panel } from './Panel';

export function HookForm() {
  const { control, formState, handleSubmit, register, reset, setValue, watch } = useForm({
    defaultValues: initial,
    mode: 'onChange',
  });
  const [locked, setLocked] = useState(false);
  const [heard, setHeard] = useState<string[]>([]);
  const [sent, setSent] = useState<Booking>();

  function setBooking({ stay, due }: Booking) {
    setValue('stay', stay);
    setValue('due', due, { shouldValidate: true });
  }

  return (
    <form
      noValidate
      onSubmit={handleSubmit(setSent)}
      onReset={(event) => {
        event.preventDefault();
        reset();
      }}
    >
      <Controller
        control={control}
        name="stay"
        render={({ field }) => (
          <DayPicker
            {...field}
            aria-label="Stay"
            mode="range"
            onSelect={(event) => setHeard([...heard, event.detail.value])}
            disabledDays={sundays}
            disabled={locked}
          >
            <small slot="day-2026-03-14">€90</small>
          </DayPicker>
        )}
      />
      <label htmlFor="due">Pay by</label>
      <DayField
        {...register('due', { validate: errorOfDue })}
        id="due"
        disabledDays={sundays}
        disabled={locked}
        required
      />
      <Panel
        booking={watch()}
        error={formState.errors.due?.message}
        heard={heard}
        onSet={setBooking}
        onLock={() => setLocked(!locked)}
      />
      <p id="touched">{Object.keys(formState.touchedFields).join(' ')}</p>
      <button id="send">Send</button>
      <pre id="sent">{JSON.stringify(sent)}</pre>
    </form>
  );
}
