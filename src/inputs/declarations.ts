import type { Reader } from './readers.js';
import { toKebabCase } from './warnings.js';

/** `null` and `undefined` clear a property. */
export type Optional<T> = T | null | undefined;

/** Carries a type, and nothing at run time. */
export interface Given<Type> {
  readonly type?: Type;
}

export const given = <Type>(): Given<Type> => ({});

/** Unlike `string`, this makes the compiler remember each name in a table, for `OptionsOf` to check. */
type PropertyName = Uncapitalize<string>;

/** Describes a property. Its JSDoc goes to editors and to the reference. */
export interface Declaration<Name extends string = PropertyName> {
  /** Turns what the app gave into the option of the same name, which the code uses. */
  read: Reader<unknown, never>;
  /** The options that `read` gets as its context. When one of them changes, this one is read again. */
  dependsOn?: readonly Name[];
  /** Its name, or `true` for the property's name with hyphens. */
  attribute?: string | true;
  /** Setting the property sets the attribute, for the browser to read or for pages to style by. */
  reflects?: boolean;
  /** The property has this type, and reads back as it was given. Otherwise it reads back the option. */
  as?: Given<unknown>;
  /** The class writes its own accessors, or has none. An attribute goes through its setter. */
  accessors?: false;
  /** The option is a second reading of this property, which must be in `dependsOn`. */
  inputOf?: Name;
  /** Drops what the option remembers of the answers of the app's functions. */
  forget?: (option: never) => void;
}

export const attributeOf = (name: string, { attribute }: Declaration): string | undefined =>
  attribute === true ? toKebabCase(name) : attribute;

export type Declarations<Name extends string = PropertyName> = Record<string, Declaration<Name>>;

/**
 * The properties as the code uses them: checked, compiled and with their defaults.
 * It is an error for `dependsOn` to name a property that the table lacks, other than `periods` and `timing`.
 */
export type OptionsOf<Table extends Declarations<(keyof Table & string) | 'periods' | 'timing'>> = {
  [Name in keyof Table]: ReturnType<Table[Name]['read']>;
};

type Clearable<Type> = undefined extends Type ? Optional<Exclude<Type, undefined>> : Type;

/** The properties as the app sees them. */
export type PropertiesOf<Table extends Declarations> = {
  [
    Name in keyof Table as Table[Name] extends { accessors: false } ? never : Name
  ]: Table[Name] extends { as: Given<infer Type> }
    ? Optional<Type>
    : Clearable<ReturnType<Table[Name]['read']>>;
};
