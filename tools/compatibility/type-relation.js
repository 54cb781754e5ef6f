// Plain assignability is not enough to compare two releases. It lets an optional member vanish, it
// takes a method's parameters either way, and it never matches two classes with private members.
// So this walks both types, and asks the compiler at the leaves.
import ts from 'typescript';

const { ObjectFlags, SignatureKind, SymbolFlags, TypeFlags } = ts;

/** The package hands a value to the app. */
export const READ = 'read';
/** The app hands a value to the package. */
export const WRITE = 'write';

const opposite = (way) => (way === READ ? WRITE : READ);
const fault = (text) => [{ path: [], text }];
const within = (step, faults) => faults.map(({ path, text }) => ({ path: [step, ...path], text }));

export const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const isNullish = (type) => type.flags & (TypeFlags.Null | TypeFlags.Undefined);
const isObject = (type) =>
  type.isIntersection() ? type.types.every(isObject) : type.flags & TypeFlags.Object;
const isGeneric = (type) =>
  type.isIntersection()
    ? type.types.every(isGeneric)
    : type.flags & TypeFlags.InstantiableNonPrimitive;
const isOptional = (symbol) => symbol.flags & SymbolFlags.Optional;
const isForeign = (symbol) =>
  symbol?.declarations?.some((node) => node.getSourceFile().fileName.includes('/node_modules/'));
const isOurClass = (type) =>
  type.isIntersection()
    ? type.types.some(isOurClass)
    : type.symbol?.flags & SymbolFlags.Class && !isForeign(type.symbol);
const isPlatformType = (type) =>
  isForeign(type.symbol) && type.isClassOrInterface() && !(type.objectFlags & ObjectFlags.Mapped);

const hasModifier = (symbol, flags) =>
  symbol.valueDeclaration && ts.getCombinedModifierFlags(symbol.valueDeclaration) & flags;

/** An app cannot name a member that is private or keyed by a symbol. */
const isPublic = (symbol) =>
  !/^(#|__[@#])/.test(symbol.name) && !hasModifier(symbol, ts.ModifierFlags.Private);

function isWritable(symbol) {
  if (ts.getCheckFlags(symbol) & ts.CheckFlags.Readonly) return false;
  if (symbol.flags & SymbolFlags.Accessor) return symbol.flags & SymbolFlags.SetAccessor;
  return symbol.flags & SymbolFlags.Property && !hasModifier(symbol, ts.ModifierFlags.Readonly);
}

/**
 * Returns `compare(before, now, way)`, which lists how the type `now` fails an app that was written
 * for `before`. `mayJoin(before, member)` says whether a union that is read may gain a member.
 */
export function typeRelation(checker, mayJoin) {
  const show = (type) => `\`${checker.typeToString(type)}\``;
  const known = new Map();

  function compare(before, now, way) {
    if (before === now) return [];
    const key = `${before.id} ${now.id} ${way}`;
    if (!known.has(key)) {
      // A type that refers to itself is taken to hold while it is being compared.
      known.set(key, []);
      known.set(key, compareAnew(before, now, way));
    }
    return known.get(key);
  }

  function compareAnew(before, now, way) {
    const changed = () => fault(`was ${show(before)}, and is ${show(now)}`);
    if (before.flags & TypeFlags.Any) return [];
    if (now.flags & TypeFlags.Any) return changed();
    if (way === READ && before.flags & (TypeFlags.Void | TypeFlags.Unknown)) return [];
    if (before.flags & now.flags & TypeFlags.IndexedAccess)
      return compare(before.objectType, now.objectType, way);
    if (before.isUnion() || now.isUnion()) return compareUnions(before, now, way);
    // Each release has type parameters of its own, so only their constraints can be compared.
    if (isGeneric(before) || isGeneric(now)) {
      const bound = (type) =>
        isGeneric(type)
          ? (checker.getBaseConstraintOfType(type) ?? checker.getUnknownType())
          : type;
      return compare(bound(before), bound(now), way);
    }
    if (checker.isArrayType(before) || checker.isArrayType(now)) {
      const [from, to] = way === READ ? [now, before] : [before, now];
      const isMutable = (type) => type.getProperty('push');
      if (!checker.isArrayType(from) || !checker.isArrayType(to)) return changed();
      if (isMutable(to) && !isMutable(from)) return changed();
      return within('[]', compare(before.getNumberIndexType(), now.getNumberIndexType(), way));
    }
    if (!isObject(before) || !isObject(now) || isPlatformType(before)) {
      const fits =
        way === READ
          ? checker.isTypeAssignableTo(now, before)
          : checker.isTypeAssignableTo(before, now);
      return fits ? [] : changed();
    }
    // An app never makes up an element: it only passes on one that it was given.
    return compareObjects(before, now, isOurClass(before) ? READ : way);
  }

  function compareUnions(before, now, way, wayOfObjects = way) {
    const [olds, news] = [membersOf(before), membersOf(now)];
    const holds = (old, member) =>
      compare(old, member, isObject(old) && isObject(member) ? wayOfObjects : way).length === 0;
    // A member that is only read must stay too, or an app's comparison with it stops compiling.
    const lost = olds
      .filter((old) => !(way === READ && isNullish(old)) && !news.includes(old))
      .filter((old) => !news.some((member) => holds(old, member)))
      .flatMap((old) => faultsOfNearest(old, news, wayOfObjects) ?? fault(`has lost ${show(old)}`));
    if (way === WRITE || lost.length > 0) return lost;
    return news
      .filter((member) => !mayJoin(before, member) && !olds.some((old) => holds(old, member)))
      .flatMap((member) => fault(`can now be ${show(member)}`));
  }

  /** What keeps an object from matching the most similar of a union's members. */
  function faultsOfNearest(old, candidates, way) {
    if (!isObject(old)) return undefined;
    const names = old.getProperties().map(({ name }) => name);
    const isSimilar = (member) =>
      names.length === 0 || names.some((name) => member.getProperty(name));
    return candidates
      .filter((member) => isObject(member) && isSimilar(member))
      .map((member) => compare(old, member, way))
      .filter((faults) => faults.every(({ path }) => path.length > 0))
      .sort((one, other) => one.length - other.length)[0];
  }

  function compareObjects(before, now, way) {
    const properties = before.getProperties().filter(isPublic);
    const required = (way === WRITE ? now.getProperties() : []).filter(
      (added) => isPublic(added) && !isOptional(added) && !before.getProperty(added.name),
    );
    return [
      ...properties.flatMap((old) =>
        within(`.${old.name}`, compareProperties(old, now.getProperty(old.name), before, way)),
      ),
      ...required.flatMap(({ name }) => within(`.${name}`, fault('is new, and required'))),
      ...checker.getIndexInfosOfType(before).flatMap(({ keyType, type }) => {
        const kept = checker.getIndexInfosOfType(now).find((info) => info.keyType === keyType);
        return within('[key]', kept ? compare(type, kept.type, way) : fault('is gone'));
      }),
      ...[SignatureKind.Call, SignatureKind.Construct].flatMap((kind) =>
        checker
          .getSignaturesOfType(before, kind)
          .flatMap((old) => compareOverloads(old, checker.getSignaturesOfType(now, kind), way)),
      ),
    ];
  }

  function compareProperties(old, kept, owner, way) {
    if (!kept || !isPublic(kept)) return fault('is gone');
    const { Protected } = ts.ModifierFlags;
    if (hasModifier(kept, Protected) && !hasModifier(old, Protected)) return fault('is protected');
    if (way === WRITE && isOptional(old) && !isOptional(kept)) return fault('is now required');

    const type = checker.getTypeOfSymbol(old);
    const isInherited = isForeign(old) && old.declarations[0] === kept.declarations?.[0];
    if (isInherited && type.getNonNullableType().getCallSignatures().length > 0) return [];

    const keptType = checker.getTypeOfSymbol(kept);
    // Vue reads what a template may write from `$props`.
    if (old.name === '$props') return compare(type, keptType, WRITE);
    if (!isOurClass(owner) || !isWritable(old)) return compare(type, keptType, way);

    // An option reads back as it was set, so an object or a function in it is the app's own.
    const isOption = type === writeTypeOf(old);
    const faults = isOption
      ? compareUnions(type, keptType, READ, WRITE)
      : compare(type, keptType, READ);
    if (faults.length > 0) return faults;
    if (!isWritable(kept)) return fault('is now read-only');
    return compare(writeTypeOf(old), writeTypeOf(kept), WRITE);
  }

  function writeTypeOf(symbol) {
    const setter = symbol.declarations?.find(ts.isSetAccessorDeclaration);
    return setter
      ? checker.getTypeAtLocation(setter.parameters[0])
      : checker.getTypeOfSymbol(symbol);
  }

  function compareOverloads(old, candidates, way) {
    const attempts = candidates.map((candidate) => compareSignatures(old, candidate, way));
    if (attempts.some((faults) => faults.length === 0)) return [];
    return attempts[0] ?? fault('can no longer be called');
  }

  function compareSignatures(old, kept, way) {
    if (way === READ && kept.minArgumentCount > old.minArgumentCount)
      return fault('needs more arguments');
    const parameters = checker.getExpandedParameters(old)[0].flatMap(({ name }, index) => {
      const [before, now] = [old, kept].map((each) => checker.getParameterType(each, index));
      return within(`(${name})`, compare(before, now, opposite(way)));
    });
    const resultOf = (signature) =>
      checker.getTypePredicateOfSignature(signature)?.type ?? signature.getReturnType();
    return [...parameters, ...within('()', compare(resultOf(old), resultOf(kept), way))];
  }

  return compare;
}
