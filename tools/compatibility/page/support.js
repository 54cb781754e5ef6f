/** What was seen, one fact a line. */
export const facts = new Set();

const pad = (number) => String(number).padStart(2, '0');

/** Like JSON, but it tells a `Date` from a string, and `undefined` from `null`. */
export function show(value) {
  if (value instanceof Date)
    return `Date(${value.getFullYear()}-${pad(value.getMonth() + 1)}-${pad(value.getDate())} ${value.getHours()}h)`;
  if (value instanceof Event) return 'an Event';
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (value?.constructor === Object) {
    const entries = Object.entries(value).map(([key, each]) => `${key}: ${show(each)}`);
    return `{ ${entries.sort().join(', ')} }`;
  }
  if (value instanceof Object) return `a ${value.constructor.name}`;
  return JSON.stringify(value) ?? 'undefined';
}

/** Notes each field of an object as a fact of its own, so that more fields may come. */
export function note(subject, value) {
  const fields = value?.constructor === Object ? Object.entries(value) : [];
  if (fields.length === 0) facts.add(`${subject} = ${show(value)}`);
  for (const [key, each] of fields) note(`${subject}.${key}`, each);
}

export const TODAY = '2026-03-03';

export const TAGS = ['day-picker', 'day-field'];

export const nextFrame = () => new Promise(requestAnimationFrame);

/** Replaces the page's content with a form that holds one element. */
export async function mount(tag, properties = {}, attributes = {}) {
  const element = document.createElement(tag);
  for (const [name, text] of Object.entries(attributes)) element.setAttribute(name, text);
  Object.assign(element, properties);
  const form = Object.assign(document.createElement('form'), { id: 'form' });
  form.append(element);
  document.body.replaceChildren(form);
  await element.updateComplete;
  return element;
}

/** The elements in a shadow root, and in those within it. */
export const inside = ({ shadowRoot }) =>
  [...(shadowRoot?.querySelectorAll('*') ?? [])].flatMap((node) => [node, ...inside(node)]);

export const part = (element, name) => inside(element).find((node) => node.part.contains(name));

export const day = (element, iso) =>
  inside(element).find((node) => node.part.contains('day') && node.dataset.date === iso);

/** Real input, through the browser's driver. */
async function act(device, action, ...args) {
  await globalThis.drive(device, action, ...args);
  await nextFrame();
}

async function point(action, target) {
  if (!target) throw new Error(`There is nothing to ${action}.`);
  const { x, y, width, height } = target.getBoundingClientRect();
  await act('mouse', action, x + width / 2, y + height / 2);
}

export const click = (target) => point('click', target);
export const hover = (target) => point('move', target);
export const movePointerAway = () => act('mouse', 'move', 790, 590);
export const press = (key) => act('keyboard', 'press', key);

export async function enterText(input, text) {
  input.focus();
  await act('keyboard', 'sendCharacter', text);
  input.blur();
  await nextFrame();
}

/** A step that fails loses the facts after it, and leaves its reason among today's. */
export async function attempt(name, steps) {
  try {
    await steps();
  } catch (error) {
    facts.add(`FAILED ${name}: ${error.message}`);
  }
}
