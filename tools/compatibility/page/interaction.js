import {
  attempt,
  click,
  day,
  facts,
  hover,
  inside,
  mount,
  movePointerAway,
  nextFrame,
  note,
  part,
  TODAY,
} from './support.js';

/** Turns on everything that draws something. */
export const EVERYTHING = {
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
  renderDay: () => 'Free',
};

/** Named steps that between them fire every event. */
export const tour = (element) =>
  Object.entries({
    'failing validation': () => element.reportValidity(),
    opening: () => element.localName === 'day-field' && click(part(element, 'trigger')),
    'clicking a week': () => click(part(element, 'week-number')),
    'clicking a first day': () => click(day(element, '2026-03-10')),
    'pointing at a day': () => hover(day(element, '2026-03-12')),
    'pointing away': movePointerAway,
    'clicking next': () => click(part(element, 'next')),
    'clicking previous': () => click(part(element, 'previous')),
    'clicking a last day': () => click(day(element, '2026-03-13')),
  });

/** A browser also reports a hover when days move under a resting pointer, at a time of its choosing. */
export const isByChance = (step, event) =>
  event.type === 'dayhover' && !step.startsWith('pointing');

function noteWhatIsDrawn(element, { tagName: tag, cssStates, cssProperties }) {
  for (const node of inside(element)) {
    for (const name of node.part) facts.add(`<${tag}> draws part ${name}`);
    if (node.localName === 'slot' && node.name) facts.add(`<${tag}> draws slot ${node.name}`);
  }
  const rules = element.shadowRoot.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules]);
  const css = rules.map((rule) => rule.cssText).join('');
  for (const { name } of cssProperties) {
    if (new RegExp(`var\\(\\s*${name}\\s*[,)]`).test(css)) facts.add(`<${tag}> reads ${name}`);
  }
  return cssStates.map(({ name }) => name).filter((name) => element.matches(`:state(${name})`));
}

async function observeTour(described) {
  const { tagName: tag, events } = described;
  await movePointerAway();
  const element = await mount(tag, EVERYTHING);
  element.innerHTML = ['header', 'footer', 'day-2026-03-25']
    .map((name) => `<span slot="${name}">Text</span>`)
    .join('');
  await nextFrame();

  let step = '';
  const subject = () => `<${tag}> ${step}:`;
  for (const type of [...events.map(({ name }) => name), 'invalid']) {
    element.addEventListener(type, (event) => {
      if (!step || isByChance(step, event)) return;
      const { bubbles, cancelable, composed, detail, newState } = event;
      note(`<${tag}> ${type}`, { bubbles, cancelable, composed });
      facts.add(`${subject()} fires ${type}`);
      if (detail) note(`${subject()} ${type} detail`, detail);
      if (newState) note(`${subject()} ${type} newState`, newState);
    });
  }
  for (const [name, run] of tour(element)) {
    step = name;
    await run();
    await nextFrame();
    for (const state of noteWhatIsDrawn(element, described))
      facts.add(`${subject()} has state ${state}`);
    note(`${subject()} value`, element.value);
  }
}

/** Events, parts, slots, states and custom properties, as a user chooses a range. */
export async function observeInteraction(elements) {
  for (const described of elements)
    await attempt(`<${described.tagName}> tour`, () => observeTour(described));
}
