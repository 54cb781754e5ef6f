// For each element, properties that draw all that it can, and steps that fire all of its events.
import { drawn, eventOf, GROUPS, IN_VIEW, LATER, MEETING, pressOnEvent, slotAt } from './boards.js';
import { click, day, eventually, hover, movePointerAway, part, press, TODAY } from './support.js';

const pickerTour = {
  properties: {
    mode: 'range',
    today: TODAY,
    captionLayout: 'dropdown',
    showWeekNumber: true,
    showOutsideDays: true,
    disabledDays: '2026-03-20',
    hiddenDays: '2026-03-21',
    modifiers: { booked: '2026-03-10' },
    maxNights: 5,
    required: true,
    clearable: true,
    renderDay: () => 'Free',
  },
  slots: ['header', 'footer', 'day-2026-03-25'],
  steps: (element) => ({
    'failing validation': () => element.reportValidity(),
    opening: () => element.localName === 'day-field' && click(part(element, 'trigger')),
    'clicking a week': () => click(part(element, 'week-number')),
    'clicking a first day': () => click(day(element, '2026-03-10')),
    'pointing at a day': () => hover(day(element, '2026-03-12')),
    'pointing away': movePointerAway,
    'clicking next': () => click(part(element, 'next')),
    'clicking previous': () => click(part(element, 'previous')),
    'clicking a last day': () => click(day(element, '2026-03-13')),
  }),
};

const BOARD_PROPERTIES = {
  groups: GROUPS,
  events: [
    { ...MEETING, modifiers: 'booked' },
    { ...MEETING, id: 2, group: 2 },
    { ...MEETING, id: 3, group: 2 },
    { id: 4, start: '2026-03-03T13:00', end: '2026-03-03T14:00', background: true },
  ],
  editable: true,
  selectable: true,
  businessHours: '08:00-17:00',
  disabledDays: '2026-03-07',
  constrain: ({ start }) => !start.includes('T09:30'),
};

const BOARD_SLOTS = ['toolbar-start', 'toolbar-end', 'event-2'];

const assign = (element, properties) => () => drawn(Object.assign(element, properties));

function editingSteps(element) {
  const later = LATER[element.localName];
  return {
    'clicking an event': () => click(eventOf(element)),
    'picking an event up': () => pressOnEvent(element, 'Space'),
    'dropping it later': () => press(later, 'Enter'),
    'moving it to a refused time': () => pressOnEvent(element, 'Space', later),
    'putting it back': () => press('Escape'),
    'extending a selection': () => {
      slotAt(element, `${TODAY}T08:00`).focus();
      return press(`Shift+${later}`);
    },
    'selecting it': () => press('Enter'),
    'clicking next': () => click(part(element, 'next')),
    'clicking previous': () => click(part(element, 'previous')),
  };
}

function loadingSteps(element) {
  let fail;
  return {
    'asking a source': () => {
      element.events = () => new Promise((_, reject) => (fail = reject));
      return eventually(() => fail);
    },
    'hearing its failure': () => {
      fail(new Error('Offline'));
      return drawn(element);
    },
  };
}

const scheduleTour = {
  properties: {
    ...BOARD_PROPERTIES,
    ...IN_VIEW['day-schedule'],
    showWeekNumber: true,
    renderDay: () => 'Free',
  },
  slots: BOARD_SLOTS,
  steps: (element) => ({
    ...editingSteps(element),
    'showing groups': assign(element, { view: 'groups' }),
    'showing the agenda': assign(element, { view: 'agenda' }),
    'showing a full month': assign(element, {
      view: 'month',
      events: Array.from({ length: 20 }, (_, id) => ({ ...MEETING, id })),
    }),
    'opening a day': () => click(part(element, 'more')),
    'closing it': () => press('Escape'),
    ...loadingSteps(element),
  }),
};

const timelineTour = {
  properties: {
    ...BOARD_PROPERTIES,
    ...IN_VIEW['day-timeline'],
    groups: [...GROUPS, { id: 'floor', title: 'Floor' }, { id: 'c', parent: 'floor' }],
    markers: [{ time: `${TODAY}T12:00`, label: 'Noon' }],
    renderGroupEnd: () => 'Free',
  },
  slots: BOARD_SLOTS,
  steps: (element) => ({
    ...editingSteps(element),
    'pointing at a slot': () => hover(slotAt(element, `${TODAY}T12:00`)),
    'folding a group': () => click(part(element, 'fold')),
    'showing crowded weeks': assign(element, {
      start: '2026-03-01',
      end: '2026-03-15',
      events: Array.from({ length: 40 }, (_, id) => ({ id, start: MEETING.start, group: 'a' })),
    }),
    ...loadingSteps(element),
  }),
};

export const TOURS = {
  'day-picker': pickerTour,
  'day-field': pickerTour,
  'day-schedule': scheduleTour,
  'day-timeline': timelineTour,
};
