import { element } from './element.js';
import { buildForm, readForm, reconcile } from './playground-form.js';
import { describe, labelOf, markupOf } from './playground-markup.js';
import { colorScheme } from './scheme.js';
import { sourceView } from './source-view.js';

const form = document.querySelector('#options');
const preview = document.querySelector('#preview');
const showSource = sourceView(document.querySelector('#workbench .source'));

/** The month that the user has paged to, if a new element would not show it. */
function pagedMonth(control) {
  const fresh = control.cloneNode();
  fresh.value = control.value;
  return control.localName === 'day-picker' && control.month !== fresh.month && control.month;
}

function showMarkup() {
  const month = pagedMonth(preview.lastChild);
  showSource(markupOf(describe({ ...readForm(form), ...(month && { month }) }), colorScheme()));
}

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
  showMarkup();
  showValue();
}

export function startPlayground() {
  buildForm(form);
  form.addEventListener('input', ({ target }) => {
    reconcile(form, target);
    update();
  });
  preview.addEventListener('input', ({ target }) => {
    form.elements.value.value = target.value;
    showValue();
    showMarkup();
  });
  preview.addEventListener('monthchange', showMarkup);
  document.addEventListener('schemechange', showMarkup);
  update();
}
