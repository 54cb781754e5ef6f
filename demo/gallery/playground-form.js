import { element } from './element.js';
import { groups, options, samples } from './playground-options.js';

function controlOf({
  name,
  type,
  choices,
  fallback,
  initial = '',
  min = '',
  max = '',
  placeholder = '',
}) {
  if (!choices)
    return element('input', {
      name,
      type,
      min,
      max,
      placeholder,
      value: initial,
      spellcheck: false,
    });
  const entries = choices.map((value) => new Option(value, value, false, value === initial));
  if (fallback) entries.unshift(new Option(fallback, ''));
  return element('select', { name }, ...entries);
}

const labelOf = (option) =>
  element('label', {}, element('span', {}, option.label ?? option.name), controlOf(option));

export function buildForm(form) {
  for (const [title, members] of Object.entries(groups)) {
    form.append(element('fieldset', {}, element('legend', {}, title), ...members.map(labelOf)));
  }
}

/** Keeps the mode one that the element has, and the value in the shape of that mode. */
export function reconcile(form, changed) {
  const { tag, mode, value } = form.elements;
  const before = mode.value;
  const multiple = mode.querySelector('[value=multiple]');
  multiple.disabled = tag.value === 'day-field';
  if (multiple.disabled && multiple.selected) mode.value = '';
  if (changed === mode || mode.value !== before) value.value = samples[mode.value];
}

/** Hides the options that do not apply, and returns those that are set. A flag is `true`. */
export function readForm(form) {
  const chosen = {};
  for (const { name, type, when } of options) {
    const control = form.elements[name];
    const applies = when?.(chosen) ?? true;
    const value = type === 'checkbox' ? control.checked : control.value.trim();
    control.closest('label').hidden = !applies;
    if (applies && value) chosen[name] = value;
  }
  return chosen;
}
