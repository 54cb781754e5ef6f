// Written by `npm run angular`, from the source in src/.
import type { DayPicker } from '../../picker/day-picker.js';
import type { Properties } from '../typings/properties.js';
/** Angular gives a plain attribute's text to the input of the same name. */
type OrText<Type> = Type | (number extends Type ? `${number}` : never) | (boolean extends Type ? '' : never);
export type InputOf<Element extends DayPicker, Name extends keyof Properties<Element>> = OrText<Properties<Element>[Name]>;
export {};
