import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { COMPILER_OPTIONS } from './extract-types.js';
import { membersOf, READ, typeRelation, WRITE } from './type-relation.js';

/** Error codes, and options that read back as they were set. An app must expect more of them. */
const OPEN_UNIONS = [
  'dates.ParseError',
  'dates.ValidationError',
  'index.CaptionLayout',
  'index.DayInput',
  'index.Matcher',
  'index.Mode',
  'schedule.ScheduleView',
];

/** Where an open union's new members stand, if not in the union itself. */
const GROWS_INTO = { 'index.DayInput': 'index.AnyDayInput' };

function compile(folder, texts) {
  const paths = texts.map((text, index) => {
    const path = join(folder, `release-${index}.ts`);
    writeFileSync(path, text);
    return path;
  });
  const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, folder);
  const program = ts.createProgram(paths, options);
  const files = paths.map((path) => program.getSourceFile(path));
  // A name that does not resolve is `any`, which would hide a change.
  const errors = files.flatMap((file) => program.getSemanticDiagnostics(file));
  if (errors.length > 0)
    throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost(options)));
  return { checker: program.getTypeChecker(), files };
}

/** The symbols of every entry, by `entry.Name`. */
function exportsOf(checker, file) {
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return new Map(
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(file))
      .flatMap((entry) =>
        checker
          .getExportsOfModule(resolved(entry))
          .map((symbol) => [`${entry.name}.${symbol.name}`, resolved(symbol)]),
      ),
  );
}

/** Lists how today's declarations fail an app that was written for the released ones. */
export function compareTypes(folder, releasedText, todaysText) {
  const { checker, files } = compile(folder, [releasedText, todaysText]);
  const [released, today] = files.map((file) => exportsOf(checker, file));
  const declared = (symbol) => checker.getDeclaredTypeOfSymbol(symbol);

  const openUnions = OPEN_UNIONS.filter((name) => released.has(name) && today.has(name)).map(
    (name) => {
      const before = membersOf(declared(released.get(name)));
      const now = membersOf(declared(today.get(GROWS_INTO[name]) ?? today.get(name)));
      // `disabled` takes any Matcher but a string, and must be able to grow with it.
      const isNeeded = (member) => name !== 'index.Matcher' || member !== checker.getStringType();
      return { needed: before.filter(isNeeded), now };
    },
  );
  const compare = typeRelation(checker, (union, member) =>
    openUnions.some(
      ({ needed, now }) =>
        now.includes(member) && needed.every((each) => membersOf(union).includes(each)),
    ),
  );

  function compareTypeParameters(old, kept) {
    const [before, now] = [old, kept].map((each) => each.declarations[0].typeParameters ?? []);
    const needed = (parameters) => parameters.filter((each) => !each.default).length;
    if (now.length < before.length || needed(now) > needed(before))
      return [{ path: [], text: 'takes other type arguments' }];
    const defaultOf = (parameter) => checker.getTypeFromTypeNode(parameter.default);
    return before.flatMap((each, index) =>
      each.default ? compare(defaultOf(each), defaultOf(now[index]), READ) : [],
    );
  }

  /** A type alone does not say which way it travels. Each of its uses is held to the right one. */
  function compareDeclared(name, old, kept) {
    if (name.endsWith('IntrinsicElements')) {
      // An app writes each tag's props, and need not use a new tag.
      return compare(declared(old), declared(kept), WRITE).filter(
        ({ path }) => path.length > 1 || declared(old).getProperty(path[0]?.slice(1)),
      );
    }
    const attempts = [READ, WRITE].map((way) => compare(declared(old), declared(kept), way));
    return attempts.some((faults) => faults.length === 0) ? [] : attempts[0];
  }

  function compareExports(name, old, kept) {
    const [isValue, isType] = [ts.SymbolFlags.Value, ts.SymbolFlags.Type].map(
      (meaning) => (symbol) => symbol.flags & meaning,
    );
    if (!kept || (isValue(old) && !isValue(kept)) || (isType(old) && !isType(kept)))
      return [{ path: [], text: 'is gone' }];
    return [
      ...(isType(old) ? compareDeclared(name, old, kept) : []),
      ...(isType(old) ? compareTypeParameters(old, kept) : []),
      ...(isValue(old)
        ? compare(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(kept), READ)
        : []),
    ];
  }

  // One change shows along many paths. The shortest is enough.
  const shortest = new Map();
  for (const [name, old] of released) {
    for (const { path, text } of compareExports(name, old, today.get(name))) {
      const key = `${path.at(-1) ?? name} ${text}`;
      const line = `${name}${path.join('')} ${text}`;
      if (!shortest.has(key) || line.length < shortest.get(key).length) shortest.set(key, line);
    }
  }
  return [...shortest.values()];
}
