/// <reference types="vite/client" />
import type * as dates from 'day-picker-element/dates';
import 'day-picker-element/jsx';
import type * as ours from 'day-picker-element/react';
import type * as react from 'react';
import type * as hookForm from 'react-hook-form';

interface Booking {
  stay: string;
  due: string;
}

declare global {
  const DayField: typeof ours.DayField;
  const DayPicker: typeof ours.DayPicker;
  const validate: typeof dates.validate;
  const Controller: typeof hookForm.Controller;
  const control: hookForm.Control<Booking>;
  const register: hookForm.UseFormRegister<Booking>;
  const booking: Booking;
  const heard: string[];
  const locked: boolean;
  const range: ours.DateRange | undefined;
  const sundays: ours.Matcher;
  const room: string;
  const useCallback: typeof react.useCallback;
  function fetchAvailability(
    room: string,
    from: string,
    to: string,
  ): Promise<{ days: string; disabled: boolean }[]>;
  function setOffline(isOffline: boolean): void;
  function book(data: FormData): Promise<void>;
  function Price(props: { day: string; className: string }): react.ReactNode;
  function setBooking(booking: Booking): void;
  function setHeard(heard: string[]): void;
  function setRange(range: ours.DateRange | undefined): void;
}
