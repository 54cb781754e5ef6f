import { DayTimeline, type ScheduleEvent } from 'day-picker-element/react/schedule';
import { useState } from 'react';

interface Stay extends ScheduleEvent {
  id: number;
  guests: number;
}

const rooms = [{ id: 101 }, { id: 102 }];
const initial: Stay[] = [{ id: 1, title: 'Choir', from: '2026-03-03', group: 101, guests: 4 }];

export function Rooms() {
  const [stays, setStays] = useState(initial);
  const [view, setView] = useState({ start: '2026-03-01', end: '2026-03-08' });

  return (
    <>
      <DayTimeline
        aria-label="Rooms"
        editable
        groups={rooms}
        events={stays}
        {...view}
        onViewChange={({ detail: { start, end } }) => setView({ start, end })}
        onEventChange={({ detail: { event } }) => setStays([event])}
      />
      <button id="april" onClick={() => setView({ start: '2026-04-01', end: '2026-05-01' })}>
        April
      </button>
      <pre id="model">{stays.map(({ group, guests }) => `${guests} in ${group}`)}</pre>
      <pre id="start">{view.start.slice(0, 10)}</pre>
    </>
  );
}

/** Never run: the build fails if an expected error does not occur. */
export const mistakes = () => [
  // @ts-expect-error Only the schedule has views.
  <DayTimeline view="week" start={new Date()} />,
  // @ts-expect-error A marker needs a time.
  <day-timeline markers={[{ label: 'Audit' }]} />,
];
