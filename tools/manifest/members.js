import ts from 'typescript';
import { descriptionOf, tagsOf } from './jsdoc.js';
import { checker, isOurs } from './source.js';

// Lifecycle callbacks and retyped DOM methods are public to TypeScript, but are not our API.
const PLUMBING = /Callback$|^(add|remove)EventListener$/;

function isPublic(symbol) {
  const [declaration] = symbol.declarations;
  return (
    isOurs(declaration) &&
    !ts.isComputedPropertyName(declaration.name) &&
    !ts.isPrivateIdentifier(declaration.name) &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !PLUMBING.test(symbol.name) &&
    tagsOf(symbol, 'internal').length === 0
  );
}

/** One entry of a declaration in a table of properties. */
const entryOf = ({ initializer }, key) =>
  initializer?.properties?.find(({ name }) => name?.text === key)?.initializer;

/** The type as its author wrote it, else as it is inferred. */
function typeOf(declaration, inferred) {
  const given = entryOf(declaration, 'as')?.typeArguments[0].getText();
  const text =
    (given && `Optional<${given}>`) ??
    declaration.type?.getText() ??
    checker.typeToString(inferred, undefined, ts.TypeFormatFlags.NoTruncation);
  return { text: text.replace(/\s+/g, ' ').replace(/^\| /, '') };
}

function describeMethod(symbol) {
  const [declaration] = symbol.declarations;
  return {
    kind: 'method',
    parameters: declaration.parameters.map((parameter) => ({
      name: parameter.name.getText(),
      type: typeOf(parameter, checker.getTypeAtLocation(parameter)),
      rest: parameter.dotDotDotToken && true,
      optional: checker.isOptionalParameter(parameter) || undefined,
    })),
    return: {
      type: typeOf(declaration, checker.getSignatureFromDeclaration(declaration).getReturnType()),
    },
  };
}

function attributeOf(name, declaration) {
  const entry = entryOf(declaration, 'attribute');
  return entry && (entry.text ?? name.replace(/[A-Z]/g, '-$&').toLowerCase());
}

function describeField(symbol) {
  const declaration = symbol.declarations.find(ts.isGetAccessor) ?? symbol.declarations[0];
  const readonly = ts.isGetAccessor(declaration)
    ? !symbol.declarations.some(ts.isSetAccessor)
    : Boolean(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly);
  return {
    kind: 'field',
    type: typeOf(declaration, checker.getTypeOfSymbol(symbol)),
    readonly: readonly || undefined,
    default: tagsOf(symbol, 'default')[0],
    attribute: attributeOf(symbol.name, declaration) ?? tagsOf(symbol, 'attr')[0]?.split(/\s/)[0],
  };
}

/** The public fields and methods of a class, its own and those of its bases in this package. */
export const membersOf = (classSymbol) =>
  checker
    .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(classSymbol))
    .filter(isPublic)
    .map((symbol) => ({
      name: symbol.name,
      description: descriptionOf(symbol),
      ...(symbol.flags & ts.SymbolFlags.Method ? describeMethod(symbol) : describeField(symbol)),
    }));
