// Written by `npm run angular`, from the source in src/.
// Written by `npm run angular`, from the elements' properties.
import { Directive, Input } from '@angular/core';
import { DayControl } from './day-control.js';
import * as i0 from "@angular/core";
export class DayPickerInputs extends DayControl {
    set today(value) {
        Reflect.set(this.element, 'today', value);
    }
    set timeZone(value) {
        Reflect.set(this.element, 'timeZone', value);
    }
    set locale(value) {
        Reflect.set(this.element, 'locale', value);
    }
    set calendar(value) {
        Reflect.set(this.element, 'calendar', value);
    }
    set numerals(value) {
        Reflect.set(this.element, 'numerals', value);
    }
    set min(value) {
        Reflect.set(this.element, 'min', value);
    }
    set max(value) {
        Reflect.set(this.element, 'max', value);
    }
    set value(value) {
        Reflect.set(this.element, 'value', value);
    }
    set selected(value) {
        Reflect.set(this.element, 'selected', value);
    }
    set defaultValue(value) {
        Reflect.set(this.element, 'defaultValue', value);
    }
    set disabled(value) {
        Reflect.set(this.element, 'disabled', value);
    }
    set form(value) {
        Reflect.set(this.element, 'form', value);
    }
    set granularity(value) {
        Reflect.set(this.element, 'granularity', value);
    }
    set withOffset(value) {
        Reflect.set(this.element, 'withOffset', value);
    }
    set defaultTime(value) {
        Reflect.set(this.element, 'defaultTime', value);
    }
    set timeStep(value) {
        Reflect.set(this.element, 'timeStep', value);
    }
    set businessHours(value) {
        Reflect.set(this.element, 'businessHours', value);
    }
    set hourCycle(value) {
        Reflect.set(this.element, 'hourCycle', value);
    }
    set now(value) {
        Reflect.set(this.element, 'now', value);
    }
    set mode(value) {
        Reflect.set(this.element, 'mode', value);
    }
    set required(value) {
        Reflect.set(this.element, 'required', value);
    }
    set minCount(value) {
        Reflect.set(this.element, 'minCount', value);
    }
    set maxCount(value) {
        Reflect.set(this.element, 'maxCount', value);
    }
    set minNights(value) {
        Reflect.set(this.element, 'minNights', value);
    }
    set maxNights(value) {
        Reflect.set(this.element, 'maxNights', value);
    }
    set excludeDisabled(value) {
        Reflect.set(this.element, 'excludeDisabled', value);
    }
    set allowDisabledEnd(value) {
        Reflect.set(this.element, 'allowDisabledEnd', value);
    }
    set extendRange(value) {
        Reflect.set(this.element, 'extendRange', value);
    }
    set availability(value) {
        Reflect.set(this.element, 'availability', value);
    }
    set availabilitySrc(value) {
        Reflect.set(this.element, 'availabilitySrc', value);
    }
    set unit(value) {
        Reflect.set(this.element, 'unit', value);
    }
    set weekStartsOn(value) {
        Reflect.set(this.element, 'weekStartsOn', value);
    }
    set firstWeekContainsDate(value) {
        Reflect.set(this.element, 'firstWeekContainsDate', value);
    }
    set isoWeek(value) {
        Reflect.set(this.element, 'isoWeek', value);
    }
    set broadcastCalendar(value) {
        Reflect.set(this.element, 'broadcastCalendar', value);
    }
    set disabledDays(value) {
        Reflect.set(this.element, 'disabledDays', value);
    }
    set hiddenDays(value) {
        Reflect.set(this.element, 'hiddenDays', value);
    }
    set readOnly(value) {
        Reflect.set(this.element, 'readOnly', value);
    }
    set readonly(value) {
        Reflect.set(this.element, 'readOnly', value);
    }
    set name(value) {
        Reflect.set(this.element, 'name', value);
    }
    set startName(value) {
        Reflect.set(this.element, 'startName', value);
    }
    set endName(value) {
        Reflect.set(this.element, 'endName', value);
    }
    set messages(value) {
        Reflect.set(this.element, 'messages', value);
    }
    set modifiers(value) {
        Reflect.set(this.element, 'modifiers', value);
    }
    set month(value) {
        Reflect.set(this.element, 'month', value);
    }
    set presets(value) {
        Reflect.set(this.element, 'presets', value);
    }
    set modifierLabels(value) {
        Reflect.set(this.element, 'modifierLabels', value);
    }
    set numberOfMonths(value) {
        Reflect.set(this.element, 'numberOfMonths', value);
    }
    set pagedNavigation(value) {
        Reflect.set(this.element, 'pagedNavigation', value);
    }
    set reverseMonths(value) {
        Reflect.set(this.element, 'reverseMonths', value);
    }
    set captionLayout(value) {
        Reflect.set(this.element, 'captionLayout', value);
    }
    set reverseYears(value) {
        Reflect.set(this.element, 'reverseYears', value);
    }
    set hideNavigation(value) {
        Reflect.set(this.element, 'hideNavigation', value);
    }
    set disableNavigation(value) {
        Reflect.set(this.element, 'disableNavigation', value);
    }
    set hideNotice(value) {
        Reflect.set(this.element, 'hideNotice', value);
    }
    set hideWeekdays(value) {
        Reflect.set(this.element, 'hideWeekdays', value);
    }
    set fixedWeeks(value) {
        Reflect.set(this.element, 'fixedWeeks', value);
    }
    set showOutsideDays(value) {
        Reflect.set(this.element, 'showOutsideDays', value);
    }
    set showWeekNumber(value) {
        Reflect.set(this.element, 'showWeekNumber', value);
    }
    set animated(value) {
        Reflect.set(this.element, 'animated', value);
    }
    set timeLayout(value) {
        Reflect.set(this.element, 'timeLayout', value);
    }
    set formatters(value) {
        Reflect.set(this.element, 'formatters', value);
    }
    set renderDay(value) {
        Reflect.set(this.element, 'renderDay', value);
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "21.2.28", ngImport: i0, type: DayPickerInputs, deps: null, target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "21.2.28", type: DayPickerInputs, isStandalone: true, inputs: { today: "today", timeZone: "timeZone", locale: "locale", calendar: "calendar", numerals: "numerals", min: "min", max: "max", value: "value", selected: "selected", defaultValue: "defaultValue", disabled: "disabled", form: "form", granularity: "granularity", withOffset: "withOffset", defaultTime: "defaultTime", timeStep: "timeStep", businessHours: "businessHours", hourCycle: "hourCycle", now: "now", mode: "mode", required: "required", minCount: "minCount", maxCount: "maxCount", minNights: "minNights", maxNights: "maxNights", excludeDisabled: "excludeDisabled", allowDisabledEnd: "allowDisabledEnd", extendRange: "extendRange", availability: "availability", availabilitySrc: "availabilitySrc", unit: "unit", weekStartsOn: "weekStartsOn", firstWeekContainsDate: "firstWeekContainsDate", isoWeek: "isoWeek", broadcastCalendar: "broadcastCalendar", disabledDays: "disabledDays", hiddenDays: "hiddenDays", readOnly: "readOnly", readonly: "readonly", name: "name", startName: "startName", endName: "endName", messages: "messages", modifiers: "modifiers", month: "month", presets: "presets", modifierLabels: "modifierLabels", numberOfMonths: "numberOfMonths", pagedNavigation: "pagedNavigation", reverseMonths: "reverseMonths", captionLayout: "captionLayout", reverseYears: "reverseYears", hideNavigation: "hideNavigation", disableNavigation: "disableNavigation", hideNotice: "hideNotice", hideWeekdays: "hideWeekdays", fixedWeeks: "fixedWeeks", showOutsideDays: "showOutsideDays", showWeekNumber: "showWeekNumber", animated: "animated", timeLayout: "timeLayout", formatters: "formatters", renderDay: "renderDay" }, usesInheritance: true, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "21.2.28", ngImport: i0, type: DayPickerInputs, decorators: [{
            type: Directive
        }], propDecorators: { today: [{
                type: Input
            }], timeZone: [{
                type: Input
            }], locale: [{
                type: Input
            }], calendar: [{
                type: Input
            }], numerals: [{
                type: Input
            }], min: [{
                type: Input
            }], max: [{
                type: Input
            }], value: [{
                type: Input
            }], selected: [{
                type: Input
            }], defaultValue: [{
                type: Input
            }], disabled: [{
                type: Input
            }], form: [{
                type: Input
            }], granularity: [{
                type: Input
            }], withOffset: [{
                type: Input
            }], defaultTime: [{
                type: Input
            }], timeStep: [{
                type: Input
            }], businessHours: [{
                type: Input
            }], hourCycle: [{
                type: Input
            }], now: [{
                type: Input
            }], mode: [{
                type: Input
            }], required: [{
                type: Input
            }], minCount: [{
                type: Input
            }], maxCount: [{
                type: Input
            }], minNights: [{
                type: Input
            }], maxNights: [{
                type: Input
            }], excludeDisabled: [{
                type: Input
            }], allowDisabledEnd: [{
                type: Input
            }], extendRange: [{
                type: Input
            }], availability: [{
                type: Input
            }], availabilitySrc: [{
                type: Input
            }], unit: [{
                type: Input
            }], weekStartsOn: [{
                type: Input
            }], firstWeekContainsDate: [{
                type: Input
            }], isoWeek: [{
                type: Input
            }], broadcastCalendar: [{
                type: Input
            }], disabledDays: [{
                type: Input
            }], hiddenDays: [{
                type: Input
            }], readOnly: [{
                type: Input
            }], readonly: [{
                type: Input
            }], name: [{
                type: Input
            }], startName: [{
                type: Input
            }], endName: [{
                type: Input
            }], messages: [{
                type: Input
            }], modifiers: [{
                type: Input
            }], month: [{
                type: Input
            }], presets: [{
                type: Input
            }], modifierLabels: [{
                type: Input
            }], numberOfMonths: [{
                type: Input
            }], pagedNavigation: [{
                type: Input
            }], reverseMonths: [{
                type: Input
            }], captionLayout: [{
                type: Input
            }], reverseYears: [{
                type: Input
            }], hideNavigation: [{
                type: Input
            }], disableNavigation: [{
                type: Input
            }], hideNotice: [{
                type: Input
            }], hideWeekdays: [{
                type: Input
            }], fixedWeeks: [{
                type: Input
            }], showOutsideDays: [{
                type: Input
            }], showWeekNumber: [{
                type: Input
            }], animated: [{
                type: Input
            }], timeLayout: [{
                type: Input
            }], formatters: [{
                type: Input
            }], renderDay: [{
                type: Input
            }] } });
export class DayFieldInputs extends DayPickerInputs {
    set placeholder(value) {
        Reflect.set(this.element, 'placeholder', value);
    }
    set autocomplete(value) {
        Reflect.set(this.element, 'autocomplete', value);
    }
    set clearable(value) {
        Reflect.set(this.element, 'clearable', value);
    }
    set keepOpen(value) {
        Reflect.set(this.element, 'keepOpen', value);
    }
    set open(value) {
        Reflect.set(this.element, 'open', value);
    }
    set format(value) {
        Reflect.set(this.element, 'format', value);
    }
    set parse(value) {
        Reflect.set(this.element, 'parse', value);
    }
    static ɵfac = i0.ɵɵngDeclareFactory({ minVersion: "12.0.0", version: "21.2.28", ngImport: i0, type: DayFieldInputs, deps: null, target: i0.ɵɵFactoryTarget.Directive });
    static ɵdir = i0.ɵɵngDeclareDirective({ minVersion: "14.0.0", version: "21.2.28", type: DayFieldInputs, isStandalone: true, inputs: { placeholder: "placeholder", autocomplete: "autocomplete", clearable: "clearable", keepOpen: "keepOpen", open: "open", format: "format", parse: "parse" }, usesInheritance: true, ngImport: i0 });
}
i0.ɵɵngDeclareClassMetadata({ minVersion: "12.0.0", version: "21.2.28", ngImport: i0, type: DayFieldInputs, decorators: [{
            type: Directive
        }], propDecorators: { placeholder: [{
                type: Input
            }], autocomplete: [{
                type: Input
            }], clearable: [{
                type: Input
            }], keepOpen: [{
                type: Input
            }], open: [{
                type: Input
            }], format: [{
                type: Input
            }], parse: [{
                type: Input
            }] } });
