import { generate, lexer, parse, walk } from 'css-tree';
import { entryOf, isKnown } from './data.js';

const LINES = ['none', 'underline', 'overline', 'line-through', 'inherit', 'initial', 'unset'];

const isThickness = (node) => !lexer.matchProperty('text-decoration-thickness', node).error;

const has = (values, pattern) => values.some((node) => pattern.test(generate(node)));

/** Forms of a value that came later than their property. A browser drops the whole declaration. */
const LATER_FORMS = {
  'text-decoration': (values) =>
    values
      .filter((node) => !LINES.includes(node.name))
      .map((node) => (isThickness(node) ? 'includes_thickness' : 'includes_color-and-style')),
  'white-space': (values) => (values.length > 1 ? ['shorthand_values'] : []),
  display: (values) => (values.length > 1 ? ['multi-keyword_values'] : []),
  overflow: (values) => (values.length > 1 ? ['multiple_keywords'] : []),
  content: (values) => (has(values, /^\/$/) ? ['alt_text'] : []),
  transition: (values) => (has(values, /^allow-discrete$/) ? ['transition-behavior'] : []),
};

/** Functions are filed under the type that they return, such as `color` or `gradient`. */
const functionFeatures = (name) =>
  ['', ...Object.keys(entryOf('css.types')).map((type) => `${type}.`)].map(
    (type) => `css.types.${type}${name}`,
  );

function unitFeature(unit) {
  const viewport = { d: 'dynamic', l: 'large', s: 'small' }[/^([dls])v/.exec(unit)?.[1]];
  if (viewport) return `css.types.length.viewport_percentage_units_${viewport}`;
  return `css.types.length.${unit.startsWith('cq') ? 'container_query_length_units' : unit}`;
}

function featuresOf(node, { declaration, atrule }) {
  const property = `css.properties.${declaration?.property}`;
  const name = typeof node.name === 'string' ? node.name.toLowerCase() : undefined;
  switch (node.type) {
    case 'Declaration': {
      const own = `css.properties.${node.property}`;
      const forms = LATER_FORMS[node.property]?.(node.value.children?.toArray() ?? []) ?? [];
      return [own, ...forms.map((form) => `${own}.${form}`)];
    }
    case 'Identifier':
      return declaration
        ? [
            `${property}.${name}`,
            `css.types.global_keywords.${name}`,
            `css.types.color.system-color.${name}`,
          ]
        : [];
    case 'Function': {
      const features = [...functionFeatures(name), `${property}.${name}`];
      const isRelative = node.children.first?.name === 'from';
      return isRelative ? [...features, `css.types.color.${name}.relative_syntax`] : features;
    }
    case 'Dimension':
      return [unitFeature(node.unit)];
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      return [`css.selectors.${name}`];
    case 'NestingSelector':
      return ['css.selectors.nesting'];
    case 'Atrule':
      return [`css.at-rules.${name}`];
    case 'Feature':
    case 'FeatureFunction':
      return [`css.at-rules.${atrule.name}.${name ?? node.feature}`];
    case 'FeatureRange':
      return [`css.at-rules.${atrule.name}.range_syntax`];
    default:
      return [];
  }
}

/**
 * The features in a style sheet, or in the `context` that css-tree knows by that name, each with
 * its line. What an `@supports` rule asks for is left out within that rule.
 */
export function cssFeatures(text, context = 'stylesheet') {
  const uses = [];
  const guards = [];
  const isGuard = (node) => node.type === 'Atrule' && node.name === 'supports';
  walk(parse(text, { context, positions: true, parseCustomProperty: true }), {
    enter(node) {
      const features = featuresOf(node, this).filter(isKnown);
      if (isGuard(node))
        guards.push({ isNegated: /^not\b/.test(generate(node.prelude)), asked: [] });
      if (this.atrulePrelude && isGuard(this.atrule)) {
        if (!guards.at(-1).isNegated) guards.at(-1).asked.push(...features);
        return;
      }
      for (const feature of features) {
        if (!guards.some(({ asked }) => asked.includes(feature)))
          uses.push({ feature, line: node.loc.start.line });
      }
    },
    leave(node) {
      if (isGuard(node)) guards.pop();
    },
  });
  return uses;
}
