import ts from 'typescript';
import { cssFeatures } from './css.js';
import { isKnown } from './data.js';

const SELECTOR_METHODS = ['closest', 'matches', 'querySelector', 'querySelectorAll'];
const EVENT_TARGETS = ['Element', 'HTMLElement', 'Document', 'Window'];

const eventFeatures = (type) => EVENT_TARGETS.map((target) => `api.${target}.${type}_event`);

const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Where MDN files a member of what TypeScript calls `ReadonlyArray` or `PromiseConstructor`. */
function memberFeatures(typeName, member) {
  if (
    /^CSSStyle(Declaration|Properties)$/.test(typeName) &&
    isKnown(`css.properties.${kebab(member)}`)
  )
    return [`css.properties.${kebab(member)}`];
  const owner = typeName
    .replace(/^Readonly|Constructor$/, '')
    .replace('IteratorObject', 'Iterator');
  return [
    `api.${owner}.${member}`,
    `api.${owner}.${member}_static`,
    `javascript.builtins.${owner}.${member}`,
    `javascript.builtins.Intl.${owner}.${member}`,
  ];
}

/** A template's text, with `filler` for each expression and its lines where they were. */
function textOf(template, filler) {
  if (!ts.isTemplateExpression(template)) return template.text;
  const spans = template.templateSpans.map(({ expression, literal }) => {
    const breaks = expression.getFullText().replace(/[^\n]/g, '');
    return filler + breaks + literal.text;
  });
  return template.head.text + spans.join('');
}

function htmlFeatures(text) {
  return [...text.matchAll(/<([a-z][\w-]*)([^>]*)>/g)].flatMap(([, tag, attributes]) => [
    `html.elements.${tag}`,
    ...[...attributes.replace(/"[^"]*"/g, '').matchAll(/\s([@.?]?)([\w-]+)/g)].flatMap(
      ([, sign, name]) =>
        sign === '@'
          ? eventFeatures(name)
          : [
              `html.global_attributes.${name}`,
              `html.elements.${tag}.${name}`,
              `api.HTMLElement.${name}`,
            ],
    ),
  ]);
}

function scriptFeatureFinder(program) {
  const checker = program.getTypeChecker();
  const isPlatform = (symbol) =>
    symbol?.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));

  /** The names of a type's parts and bases, so that a cast or a subclass hides nothing. */
  function platformNamesOf(type) {
    if (type.isUnionOrIntersection()) return type.types.flatMap(platformNamesOf);
    const apparent = checker.getApparentType(type);
    if (apparent.isUnionOrIntersection()) return platformNamesOf(apparent);
    const declared = apparent.target ?? apparent;
    const own = isPlatform(apparent.symbol) ? [apparent.symbol.name] : [];
    const bases = declared.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
    return [...own, ...bases.flatMap(platformNamesOf)];
  }

  function featuresOfMember(owner, member) {
    const names = platformNamesOf(checker.getTypeAtLocation(owner));
    if (ts.isIdentifier(owner) && isPlatform(checker.getSymbolAtLocation(owner)))
      names.push(owner.text);
    const global = names.includes('Window') ? [`api.${member}`] : [];
    return [...global, ...names.flatMap((name) => memberFeatures(name, member))];
  }

  function featuresOfReference(node) {
    if (ts.isPropertyAccessExpression(node))
      return featuresOfMember(node.expression, node.name.text);
    if (ts.isElementAccessExpression(node) && ts.isStringLiteral(node.argumentExpression))
      return featuresOfMember(node.expression, node.argumentExpression.text);
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      return featuresOfMember(node.parent, (node.propertyName ?? node.name).getText());
    const isGlobal =
      ts.isIdentifier(node) &&
      node.parent.name !== node &&
      node.parent.propertyName !== node &&
      isPlatform(checker.getSymbolAtLocation(node));
    return isGlobal
      ? ['api', 'api.Window', 'javascript.builtins'].map((area) => `${area}.${node.text}`)
      : [];
  }

  /** The options that a call passes, and the events and selectors that it names. */
  function featuresOfCall(node) {
    const args = node.arguments ?? [];
    const callees = featuresOfReference(node.expression).map((callee) =>
      ts.isNewExpression(node) ? `${callee}.${callee.split('.').at(-1)}` : callee,
    );
    const options = args
      .filter(ts.isObjectLiteralExpression)
      .flatMap(({ properties }) => properties.flatMap(({ name }) => name?.text ?? []))
      .flatMap((name) => [
        `options_${name}_parameter`,
        `options_parameter.options_${name}_parameter`,
      ]);
    const features = callees.flatMap((callee) => options.map((option) => `${callee}.${option}`));

    const method = node.expression.name?.text ?? node.expression.text;
    const text = args[0] && ts.isStringLiteralLike(args[0]) ? args[0].text : undefined;
    if (text && method === 'addEventListener') features.push(...eventFeatures(text));
    if (text && method === 'setProperty') features.push(`css.properties.${text}`);
    if (text && SELECTOR_METHODS.includes(method) && callees.length > 0)
      features.push(...cssFeatures(text, 'selectorList').map(({ feature }) => feature));
    return features;
  }

  return (node) =>
    ts.isCallExpression(node) || ts.isNewExpression(node)
      ? featuresOfCall(node)
      : featuresOfReference(node);
}

/** Every use of a feature that MDN has data for, as `{ feature, file, line }`. */
export function featuresUsedIn(program) {
  const scriptFeatures = scriptFeatureFinder(program);
  const uses = [];

  function visit(node) {
    if (ts.isInterfaceDeclaration(node) || ts.isPartOfTypeNode(node)) return;
    const source = node.getSourceFile();
    const first = source.getLineAndCharacterOfPosition(node.getStart()).line;
    const add = (feature, line = 1) => {
      if (isKnown(feature)) uses.push({ feature, file: source.fileName, line: first + line });
    };
    const tag = ts.isTaggedTemplateExpression(node) && node.tag.getText();
    if (tag === 'css') {
      // An expression is a value, some declarations or some rules. A CSS comment can replace any of them.
      const text = textOf(node.template, '/**/');
      // A template that is one value or a few declarations has no braces.
      const context = text.includes('{')
        ? 'stylesheet'
        : /:/.test(text)
          ? 'declarationList'
          : 'value';
      for (const { feature, line } of cssFeatures(text, context)) add(feature, line);
    } else {
      const features =
        tag === 'html' ? htmlFeatures(textOf(node.template, '""')) : scriptFeatures(node);
      for (const feature of features) add(feature);
    }
    ts.forEachChild(node, visit);
  }

  for (const name of program.getRootFileNames()) visit(program.getSourceFile(name));
  return uses;
}
