'use client';

import { DayField } from 'day-picker-element/react';
import { useState } from 'react';

export default function Controlled() {
  const [due, setDue] = useState('2026-03-05');
  const [paid, setPaid] = useState('');
  return (
    <form>
      <label htmlFor="due">Pay by</label>
      <DayField id="due" name="due" value={due} onChange={(event) => setDue(event.target.value)} />
      <label htmlFor="paid">Paid on</label>
      <DayField onChange={(event) => setPaid(event.target.value)}>
        <input id="paid" name="paid" type="date" />
      </DayField>
      <output id="state">{`${due} ${paid}`}</output>
    </form>
  );
}
