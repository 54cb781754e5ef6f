// Written by `npm run angular`, from the source in src/.
import '../../field.js';
import { DayFieldInputs } from './inputs.js';
import * as i0 from "@angular/core";
/** Gives `<day-field>` checked inputs, and binds it to a form control. */
export declare class DayFieldDirective extends DayFieldInputs {
    protected showRefusal(isRefused: boolean): void;
    static ɵfac: i0.ɵɵFactoryDeclaration<DayFieldDirective, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<DayFieldDirective, "day-field", never, {}, {}, never, never, true, never>;
}
