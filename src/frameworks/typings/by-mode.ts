import type { AnyDayInput, DateRange, Mode, Selected } from '../../types.js';

interface Shapes {
  single: Date | undefined;
  multiple: Date[] | undefined;
  range: DateRange | undefined;
  custom: Selected;
}

interface Inputs {
  single: AnyDayInput;
  multiple: readonly AnyDayInput[] | string;
  range: DateRange<AnyDayInput> | string;
  custom: Inputs['single' | 'multiple' | 'range'];
}

/** What `selected` gives in a mode. */
export type SelectedIn<InMode extends Mode> = Shapes[InMode];

/** What `selected` takes in a mode. */
export type SelectedInputIn<InMode extends Mode> = Inputs[InMode];
