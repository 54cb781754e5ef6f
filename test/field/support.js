import { click, press, type } from '../support/input.js';
import { mount, ownInputs, part, parts, settled } from '../support/page.js';

/** A field between two other controls of a form. Today is Wednesday, 10 June 2026. */
export const mountField = (attributes = '', properties = {}, content = '') =>
  mount(
    `<form>
      <input id="before" aria-label="Before" />
      <label for="field">Arrival</label>
      <day-field id="field" name="arrival" today="2026-06-10" ${attributes}>${content}</day-field>
      <input id="after" aria-label="After" />
      <button id="send">Send</button>
    </form>`,
    properties,
  );

export const byId = (id) => document.getElementById(id);

export const texts = (field) => parts(field, 'input').map((input) => input.value);

const isShown = (element) => !!element?.getClientRects().length;

/** The error on show, or `""`. */
export const errorOf = (field) =>
  isShown(part(field, 'error')) ? part(field, 'error').textContent.trim() : '';

export const isOpen = (field) => isShown(part(field, 'popup'));

/** The first part name of what has focus in the element, with a range's inputs told apart. */
export function focusedPart(element) {
  const own = ownInputs(element);
  if (own.includes(document.activeElement))
    return own.length === 1 ? 'input' : ['start', 'end'][own.indexOf(document.activeElement)];
  const names = [...(element.shadowRoot.activeElement?.part ?? [])];
  return ['start', 'end', 'previous', 'next'].find((name) => names.includes(name)) ?? names[0];
}

/** Replaces an input's text by keyboard, and stays in the input. */
export async function retype(field, text, name = 'input') {
  const input = part(field, name);
  input.focus();
  if (input.value) await press('Control+a', 'Backspace');
  await type(text);
  await settled(field);
}

/** Replaces an input's text, and leaves the field for the control after it. */
export async function enter(field, text, name) {
  await retype(field, text, name);
  await leave(field);
}

export async function leave(field) {
  byId('after').focus();
  await settled(field);
}

/** Pastes over an input's text, through the clipboard. */
export async function paste(field, text, name = 'input') {
  const source = byId('before');
  source.value = text;
  source.focus();
  await press('Control+a', 'Control+c');
  part(field, name).focus();
  await press('Control+a', 'Control+v');
  await settled(field);
}

export async function open(field) {
  await click(part(field, 'trigger'));
  await settled(field);
}

export const typesOf = (events) => events.map((event) => event.type);

/** A list that fills with the entries of each submission. The page stays where it is. */
export function submissionsOf(form) {
  const submissions = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submissions.push([...new FormData(form, event.submitter)]);
  });
  return submissions;
}
