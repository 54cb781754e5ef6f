// Written by `npm run angular`, from the source in src/.
import '../../index.js';
import { DayPickerInputs } from './inputs.js';
import * as i0 from "@angular/core";
/** Gives `<day-picker>` checked inputs, and binds it to a form control. */
export declare class DayPickerDirective extends DayPickerInputs {
    static ɵfac: i0.ɵɵFactoryDeclaration<DayPickerDirective, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<DayPickerDirective, "day-picker", never, {}, {}, never, never, true, never>;
}
