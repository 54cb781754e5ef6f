import type { OptionsOf } from '../inputs/declarations.js';
import { localeProperties } from '../locale/locale-properties.js';
import { clockProperties } from '../time/clock-properties.js';

/** What every element has. */
export const baseProperties = { ...clockProperties, ...localeProperties };

export type BaseOptions = OptionsOf<typeof baseProperties>;
