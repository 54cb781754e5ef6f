import { element } from './element.js';
import { buildForm, readForm, reconcile } from './playground-form.js';
import { describe, labelOf, markupOf } from './playground-markup.js';
import { sourceView } from './source-view.js';

const form = document.querySelector('#options');
const preview = document.querySelector('#preview');
const showSource = sourceView(document.querySelector('#workbench .source'));

function showValue() {
  document.querySelector('#value').value = `value = "${preview.lastChild.value}"`;
}

/** The element is made anew, so that it is exactly what the HTML would give. */
function update() {
  const description = describe(readForm(form));
  const { tag, attributes } = description;
  const control = element(tag);
  for (const [name, value] of Object.entries(attributes))
    control.setAttribute(name, value === true ? '' : value);
  if (attributes.lang) import(`../../dist/messages/${attributes.lang}.js`);
  preview.replaceChildren(element('label', { htmlFor: control.id }, labelOf(description)), control);
  showSource(markupOf(description));
  showValue();
}

export function startPlayground() {
  buildForm(form);
  form.addEventListener('input', ({ target }) => {
    reconcile(form, target);
    update();
  });
  preview.addEventListener('input', showValue);
  update();
}
