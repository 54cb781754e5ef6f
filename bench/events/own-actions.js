// Runs in the page: what only our elements are timed on. The driver sends a step's `mouse` or `key`.
import { fleet, mounting, newBox, rootIn, showsFirstGroups, titlesIn } from './actions.js';
import { START, groupsOf, isoDay, jobs, leases, meetings } from './data.js';

const STEPS = 22;

const groupWeek = () => ({
  view: 'group-week',
  groups: groupsOf(20),
  events: meetings(1000, 7).map((event, index) => ({ ...event, group: String(index % 20) })),
});

function* scrollingGroupWeek(subject) {
  const box = newBox();
  subject.mount(box, { date: isoDay(START), ...groupWeek() });
  yield { isSetUp: true };
  const scroller = rootIn(box).querySelector('[part~=grid]');
  for (let step = 0; step < STEPS; step++) {
    const before = scroller.scrollLeft;
    const act = () => scroller.scrollBy({ left: 100, top: 10, behavior: 'instant' });
    yield { act, isDone: () => scroller.scrollLeft > before };
  }
  box.remove();
}

function* dragging(subject, options) {
  const box = newBox();
  subject.mount(box, { date: isoDay(START), ...options });
  yield { isSetUp: true };
  const root = rootIn(box);
  const [tile, x, y] = [...root.querySelectorAll('[data-id]')]
    .map((each) => {
      const { left, top, width, height } = each.getBoundingClientRect();
      return [each, left + width / 2, top + height / 2];
    })
    .find(([each, x, y]) => y > 200 && y < 300 && each.contains(root.elementFromPoint(x, y)));
  const place = () => {
    const dragged = root.querySelector(`[data-id="${tile.dataset.id}"][part~=editing]`);
    return dragged?.getBoundingClientRect().top;
  };
  yield { isSetUp: true, mouse: ['move', x, y] };
  yield { isSetUp: true, mouse: ['down'] };
  for (let step = 1; step <= STEPS; step++) {
    const before = place();
    const mouse = ['move', 150 + (step % 7) * 150, y + (1 + (step % 6)) * 40];
    yield { mouse, isDone: () => place() !== undefined && place() !== before };
  }
  yield { isSetUp: true, mouse: ['up'] };
  box.remove();
}

/** Times `move` on the large timeline. Each step must bring other time or other events into view. */
const inTimeline = (move) =>
  function* (subject) {
    const box = newBox();
    subject.mount(box, { date: isoDay(START), ...fleet(10_000, 1000) });
    yield { isSetUp: true };
    const scroller = [...rootIn(box).querySelectorAll('*')].find(
      (each) => each.scrollHeight > 10_000 && /auto|scroll/.test(getComputedStyle(each).overflowY),
    );
    const view = () => JSON.stringify([box.firstChild.visibleRange, [...titlesIn(box)]]);
    for (let step = 0; step < STEPS; step++) {
      const before = view();
      yield { act: () => move(scroller, step), isDone: () => view() !== before };
    }
    box.remove();
  };

const scroll = (scroller) => scroller.scrollBy({ left: 20, top: 100, behavior: 'instant' });

function zoom(scroller, step) {
  const deltaY = step < STEPS / 2 ? -10 : 10;
  const init = { deltaY, clientX: 700, clientY: 400, ctrlKey: true };
  scroller.dispatchEvent(new WheelEvent('wheel', { ...init, bubbles: true, cancelable: true }));
}

const mountYears = (count) =>
  mounting(
    5,
    () => ({ view: 'week', events: meetings(count, (count / 10_000) * 365) }),
    (box) => titlesIn(box).size > 50,
  );

const mountFleet = (count) => mounting(5, () => fleet(count, count / 10), showsFirstGroups);

const mountLeases = (count) =>
  mounting(
    5,
    () => ({ view: 'month', events: leases(count) }),
    (box) => titlesIn(box).size > 1,
  );

const mountAgenda = (count) =>
  mounting(
    5,
    () => ({ view: 'agenda', events: meetings(count, 30) }),
    (box) => titlesIn(box).size > 10,
  );

/** Moves an event by a day, with the keys, in a timeline whose one row has all the events. */
const editingInRow = (count) =>
  function* (subject) {
    const box = newBox();
    subject.mount(box, { date: isoDay(START), groups: groupsOf(1), events: jobs(count, 1) });
    const timeline = box.firstChild;
    let changes = 0;
    timeline.addEventListener('eventchange', () => changes++);
    yield { isSetUp: true, act: () => timeline.scrollToEvent('0') };
    yield {
      isSetUp: true,
      act: () => rootIn(box).querySelector('[data-id="0"]').focus(),
    };
    for (let step = 1; step <= 5; step++) {
      yield { isSetUp: true, key: 'Space' };
      yield { isSetUp: true, key: step % 2 ? 'PageDown' : 'PageUp' };
      yield { key: 'Enter', isDone: () => changes === step };
    }
    box.remove();
  };

export const ownActions = {
  'day-schedule': {
    'A step of a drag, in a week of 200': (subject) =>
      dragging(subject, { view: 'week', events: meetings(200, 7) }),
    'Mount a week by group, 20 groups and 1,000 events': mounting(
      5,
      groupWeek,
      (box) => titlesIn(box).size > 50,
    ),
    'A frame of scrolling, in that week by group': scrollingGroupWeek,
    'A step of a drag, in that week by group': (subject) => dragging(subject, groupWeek()),
    'Mount a week, 10,000 loaded': mountYears(10_000),
    'Mount a week, 100,000 loaded': mountYears(100_000),
    'Mount a month under 2,000 events that last years': mountLeases(2000),
    'Mount a month under 20,000 events that last years': mountLeases(20_000),
    'Mount an agenda month of 10,000': mountAgenda(10_000),
    'Mount an agenda month of 100,000': mountAgenda(100_000),
  },
  'day-timeline': {
    'A frame of scrolling, 1,000 groups and 10,000 events': inTimeline(scroll),
    'A frame of zooming, in the same': inTimeline(zoom),
    'Mount a timeline, 1,000 groups and 10,000 events': mountFleet(10_000),
    'Mount a timeline, 10,000 groups and 100,000 events': mountFleet(100_000),
    'One edit in a row of 3,000 events': editingInRow(3000),
    'One edit in a row of 30,000 events': editingInRow(30_000),
  },
};
