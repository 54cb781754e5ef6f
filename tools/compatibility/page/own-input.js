import {
  attempt,
  enterText,
  formData,
  mountMarkup,
  nextFrame,
  note,
  PICKER_TAGS,
  TODAY,
  validityFlags,
} from './support.js';

/** Each has the page's inputs, and a value for the element to be given. */
const CASES = [
  ['<input name="due" type="date" value="2026-03-05">', '2026-03-14'],
  ['<input name="due" type="text" value="2026-03-05">', '2026-03-14'],
  ['<input name="due" type="date" required>', '2026-03-14'],
  ['<input name="due" type="date" min="2026-03-04" max="2026-03-10">', '2026-03-14'],
  ['<input name="due" type="date" value="2026-03-05" disabled>', '2026-03-14'],
  ['<input name="due" type="date" value="2026-03-05" readonly>', '2026-03-14'],
  ['<input name="due" type="month" value="2026-03">', '2026-05-01'],
  ['<input name="due" type="week" value="2026-W11">', '2026-03-16'],
  [
    '<input name="from" type="date" value="2026-03-05"><input name="to" type="date" value="2026-03-08">',
    '2026-03-14/2026-03-20',
  ],
];

const stateOf = (element) => ({
  value: element.value,
  formData: formData(document.forms.form),
  isValid: document.forms.form.checkValidity(),
  errors: element.willValidate ? validityFlags(element) : [],
});

async function observeCase(tag, inputs, value) {
  const subject = `<${tag}>${inputs}`;
  const element = await mountMarkup(`<${tag} today="${TODAY}">${inputs}</${tag}>`);
  note(subject, stateOf(element));
  element.value = value;
  note(`${subject} given ${value}`, stateOf(element));
  document.forms.form.reset();
  await nextFrame();
  note(`${subject} after a reset`, element.value);
}

async function observeTyping() {
  const field = await mountMarkup('<day-field><input name="due" type="date"></day-field>');
  const input = field.querySelector('input');
  await enterText(input, 'March 14, 2026');
  note("<day-field> typing in the page's input", { ...stateOf(field), text: input.value });
  input.value = '2026-03-20';
  await nextFrame();
  note("<day-field> setting the value of the page's input", field.value);
}

/** What an element takes from the page's own input, and what the form then sends. */
export async function observeOwnInput() {
  for (const tag of PICKER_TAGS) {
    for (const [inputs, value] of CASES)
      await attempt(`<${tag}>${inputs}`, () => observeCase(tag, inputs, value));
  }
  await attempt("typing in the page's input", observeTyping);
}
