import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { EVERYTHING, isByChance, tour } from './interaction.js';
import { attempt, facts, movePointerAway, nextFrame } from './support.js';

const HANDLERS = [
  'onBeforeSelect',
  'onChange',
  'onDayClick',
  'onDayFocus',
  'onDayHover',
  'onInvalid',
  'onMonthChange',
  'onSelect',
  'onToggle',
  'onWeekClick',
];

async function observeComponent(name, component) {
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
    root.render(createElement(component, { ...EVERYTHING, ...Object.fromEntries(handlers), ref })),
  );
  await element.updateComplete;
  await nextFrame();
  for (const [each, run] of tour(element)) {
    step = each;
    await run();
    await nextFrame();
  }
  step = undefined;
  root.unmount();
}

export async function observeReact(components) {
  for (const name of ['DayPicker', 'DayField'])
    await attempt(`React ${name}`, () => observeComponent(name, components[name]));
}
