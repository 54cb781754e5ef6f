import { DaySchedule, type ScheduleEvent } from 'day-picker-element/react/schedule';
import { useState } from 'react';

interface Meeting extends ScheduleEvent {
  id: number;
  start: string;
  guests: number;
}

const initial: Meeting[] = [{ id: 1, title: 'Review', start: '2026-03-03T09:00', guests: 4 }];

export function Meetings() {
  const [meetings, setMeetings] = useState(initial);
  const [frozen, setFrozen] = useState(false);
  const [guests, setGuests] = useState(0);

  return (
    <>
      <DaySchedule
        aria-label="Meetings"
        view="week"
        date="2026-03-03"
        editable
        events={meetings}
        onEventClick={({ detail }) => setGuests(detail.event.guests)}
        onEventChange={({ detail: { event } }) => {
          if (!frozen) setMeetings(meetings.map((each) => (each.id === event.id ? event : each)));
        }}
      />
      <button id="restart" onClick={() => setMeetings(initial)}>
        Reset
      </button>
      <button id="freeze" onClick={() => setFrozen(!frozen)}>
        Ignore edits
      </button>
      <pre id="model">{JSON.stringify(meetings)}</pre>
      <pre id="guests">{guests}</pre>
      <DaySchedule
        id="uncontrolled"
        aria-label="Drafts"
        date="2026-03-03"
        editable
        defaultEvents={[...initial]}
      />
    </>
  );
}

/** Never run: the build fails if an expected error does not occur. */
export const mistakes = () => [
  // @ts-expect-error A view is given by its name.
  <DaySchedule view={7} />,
  // @ts-expect-error A meeting has no room.
  <DaySchedule events={initial} constrain={({ event }) => event?.room} />,
  // @ts-expect-error The bare tag is checked too.
  <day-schedule events={[{ start: '2026-03-03', room: 1 }]} snap="often" />,
];
