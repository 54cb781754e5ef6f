import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { isByChance } from './interaction.js';
import { attempt, facts, movePointerAway, nextFrame } from './support.js';
import { TOURS } from './tours.js';

const HANDLERS = [
  'onBeforeEventChange',
  'onBeforeSelect',
  'onChange',
  'onDayClick',
  'onDayFocus',
  'onDayHover',
  'onEventChange',
  'onEventClick',
  'onInvalid',
  'onLoadError',
  'onMonthChange',
  'onSelect',
  'onToggle',
  'onValidityChange',
  'onViewChange',
  'onWeekClick',
];

const TAGS = {
  DayPicker: 'day-picker',
  DayField: 'day-field',
  DaySchedule: 'day-schedule',
  DayTimeline: 'day-timeline',
};

async function observeComponent(name, component) {
  const { properties, steps } = TOURS[TAGS[name]];
  // The tour gives the element other events, which a controlled component would take back.
  const { events, ...others } = properties;
  const props = events ? { ...others, defaultEvents: events } : others;
  await movePointerAway();
  const container = document.createElement('form');
  document.body.replaceChildren(container);
  let step;
  const handlers = HANDLERS.map((handler) => [
    handler,
    (event) => {
      // React would bind some of these names by itself, with an event of its own.
      if (step && event instanceof Event && !isByChance(step, event))
        facts.add(`React ${name} ${step}: calls ${handler} with ${event.type}`);
    },
  ]);
  const root = createRoot(container);
  const element = await new Promise((ref) =>
    root.render(createElement(component, { ...props, ...Object.fromEntries(handlers), ref })),
  );
  await element.updateComplete;
  await nextFrame();
  for (const [each, run] of Object.entries(steps(element))) {
    step = each;
    await run();
    await nextFrame();
  }
  step = undefined;
  root.unmount();
}

export async function observeReact(components) {
  for (const name of Object.keys(TAGS))
    await attempt(`React ${name}`, () => observeComponent(name, components[name]));
}
