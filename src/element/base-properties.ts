import type { OptionsOf } from '../inputs/declarations.js';
import { localeProperties } from '../locale/locale-properties.js';
import { clockProperties } from '../time/clock-properties.js';

/** What every element has. Without the annotation, the published types would lose their JSDoc. */
export const baseProperties: typeof clockProperties & typeof localeProperties = {
  ...clockProperties,
  ...localeProperties,
};

export type BaseOptions = OptionsOf<typeof baseProperties>;
