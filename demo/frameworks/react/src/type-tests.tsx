// Never run: `tsc` fails if a type differs, or if an expected error does not occur.
import {
  DayField,
  DayPicker,
  type DateRange,
  type DayFieldElement,
  type DayPickerElement,
  type DayPickerProps,
} from 'day-picker-element/react';
import { DaySchedule } from 'day-picker-element/react/schedule';
import { createRef } from 'react';

type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;

/** Unlike an assignment, this also rejects `any` and `never`. */
declare function exactly<Expected>(): <Actual>(
  actual: Actual,
  ...mismatch: IsSame<Actual, Expected> extends true ? [] : [never]
) => void;

declare const date: Date;
declare const props: DayPickerProps;
const single = exactly<Date | undefined>();
const multiple = exactly<Date[] | undefined>();
const range = exactly<DateRange | undefined>();
const text = exactly<string>();

export const accepted = [
  <DayPicker selected={date} onSelect={(event) => single(event.detail.selected)} />,
  <DayPicker mode="single" selected={null} onSelect={(event) => single(event.detail.selected)} />,
  <DayPicker
    mode="multiple"
    selected={[date, '2026-03-14']}
    onSelect={(event) => multiple(event.detail.selected)}
  />,
  <DayPicker
    mode="range"
    selected={{ from: date }}
    onSelect={(event) => range(event.detail.selected)}
    onBeforeSelect={(event) => range(event.detail.selected)}
  />,
  <DayField mode="range" selected={undefined} onSelect={(event) => range(event.detail.selected)} />,
  <DayPicker mode="custom" selected={[date]} onDayClick={(event) => text(event.detail.day)} />,
  <DayPicker month={date} onMonthChange={(event) => text(event.detail.month)} />,
  <DayPicker disabled={{ before: date }} min="today" form="booking" className="wide" />,
  <DayPicker {...props} ref={createRef<DayPickerElement>()} />,
  <DayField ref={createRef<DayFieldElement>()} onChange={(event) => text(event.target.value)} />,
  <DayPicker renderDay={({ day }) => <b>{day}</b>} />,
  <DayField
    keepOpen
    hideNotice
    availabilitySrc="/free.json"
    onRefuse={(event) => text(event.detail.message)}
  />,
  <DayPicker
    availability={async ({ from }) => [{ days: from, disabled: true }]}
    onLoadError={(event) => event.target.reload()}
  />,
  <DaySchedule
    deletable
    hideConflicts
    events={[{ from: '2026-03-03', guest: 'Ada' }]}
    eventOrder={(one, other) => one.guest.localeCompare(other.guest)}
    renderEvent={({ event }) => <b>{event.guest}</b>}
    onBeforeEventDelete={(event) => text(event.detail.event.guest)}
    onEventDelete={(event) => event.detail.waitUntil(Promise.resolve())}
    onRefuse={(event) => text(event.detail.message)}
  />,
  <DayField onToggle={(event) => text(event.newState)} />,
  <day-field oninvalid={(event) => text(event.target.validationMessage)} />,
  <day-picker numberOfMonths={2} onselect={(event) => text(event.detail.value)} />,
  <day-field
    placeholder="Date"
    ref={createRef<DayFieldElement>()}
    onChange={(event) => text(event.target.value)}
  />,
];

export const rejected = [
  // @ts-expect-error The check itself can fail.
  <DayPicker mode="range" onSelect={(event) => single(event.detail.selected)} />,
  // @ts-expect-error Single mode takes one day.
  <DayPicker selected={[date]} />,
  // @ts-expect-error Multiple mode takes an array.
  <DayPicker mode="multiple" selected={date} />,
  // @ts-expect-error Range mode takes a range.
  <DayPicker mode="range" selected={date} />,
  // @ts-expect-error The field has no multiple mode.
  <DayField mode="multiple" />,
  // @ts-expect-error A length is `minNights` or `minCount`.
  <DayPicker mode="range" min={2} />,
  // @ts-expect-error Only the field has a placeholder.
  <DayPicker placeholder="Date" />,
  // @ts-expect-error Only the field has a popup.
  <DayPicker keepOpen />,
  // @ts-expect-error A getter is not a prop.
  <DayPicker nextMonth="2026-03-01" />,
  // @ts-expect-error Nor is a method.
  <DayPicker goToMonth={() => {}} />,
  // @ts-expect-error A picker is not a field.
  <DayField ref={createRef<DayPickerElement>()} />,
  // @ts-expect-error There is no such mode.
  <day-picker mode="week" />,
  // @ts-expect-error On a bare tag it is `onselect`.
  <day-picker onSelect={() => {}} />,
];
