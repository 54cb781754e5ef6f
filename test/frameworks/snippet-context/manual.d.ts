import type * as ours from 'day-picker-element/react';

interface Meeting {
  id: number;
  start: string;
}

declare global {
  const DayPicker: typeof ours.DayPicker;
  const data: FormData;
  const request: Request;
  const meetings: Meeting[];
  const range: ours.DateRange | undefined;
  function setMeetings(update: (meetings: Meeting[]) => Meeting[]): void;
  function setRange(range: ours.DateRange | undefined): void;
  function save(meeting: Meeting): Promise<void>;
}
