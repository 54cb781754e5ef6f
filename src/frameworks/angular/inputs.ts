// Written by `npm run angular`, from the elements' properties.
import { Directive, Input } from '@angular/core';
import type { DayField, DayPicker } from '../../elements.js';
import { DayControl } from './day-control.js';
import type { InputOf } from './input-of.js';

@Directive()
export abstract class DayPickerInputs extends DayControl {
  @Input() set today(value: InputOf<DayPicker, 'today'>) {
    Reflect.set(this.element, 'today', value);
  }
  @Input() set timeZone(value: InputOf<DayPicker, 'timeZone'>) {
    Reflect.set(this.element, 'timeZone', value);
  }
  @Input() set locale(value: InputOf<DayPicker, 'locale'>) {
    Reflect.set(this.element, 'locale', value);
  }
  @Input() set calendar(value: InputOf<DayPicker, 'calendar'>) {
    Reflect.set(this.element, 'calendar', value);
  }
  @Input() set numerals(value: InputOf<DayPicker, 'numerals'>) {
    Reflect.set(this.element, 'numerals', value);
  }
  @Input() set min(value: InputOf<DayPicker, 'min'>) {
    Reflect.set(this.element, 'min', value);
  }
  @Input() set max(value: InputOf<DayPicker, 'max'>) {
    Reflect.set(this.element, 'max', value);
  }
  @Input() set value(value: InputOf<DayPicker, 'value'>) {
    Reflect.set(this.element, 'value', value);
  }
  @Input() set selected(value: InputOf<DayPicker, 'selected'>) {
    Reflect.set(this.element, 'selected', value);
  }
  @Input() set defaultValue(value: InputOf<DayPicker, 'defaultValue'>) {
    Reflect.set(this.element, 'defaultValue', value);
  }
  @Input() set disabled(value: InputOf<DayPicker, 'disabled'>) {
    Reflect.set(this.element, 'disabled', value);
  }
  @Input() set form(value: InputOf<DayPicker, 'form'>) {
    Reflect.set(this.element, 'form', value);
  }
  @Input() set granularity(value: InputOf<DayPicker, 'granularity'>) {
    Reflect.set(this.element, 'granularity', value);
  }
  @Input() set withOffset(value: InputOf<DayPicker, 'withOffset'>) {
    Reflect.set(this.element, 'withOffset', value);
  }
  @Input() set defaultTime(value: InputOf<DayPicker, 'defaultTime'>) {
    Reflect.set(this.element, 'defaultTime', value);
  }
  @Input() set timeStep(value: InputOf<DayPicker, 'timeStep'>) {
    Reflect.set(this.element, 'timeStep', value);
  }
  @Input() set businessHours(value: InputOf<DayPicker, 'businessHours'>) {
    Reflect.set(this.element, 'businessHours', value);
  }
  @Input() set hourCycle(value: InputOf<DayPicker, 'hourCycle'>) {
    Reflect.set(this.element, 'hourCycle', value);
  }
  @Input() set now(value: InputOf<DayPicker, 'now'>) {
    Reflect.set(this.element, 'now', value);
  }
  @Input() set mode(value: InputOf<DayPicker, 'mode'>) {
    Reflect.set(this.element, 'mode', value);
  }
  @Input() set required(value: InputOf<DayPicker, 'required'>) {
    Reflect.set(this.element, 'required', value);
  }
  @Input() set minCount(value: InputOf<DayPicker, 'minCount'>) {
    Reflect.set(this.element, 'minCount', value);
  }
  @Input() set maxCount(value: InputOf<DayPicker, 'maxCount'>) {
    Reflect.set(this.element, 'maxCount', value);
  }
  @Input() set minNights(value: InputOf<DayPicker, 'minNights'>) {
    Reflect.set(this.element, 'minNights', value);
  }
  @Input() set maxNights(value: InputOf<DayPicker, 'maxNights'>) {
    Reflect.set(this.element, 'maxNights', value);
  }
  @Input() set excludeDisabled(value: InputOf<DayPicker, 'excludeDisabled'>) {
    Reflect.set(this.element, 'excludeDisabled', value);
  }
  @Input() set allowDisabledEnd(value: InputOf<DayPicker, 'allowDisabledEnd'>) {
    Reflect.set(this.element, 'allowDisabledEnd', value);
  }
  @Input() set extendRange(value: InputOf<DayPicker, 'extendRange'>) {
    Reflect.set(this.element, 'extendRange', value);
  }
  @Input() set availability(value: InputOf<DayPicker, 'availability'>) {
    Reflect.set(this.element, 'availability', value);
  }
  @Input() set availabilitySrc(value: InputOf<DayPicker, 'availabilitySrc'>) {
    Reflect.set(this.element, 'availabilitySrc', value);
  }
  @Input() set unit(value: InputOf<DayPicker, 'unit'>) {
    Reflect.set(this.element, 'unit', value);
  }
  @Input() set weekStartsOn(value: InputOf<DayPicker, 'weekStartsOn'>) {
    Reflect.set(this.element, 'weekStartsOn', value);
  }
  @Input() set firstWeekContainsDate(value: InputOf<DayPicker, 'firstWeekContainsDate'>) {
    Reflect.set(this.element, 'firstWeekContainsDate', value);
  }
  @Input() set isoWeek(value: InputOf<DayPicker, 'isoWeek'>) {
    Reflect.set(this.element, 'isoWeek', value);
  }
  @Input() set broadcastCalendar(value: InputOf<DayPicker, 'broadcastCalendar'>) {
    Reflect.set(this.element, 'broadcastCalendar', value);
  }
  @Input() set disabledDays(value: InputOf<DayPicker, 'disabledDays'>) {
    Reflect.set(this.element, 'disabledDays', value);
  }
  @Input() set hiddenDays(value: InputOf<DayPicker, 'hiddenDays'>) {
    Reflect.set(this.element, 'hiddenDays', value);
  }
  @Input() set readOnly(value: InputOf<DayPicker, 'readOnly'>) {
    Reflect.set(this.element, 'readOnly', value);
  }
  @Input() set readonly(value: InputOf<DayPicker, 'readOnly'>) {
    Reflect.set(this.element, 'readOnly', value);
  }
  @Input() set name(value: InputOf<DayPicker, 'name'>) {
    Reflect.set(this.element, 'name', value);
  }
  @Input() set startName(value: InputOf<DayPicker, 'startName'>) {
    Reflect.set(this.element, 'startName', value);
  }
  @Input() set endName(value: InputOf<DayPicker, 'endName'>) {
    Reflect.set(this.element, 'endName', value);
  }
  @Input() set messages(value: InputOf<DayPicker, 'messages'>) {
    Reflect.set(this.element, 'messages', value);
  }
  @Input() set modifiers(value: InputOf<DayPicker, 'modifiers'>) {
    Reflect.set(this.element, 'modifiers', value);
  }
  @Input() set month(value: InputOf<DayPicker, 'month'>) {
    Reflect.set(this.element, 'month', value);
  }
  @Input() set presets(value: InputOf<DayPicker, 'presets'>) {
    Reflect.set(this.element, 'presets', value);
  }
  @Input() set modifierLabels(value: InputOf<DayPicker, 'modifierLabels'>) {
    Reflect.set(this.element, 'modifierLabels', value);
  }
  @Input() set numberOfMonths(value: InputOf<DayPicker, 'numberOfMonths'>) {
    Reflect.set(this.element, 'numberOfMonths', value);
  }
  @Input() set pagedNavigation(value: InputOf<DayPicker, 'pagedNavigation'>) {
    Reflect.set(this.element, 'pagedNavigation', value);
  }
  @Input() set reverseMonths(value: InputOf<DayPicker, 'reverseMonths'>) {
    Reflect.set(this.element, 'reverseMonths', value);
  }
  @Input() set captionLayout(value: InputOf<DayPicker, 'captionLayout'>) {
    Reflect.set(this.element, 'captionLayout', value);
  }
  @Input() set reverseYears(value: InputOf<DayPicker, 'reverseYears'>) {
    Reflect.set(this.element, 'reverseYears', value);
  }
  @Input() set hideNavigation(value: InputOf<DayPicker, 'hideNavigation'>) {
    Reflect.set(this.element, 'hideNavigation', value);
  }
  @Input() set disableNavigation(value: InputOf<DayPicker, 'disableNavigation'>) {
    Reflect.set(this.element, 'disableNavigation', value);
  }
  @Input() set hideNotice(value: InputOf<DayPicker, 'hideNotice'>) {
    Reflect.set(this.element, 'hideNotice', value);
  }
  @Input() set hideWeekdays(value: InputOf<DayPicker, 'hideWeekdays'>) {
    Reflect.set(this.element, 'hideWeekdays', value);
  }
  @Input() set fixedWeeks(value: InputOf<DayPicker, 'fixedWeeks'>) {
    Reflect.set(this.element, 'fixedWeeks', value);
  }
  @Input() set showOutsideDays(value: InputOf<DayPicker, 'showOutsideDays'>) {
    Reflect.set(this.element, 'showOutsideDays', value);
  }
  @Input() set showWeekNumber(value: InputOf<DayPicker, 'showWeekNumber'>) {
    Reflect.set(this.element, 'showWeekNumber', value);
  }
  @Input() set animated(value: InputOf<DayPicker, 'animated'>) {
    Reflect.set(this.element, 'animated', value);
  }
  @Input() set timeLayout(value: InputOf<DayPicker, 'timeLayout'>) {
    Reflect.set(this.element, 'timeLayout', value);
  }
  @Input() set formatters(value: InputOf<DayPicker, 'formatters'>) {
    Reflect.set(this.element, 'formatters', value);
  }
  @Input() set renderDay(value: InputOf<DayPicker, 'renderDay'>) {
    Reflect.set(this.element, 'renderDay', value);
  }
}

@Directive()
export abstract class DayFieldInputs extends DayPickerInputs {
  @Input() set placeholder(value: InputOf<DayField, 'placeholder'>) {
    Reflect.set(this.element, 'placeholder', value);
  }
  @Input() set autocomplete(value: InputOf<DayField, 'autocomplete'>) {
    Reflect.set(this.element, 'autocomplete', value);
  }
  @Input() set clearable(value: InputOf<DayField, 'clearable'>) {
    Reflect.set(this.element, 'clearable', value);
  }
  @Input() set keepOpen(value: InputOf<DayField, 'keepOpen'>) {
    Reflect.set(this.element, 'keepOpen', value);
  }
  @Input() set open(value: InputOf<DayField, 'open'>) {
    Reflect.set(this.element, 'open', value);
  }
  @Input() set format(value: InputOf<DayField, 'format'>) {
    Reflect.set(this.element, 'format', value);
  }
  @Input() set parse(value: InputOf<DayField, 'parse'>) {
    Reflect.set(this.element, 'parse', value);
  }
}
