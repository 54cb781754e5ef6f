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

export const NOW = '2026-03-03T10:00:00Z';

export const PICKER_TAGS = ['day-picker', 'day-field'];
export const BOARD_TAGS = ['day-schedule', 'day-timeline'];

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

/** Replaces the page's content with a form of this markup, and returns its first child. */
export async function mountMarkup(markup) {
  document.body.innerHTML = `<form id="form">${markup}</form>`;
  const element = document.forms.form.firstElementChild;
  await element.updateComplete;
  await nextFrame();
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
  target.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { x, y, width, height } = target.getBoundingClientRect();
  await act('mouse', action, x + width / 2, y + height / 2);
}

export const click = (target) => point('click', target);
export const hover = (target) => point('move', target);
export const movePointerAway = () => act('mouse', 'move', 790, 590);

/** Takes keys such as `Enter` or `Shift+ArrowDown`. */
export async function press(...keys) {
  for (const combination of keys) {
    const held = combination.split('+');
    const key = held.pop();
    for (const each of held) await globalThis.drive('keyboard', 'down', each);
    await act('keyboard', 'press', key);
    for (const each of held) await globalThis.drive('keyboard', 'up', each);
  }
}

/** Waits until `read` gives something, as for an announcement or a server's answer. */
export async function eventually(read) {
  const deadline = performance.now() + 5000;
  while (!read() && performance.now() < deadline)
    await new Promise((resolve) => setTimeout(resolve, 20));
  return read();
}

export const formData = (form) => [...new FormData(form)].map((entry) => entry.join('='));

export const validityFlags = ({ validity }) =>
  Object.keys(ValidityState.prototype).filter((flag) => flag !== 'valid' && validity[flag]);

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
