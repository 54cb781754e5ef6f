import { attempt, facts, inside, mount, movePointerAway, nextFrame, note } from './support.js';
import { TOURS } from './tours.js';

/**
 * Whether an event is no promised result of its step. A browser reports a hover when days move under
 * a resting pointer, and may scroll a timeline to show what has focus.
 */
export const isByChance = (step, { type }) =>
  (type === 'dayhover' && !step.startsWith('pointing')) ||
  (type === 'viewchange' && !/^showing|next$|previous$/.test(step));

/** Notes parts, slots and custom properties, and returns the states that match. */
function noteWhatIsDrawn(element, { tagName: tag, cssParts, cssStates, cssProperties }) {
  const isPublic = (part) => part === 'booked' || cssParts.some(({ name }) => name === part);
  for (const node of inside(element)) {
    for (const name of node.part) {
      if (isPublic(name)) facts.add(`<${tag}> draws part ${name}`);
    }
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
  const { properties, slots, steps } = TOURS[tag];
  const element = await mount(tag, properties);
  element.innerHTML = slots.map((name) => `<span slot="${name}">Text</span>`).join('');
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
  for (const [name, run] of Object.entries(steps(element))) {
    step = name;
    await run();
    await nextFrame();
    for (const state of noteWhatIsDrawn(element, described))
      facts.add(`${subject()} has state ${state}`);
    if ('value' in element) note(`${subject()} value`, element.value);
  }
}

/** Events, parts, slots, states and custom properties, as a user takes each element's tour. */
export async function observeInteraction(elements) {
  for (const described of elements)
    await attempt(`<${described.tagName}> tour`, () => observeTour(described));
}
