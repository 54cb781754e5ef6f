import * as React from 'react';
import type { DayField } from '../../field/day-field.js';
import { fieldPhrase } from '../../field/day-text.js';
import { fieldProperties, type FieldOptions } from '../../field/field-properties.js';
import { STAND_IN } from '../../form/own-inputs/find-inputs.js';
import { dateFormat, dateTimeFormat, writeSelection } from '../../form/value-format.js';
import { attributeOf, type Declarations } from '../../inputs/declarations.js';
import { flag, readText } from '../../inputs/readers.js';
import { Settings } from '../../inputs/settings.js';
import { pickerProperties } from '../../picker/picker-properties.js';
import { weeksOf } from '../../picker/weeks.js';
import {
  datesOf,
  fitToMode,
  fitToTiming,
  fitToUnit,
  readSelection,
  toValue,
  type Selection,
} from '../../selection/selection.js';
import { toIsoDateTime } from '../../time/date-time.js';
import { FIRST_DAY, LAST_DAY, clamp, toIso, type Day } from '../../time/day.js';
import { endOf, startOf } from '../../time/periods.js';
import { MINUTE } from '../../time/zone.js';
import type { Properties } from '../typings/properties.js';

type Props = Properties<DayField> & React.HTMLAttributes<Element>;

interface ServerMarkup {
  /** True on a server, and in the render that hydrates. */
  isHydrating: boolean;
  attributes: Record<string, string> | undefined;
  /** Native inputs that stand in for the element until it is defined. */
  inputs: React.ReactNode;
}

/** For a range that is submitted as one entry. */
const RANGE_INPUT = {
  type: 'text',
  placeholder: 'YYYY-MM-DD/YYYY-MM-DD',
  pattern: '\\d{4}-\\d\\d-\\d\\d/\\d{4}-\\d\\d-\\d\\d',
};

const TIMED_RANGE_INPUT = { type: 'text', placeholder: 'YYYY-MM-DDTHH:mm/YYYY-MM-DDTHH:mm' };

/** The element leaves the page's own input alone while it has this, so that React finds its markup. */
const DEFER = 'defer-hydration';

const ignore = (): undefined => undefined;

/** Turns the props that can be written as text into attributes. */
function attributesOf(props: Props, options: FieldOptions, value: string): Record<string, string> {
  const attributes: Record<string, string> = {};
  const declarations: Declarations = {
    ...fieldProperties,
    disabled: { attribute: 'disabled', read: flag },
    form: { attribute: 'form', read: readText },
  };
  for (const [name, declaration] of Object.entries(declarations)) {
    const attribute = attributeOf(name, declaration);
    const prop: unknown = props[name as keyof Props];
    const isDay =
      ['min', 'max', 'today', 'month'].includes(name) && !!prop && typeof prop !== 'string';
    // React writes the global ones itself.
    if (!attribute || ['inputMode', 'enterKeyHint', 'open'].includes(name)) continue;
    const bound = name === 'min' ? options.earliest : name === 'max' ? options.latest : undefined;
    if (isDay) attributes[attribute] = toIsoDateTime(bound ?? { day: options[name as 'min'] });
    else if (prop === true) attributes[attribute] = '';
    else if (typeof prop === 'string' || typeof prop === 'number')
      attributes[attribute] = String(prop);
  }
  return value ? { ...attributes, value } : attributes;
}

/** How many weeks the first month has, for `reserve.css`. */
function weeksShown(start: Day | undefined, options: FieldOptions): number {
  const day = clamp(options.month ?? start ?? options.today, options.min, options.max);
  const { from, to } = weeksOf(options.periods.of(day, 'month'), options);
  return (to - from + 1) / 7;
}

/** A native input counts its steps from its `min`, and not from midnight, so it gets no `time-step`. */
function timedInputOf({ timing, earliest, latest, min, max }: FieldOptions): object | undefined {
  const lowest = min > FIRST_DAY ? `${toIso(min)}T00:00` : undefined;
  const highest = max < LAST_DAY ? `${toIso(max)}T23:59:59` : undefined;
  return (
    timing && {
      type: 'datetime-local',
      min: earliest ? dateTimeFormat.write(earliest) : lowest,
      max: latest ? dateTimeFormat.write(latest) : highest,
      step: timing.unit < MINUTE ? 1 : undefined,
    }
  );
}

function standInsOf(props: Props, options: FieldOptions, selection: Selection): React.ReactNode {
  const { name, startName, endName } = options;
  // Whatever the unit, the element submits days, and a period may reach past a bound.
  const [min, max] = [startOf(options.min, options), endOf(options.max, options)];
  const shared = {
    [STAND_IN]: '',
    type: 'date',
    min: min > FIRST_DAY ? toIso(min) : undefined,
    max: max < LAST_DAY ? toIso(max) : undefined,
    ...timedInputOf(options),
    required: options.required,
    readOnly: options.readOnly,
    disabled: props.disabled === true,
    form: props.form,
    'aria-describedby': props['aria-describedby'],
    suppressHydrationWarning: true,
  };
  const format = options.timing ? dateTimeFormat : dateFormat;
  const first = {
    ...shared,
    key: 'first',
    id: props.id,
    'aria-label': props['aria-label'],
    'aria-labelledby': props['aria-labelledby'],
  };
  if (selection.shape === 'single' || !(startName || endName)) {
    const kind = selection.shape === 'range' && (options.timing ? TIMED_RANGE_INPUT : RANGE_INPUT);
    return React.createElement('input', {
      ...first,
      ...kind,
      name: name || undefined,
      defaultValue: writeSelection(selection, format, options),
    });
  }
  const [start, end] = datesOf(selection).map((date) => format.write(date));
  return [
    React.createElement('input', {
      ...first,
      name: startName || name || undefined,
      defaultValue: start,
    }),
    React.createElement('input', {
      ...shared,
      key: 'end',
      name: endName || name || undefined,
      defaultValue: end,
      'aria-label': fieldPhrase(options, 'endDate'),
    }),
  ];
}

/** The tags and components among the children, at any depth, that are not meant for a slot. */
function unslottedTypes(children: React.ReactNode): unknown[] {
  return React.Children.toArray(children).flatMap((child) => {
    if (!React.isValidElement<React.HTMLAttributes<Element>>(child) || child.props.slot) return [];
    const inner = unslottedTypes(child.props.children);
    return child.type === React.Fragment ? inner : [child.type, ...inner];
  });
}

/** A component may render an input. If the element has no name, we take it that it does. */
function hasOwnInput(props: Props): boolean {
  const isNamed = !!(props.name ?? props.startName ?? props.endName);
  return unslottedTypes(props.children).some(
    (type) => type === 'input' || (typeof type !== 'string' && !isNamed),
  );
}

function markupOf(tagName: string, props: Props): Omit<ServerMarkup, 'isHydrating'> {
  const isField = tagName === 'day-field';
  const declarations = isField
    ? fieldProperties
    : { ...fieldProperties, mode: pickerProperties.mode };
  // A server cannot know the page's language, and must not take its own.
  const inputs = { ...props, lang: props.lang ?? 'en-US', modifiers: undefined };
  const { options } = new Settings<FieldOptions>(declarations, `<${tagName}>`, inputs);
  const given = readSelection(props.value ?? props.selected ?? props.defaultValue, options, ignore);
  const selection = fitToMode(fitToTiming(fitToUnit(given, options), options.timing), options.mode);
  const attributes = attributesOf(props, options, toValue(selection));
  if (!isField) attributes['data-weeks'] = String(weeksShown(selection.days[0], options));
  if (unslottedTypes(props.children).length > 0) attributes[DEFER] = '';
  const hasStandIns =
    (options.mode === 'single' || options.mode === 'range') && !hasOwnInput(props);
  return { attributes, inputs: hasStandIns ? standInsOf(props, options, selection) : undefined };
}

/**
 * What a server writes, so that the form works with no script. The inputs go after hydration. The
 * attributes stay as they were, since React would clear the properties along with them.
 */
export function useServerMarkup(
  ref: React.RefObject<HTMLElement | null>,
  tagName: string,
  props: Props,
): ServerMarkup {
  const isHydrating = React.useSyncExternalStore(
    () => ignore,
    () => false,
    () => true,
  );
  const [markup] = React.useState(() => (isHydrating ? markupOf(tagName, props) : undefined));
  React.useLayoutEffect(() => ref.current?.removeAttribute(DEFER), [ref]);
  return {
    isHydrating,
    attributes: markup?.attributes,
    inputs: isHydrating ? markup?.inputs : undefined,
  };
}
