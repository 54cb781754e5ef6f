import { describeElements } from '../manifest/manifest.js';

/** Signal Forms, like HTML, spell this one in lower case. */
const ALIASES = { readOnly: ['readonly'] };

const propertiesOf = ({ members }) =>
  members.filter(({ kind, readonly }) => kind === 'field' && !readonly).map(({ name }) => name);

const setters = (element, property) =>
  [property, ...(ALIASES[property] ?? [])].map(
    (input) => `@Input() set ${input}(value: InputOf<${element.name}, '${property}'>) {
      Reflect.set(this.element, '${property}', value);
    }`,
  );

function inputsClass(element, base) {
  const inherited = base ? propertiesOf(base) : [];
  const own = propertiesOf(element).filter((name) => !inherited.includes(name));
  return `@Directive()
    export abstract class ${element.name}Inputs extends ${base ? `${base.name}Inputs` : 'DayControl'} {
      ${own.flatMap((property) => setters(element, property)).join('\n')}
    }`;
}

/** The source of an input for each property that the elements declare. */
export function inputsSource() {
  const elements = describeElements();
  const [picker, field] = ['day-picker', 'day-field'].map((tag) =>
    elements.find(({ tagName }) => tagName === tag),
  );
  return `// Written by \`npm run angular\`, from the elements' properties.
    import { Directive, Input } from '@angular/core';
    import type { DayField, DayPicker } from '../../elements.js';
    import { DayControl } from './day-control.js';
    import type { InputOf } from './input-of.js';

    ${inputsClass(picker)}

    ${inputsClass(field, picker)}`;
}
