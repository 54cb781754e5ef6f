// Asks TypeScript's checker rather than the syntax, so that inherited members are listed too.
import { descriptionOf, parseNamedTag, tagsOf } from './jsdoc.js';
import { membersOf } from './members.js';
import { checker, exportsOf, isOurs, resolveAlias } from './source.js';

const DEFINING_MODULES = {
  'day-picker': 'dist/index.js',
  'day-field': 'dist/field.js',
  'day-schedule': 'dist/schedule.js',
  'day-timeline': 'dist/timeline.js',
};
const CLASSES_MODULE = 'dist/elements.js';

/** A class and its bases in this package, the furthest base first. */
function lineage(symbol) {
  const [base] = checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes();
  return base && isOurs(base.symbol.valueDeclaration)
    ? [...lineage(base.symbol), symbol]
    : [symbol];
}

/** Keeps the last item of each name. */
const merge = (items) => [...new Map(items.map((item) => [item.name, item])).values()];

function describeElement(symbol) {
  const classes = lineage(symbol);
  const tagged = (tag) => merge(classes.flatMap((each) => tagsOf(each, tag)).map(parseNamedTag));
  // A class's `@attr` adds an attribute, or replaces the description of an inherited one.
  const stated = tagged('attr');
  const members = merge(classes.flatMap((each) => membersOf(each))).map((member) => ({
    ...member,
    description: (stated.find(({ name }) => name === member.attribute) ?? member).description,
  }));
  const attributes = members
    .filter((member) => member.attribute)
    .map(({ attribute, name, type, description, ...member }) => ({
      name: attribute,
      fieldName: name,
      type,
      default: member.default,
      description,
    }));
  return {
    kind: 'class',
    name: symbol.name,
    description: descriptionOf(symbol),
    customElement: true,
    tagName: tagsOf(symbol, 'tag')[0],
    attributes: [
      ...attributes,
      ...stated.filter(({ name }) => !attributes.some((each) => each.name === name)),
    ],
    members,
    events: tagged('fires').map((event) => ({ ...event, type: event.type ?? { text: 'Event' } })),
    slots: tagged('slot'),
    cssParts: tagged('csspart'),
    cssStates: tagged('cssstate'),
    cssProperties: tagged('cssprop').map(({ type, ...property }) => ({
      ...property,
      syntax: type?.text,
    })),
  };
}

const placeOf = (symbol) => Object.keys(DEFINING_MODULES).indexOf(tagsOf(symbol, 'tag')[0]);

/** The description of each element: its attributes, members, events and styling hooks. */
export const describeElements = () =>
  exportsOf(CLASSES_MODULE)
    .map(resolveAlias)
    .filter((symbol) => tagsOf(symbol, 'tag').length > 0)
    .toSorted((a, b) => placeOf(a) - placeOf(b))
    .map(describeElement);

export function manifestOf(elements) {
  const module = (path, declarations, exports) => ({
    kind: 'javascript-module',
    path,
    declarations,
    exports,
  });
  const reference = ({ name }) => ({ name, module: CLASSES_MODULE });
  const classExport = (element) => ({
    kind: 'js',
    name: element.name,
    declaration: reference(element),
  });
  const definition = (element) => ({
    kind: 'custom-element-definition',
    name: element.tagName,
    declaration: reference(element),
  });
  return {
    schemaVersion: '2.1.0',
    modules: [
      module(CLASSES_MODULE, elements, elements.map(classExport)),
      ...elements.map((element) =>
        module(DEFINING_MODULES[element.tagName], [], [classExport(element), definition(element)]),
      ),
    ],
  };
}
