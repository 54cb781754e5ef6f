import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import 'day-picker-element/schedule';
import type { DayScheduleEventMap, ScheduleEvent } from 'day-picker-element/schedule';

interface Meeting extends ScheduleEvent {
  id: number;
  start: string;
  guests: number;
}

type Events = DayScheduleEventMap<Meeting>;

@Component({
  selector: 'app-root',
  imports: [JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <day-schedule
      aria-label="Meetings"
      view="week"
      date="2026-03-03"
      editable
      [events]="meetings()"
      (eventclick)="open($event)"
      (eventchange)="keep($event)"
    />
    <button id="restart" (click)="meetings.set(initial)">Reset</button>
    <pre id="model">{{ meetings() | json }}</pre>
    <pre id="guests">{{ guests() }}</pre>
  `,
})
export class MeetingPlan {
  readonly initial: Meeting[] = [{ id: 1, title: 'Review', start: '2026-03-03T09:00', guests: 4 }];
  readonly meetings = signal(this.initial);
  readonly guests = signal(0);

  open(click: Event) {
    this.guests.set((click as Events['eventclick']).detail.event.guests);
  }

  keep(change: Event) {
    const { event } = (change as Events['eventchange']).detail;
    this.meetings.update((all) => all.map((each) => (each.id === event.id ? event : each)));
  }
}
