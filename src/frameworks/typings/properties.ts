import type { LitElement } from 'lit';

import type { AnyDayInput, DateRange, Matcher } from '../../types.js';

/** Assignability ignores `readonly`. Only the identity of two generic functions tells it. */
/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters */
type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
/* eslint-enable @typescript-eslint/no-unnecessary-type-parameters */

type IfWritable<Element, Name extends keyof Element> = Element[Name] extends CallableFunction
  ? never
  : IsSame<Pick<Element, Name>, Readonly<Pick<Element, Name>>> extends true
    ? never
    : Name;

/** A mapped type sees only what a getter returns, and these setters take more. */
interface Setters {
  selected: AnyDayInput | readonly AnyDayInput[] | DateRange<AnyDayInput>;
  month: AnyDayInput;
  date: AnyDayInput;
  start: AnyDayInput;
  end: AnyDayInput;
  today: AnyDayInput;
  min: AnyDayInput;
  max: AnyDayInput;
  modifiers: Record<string, Matcher | undefined> | string;
  form: string;
}

/** What a template may set on an element, beyond what it may set on any HTML element. */
export type Properties<Element extends LitElement> = {
  [Name in keyof Element as Name extends keyof LitElement ? never : IfWritable<Element, Name>]?:
    (Name extends keyof Setters ? Setters[Name] : Element[Name]) | null | undefined;
};
