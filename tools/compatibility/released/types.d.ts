// Written by `npm run compatibility -- --record`.
import type { ChangeEventHandler } from "react";
import { CSSResultGroup } from "lit";
import type { DetailedHTMLProps } from "react";
import { ForwardRefExoticComponent } from "react";
import type { HTMLAttributes } from "react";
import type { HTMLAttributes as HTMLAttributes_2 } from "vue";
import { LitElement } from "lit";
import type { PublicProps } from "vue";
import type { RefAttributes } from "react";
declare interface AddedToGlobalComponents {
    "day-picker": Tag<DayPicker>;
    "day-field": Tag<DayField>;
}
declare interface AddedToHTMLAttributes {
    slot?: string | undefined;
}
declare interface AddedToHTMLElementTagNameMap {
    "day-picker": DayPicker;
}
declare interface AddedToHTMLElementTagNameMap_2 {
    "day-field": DayField;
}
declare interface AddedToIntrinsicElements {
    "day-picker": TagProps<DayPicker>;
    "day-field": TagProps<DayField>;
}
declare function addToRange(date: DayInput, initialRange: RangeInput, min?: number, max?: number, required?: boolean): DateRange | undefined;
declare type Bounds = Pick<Properties_2<DayPicker>, "min" | "max"> | ({
    name: string;
    onBlur: unknown;
} & Partial<Record<"min" | "max", DayInput | number>>);
declare type CaptionLayout = "label" | "dropdown" | "dropdown-months" | "dropdown-years";
declare type Common<Element extends DayPicker> = Omit<HTMLAttributes<Element>, keyof Properties_2<Element> | keyof Events> & Omit<Properties_2<Element>, "mode" | "selected" | "min" | "max"> & Bounds & RefAttributes<Element>;
declare type Custom<Element> = {
    mode: "custom";
} & Selecting<Element, Properties_2<DayPicker>["selected"], Selected>;
declare interface DateFnsLocale {
    code: string;
    options?: {
        weekStartsOn?: number;
        firstWeekContainsDate?: number;
    };
}
declare const dateMatchModifiers: (date: DayInput, matchers: Matcher) => boolean;
declare type DateOptions = {
    [Name in keyof Properties]?: Properties[Name] | null | undefined;
};
declare interface DateRange<T = Date> {
    from: T | undefined;
    to?: T | undefined;
}
declare namespace dates {
    export { isDateAfterType, isDateBeforeType, isDateInterval, isDateRange, isDatesArray, isDayOfWeekType, DateOptions, parseDate, addToRange, dateMatchModifiers, rangeContainsDayOfWeek, rangeContainsModifiers, rangeIncludesDate, rangeOverlaps, validate, ValidationError, DayInput, ParseError, DateRange, Matcher };
}
export { dates };
declare interface DayClickDetail extends DayDetail {
    originalEvent: Event | undefined;
}
declare interface DayControl extends DayProperties {
}
declare abstract class DayControl extends LitElement {
    #private;
    get value(): string;
    set value(value: Optional<string>);
    get selected(): Selected;
    set selected(selected: SelectedInput);
    get defaultValue(): string;
    set defaultValue(value: Optional<string>);
    get disabled(): Exclude<Matcher, string>;
    set disabled(input: Optional<Exclude<Matcher, string>>);
    get modifiers(): Record<string, Matcher | undefined> | undefined;
    set modifiers(input: Optional<Record<string, Matcher | undefined> | string>);
    get form(): HTMLFormElement | null;
    set form(id: Optional<string | HTMLFormElement>);
    get labels(): NodeList;
    get validity(): ValidityState;
    get validationMessage(): string;
    get willValidate(): boolean;
    checkValidity(): boolean;
    reportValidity(): boolean;
    setCustomValidity(message: string): void;
    focus(options?: FocusOptions): void;
    requestUpdate(...change: Parameters<LitElement["requestUpdate"]>): void;
}
declare interface DayDetail {
    day: string;
    date: Date;
    modifiers: Modifiers;
}
declare type DayEnterDetail = DayDetail | {
    day: null;
    date?: undefined;
    modifiers?: undefined;
};
declare class DayField extends DayPicker {
    #private;
    static styles: CSSResultGroup;
    placeholder: string;
    autocomplete: string;
    open: boolean;
    format: Optional<Intl.DateTimeFormatOptions | DayFormatter>;
    parse: Optional<DayParser>;
    showPicker(): void;
    goToMonth(day: DayInput | undefined): void;
}
declare const DayField_2: ForwardRefExoticComponent<DayFieldProps>;
declare type DayFieldProps = Common<DayField> & (Single<DayField> | Range_2<DayField>);
declare type DayFormatter = (date: Date, day: string) => string;
declare type DayInput = string | Date | PlainDate;
declare type DayParser = (text: string) => DayInput | null | undefined;
declare interface DayPicker {
    addEventListener<Type extends keyof EventMap>(type: Type, listener: (this: this, event: EventMap[Type]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(...args: Parameters<HTMLElement["addEventListener"]>): void;
    removeEventListener<Type extends keyof EventMap>(type: Type, listener: (this: this, event: EventMap[Type]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(...args: Parameters<HTMLElement["removeEventListener"]>): void;
}
declare class DayPicker extends DayControl {
    #private;
    static styles: CSSResultGroup;
    constructor();
    get month(): string;
    set month(input: Optional<DayInput>);
    get nextMonth(): string | undefined;
    get previousMonth(): string | undefined;
    get visibleRange(): {
        from: string;
        to: string;
    };
    goToMonth(day: DayInput | undefined): void;
    selectDay(day: DayInput): void;
    isSelected(day: DayInput): boolean;
    getModifiers(day: DayInput): Modifiers;
    dayFromEvent(event: Event): string | undefined;
}
declare const DayPicker_2: ForwardRefExoticComponent<DayPickerProps>;
declare interface DayPickerEventMap<Shape extends Selected = Selected> {
    dayclick: CustomEvent<DayClickDetail>;
    beforeselect: CustomEvent<SelectDetail<Shape>>;
    select: CustomEvent<SelectDetail<Shape>>;
    input: Event;
    change: Event;
    monthchange: CustomEvent<MonthChangeDetail>;
    dayfocus: CustomEvent<DayEnterDetail>;
    dayhover: CustomEvent<DayEnterDetail>;
    weekclick: CustomEvent<WeekClickDetail>;
}
declare type DayPickerProps = Common<DayPicker> & (Single<DayPicker> | Multiple<DayPicker> | Range_2<DayPicker> | Custom<DayPicker>);
declare interface DayProperties {
    mode: Mode;
    required: boolean;
    readOnly: boolean;
    minCount: Optional<number>;
    maxCount: Optional<number>;
    minNights: Optional<number>;
    maxNights: Optional<number>;
    excludeDisabled: boolean;
    allowDisabledEnd: boolean;
    extendRange: boolean;
    min: Optional<DayInput>;
    max: Optional<DayInput>;
    disabledDays: Optional<Matcher>;
    hiddenDays: Optional<Matcher>;
    modifierLabels: Optional<Record<string, string>>;
    today: Optional<DayInput>;
    timeZone: Optional<string>;
    numberOfMonths: number;
    pagedNavigation: boolean;
    reverseMonths: boolean;
    captionLayout: CaptionLayout;
    reverseYears: boolean;
    hideNavigation: boolean;
    disableNavigation: boolean;
    hideWeekdays: boolean;
    fixedWeeks: boolean;
    showOutsideDays: boolean;
    showWeekNumber: boolean;
    animated: boolean;
    locale: Optional<string | DateFnsLocale>;
    calendar: Optional<string>;
    numerals: Optional<string>;
    weekStartsOn: Optional<number>;
    firstWeekContainsDate: Optional<number>;
    isoWeek: boolean;
    messages: Optional<Messages>;
    formatters: Optional<Formatters>;
    name: string;
    startName: string;
    endName: string;
    renderDay: Optional<RenderDay>;
}
declare type DayTest = (date: Date, day: string) => boolean;
declare namespace elements {
    export { DayField, DayPicker, DayClickDetail, DayDetail, DayEnterDetail, DayPickerEventMap, Modifiers, MonthChangeDetail, SelectDetail, WeekClickDetail, CaptionLayout, RenderDay, DayInput, Formatters, Messages, DateRange, Matcher, Mode, Selected };
}
export { elements };
declare const english: {
    today: string;
    selected: string;
    rangeStart: string;
    rangeEnd: string;
    previousMonth: string;
    nextMonth: string;
    month: string;
    year: string;
    week: string;
    weekNumber: string;
    daySelected: string;
    dayRemoved: string;
    rangeStarted: string;
    rangeSelected: string;
    rangeCancelled: string;
    required: string;
    endMissing: string;
    endBeforeStart: string;
    tooEarly: string;
    tooLate: string;
    unavailable: string;
    includesUnavailable: string;
    tooFewDays: {
        one: string;
        other: string;
    };
    tooManyDays: {
        one: string;
        other: string;
    };
    tooFewNights: {
        one: string;
        other: string;
    };
    tooManyNights: {
        one: string;
        other: string;
    };
};
declare const english_2: {
    chooseDate: string;
    chooseDates: string;
    changeDate: string;
    changeDates: string;
    startDate: string;
    endDate: string;
    example: string;
    startMissing: string;
    notADate: string;
    noSuchDate: string;
    monthTooShort: {
        one: string;
        other: string;
    };
    monthFirst: string;
    dayFirst: string;
    wrongWeekday: string;
    dayMissing: string;
    monthMissing: string;
    yearDigits: string;
    ambiguous: string;
    textTooLong: string;
};
declare type EventMap = Omit<HTMLElementEventMap, keyof DayPickerEventMap> & DayPickerEventMap;
declare type EventMap_2<Shape extends Selected = Selected> = DayPickerEventMap<Shape> & Pick<HTMLElementEventMap, "invalid" | "toggle">;
declare type Events = typeof events;
declare const events: {
    readonly onDayClick: "dayclick";
    readonly onBeforeSelect: "beforeselect";
    readonly onSelect: "select";
    readonly onChange: "input";
    readonly onMonthChange: "monthchange";
    readonly onDayFocus: "dayfocus";
    readonly onDayHover: "dayhover";
    readonly onWeekClick: "weekclick";
    readonly onInvalid: "invalid";
    readonly onToggle: "toggle";
};
declare namespace field {
    export { DayField, AddedToHTMLElementTagNameMap_2 as AddedToHTMLElementTagNameMap, DayPicker, DayClickDetail, DayDetail, DayEnterDetail, DayPickerEventMap, Modifiers, MonthChangeDetail, SelectDetail, WeekClickDetail, CaptionLayout, RenderDay, DayInput, Formatters, Messages, DateRange, Matcher, Mode, Selected };
}
export { field };
declare type FieldMessages = Record<keyof typeof english_2, Message>;
declare interface Formatters {
    formatCaption?: DayFormatter;
    formatDay?: DayFormatter;
    formatFullDate?: DayFormatter;
    formatWeekdayName?: DayFormatter;
    formatMonthDropdown?: DayFormatter;
    formatYearDropdown?: DayFormatter;
    formatWeekNumber?: (week: number) => string;
    formatWeekNumberHeader?: () => string;
}
declare type Handlers<Element, Shape extends Selected> = {
    [Name in keyof Events]?: Listener<Element, EventMap_2<Shape>[Events[Name]]> | undefined;
};
declare type IfWritable<Element, Name extends keyof Element> = Element[Name] extends CallableFunction ? never : IsSame<Pick<Element, Name>, Readonly<Pick<Element, Name>>> extends true ? never : Name;
declare namespace index {
    export { DayPicker, AddedToHTMLElementTagNameMap, DayClickDetail, DayDetail, DayEnterDetail, DayPickerEventMap, Modifiers, MonthChangeDetail, SelectDetail, WeekClickDetail, CaptionLayout, RenderDay, DayInput, Formatters, Messages, DateRange, Matcher, Mode, Selected };
}
export { index };
declare const isDateAfterType: (value: unknown) => value is {
    after: DayInput;
};
declare const isDateBeforeType: (value: unknown) => value is {
    before: DayInput;
};
declare const isDateInterval: (value: unknown) => value is {
    before: DayInput;
    after: DayInput;
};
declare const isDateRange: (value: unknown) => value is DateRange<DayInput>;
declare const isDatesArray: (value: unknown) => value is DayInput[];
declare const isDayOfWeekType: (value: unknown) => value is {
    dayOfWeek: number | number[];
};
declare type IsSame<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
declare namespace jsx {
    export { AddedToIntrinsicElements };
}
export { jsx };
declare type Listener<Element, Type> = (event: Type & {
    target: Element;
    currentTarget: Element;
}) => void;
declare type Listeners<Element> = {
    [Type in keyof EventMap_2 as `on${Type}`]?: Listener<Element, EventMap_2[Type]> | undefined;
};
declare type Listeners_2<Element> = {
    [Type in keyof EventMap_2 as `on${Capitalize<Type>}`]?: Listener<Element, EventMap_2[Type]>;
};
declare type Matcher = boolean | DayInput | DateRange<DayInput> | {
    before: DayInput | undefined;
    after?: DayInput | undefined;
} | {
    after: DayInput | undefined;
} | {
    dayOfWeek: number | readonly number[];
} | DayTest | readonly (Matcher | null | undefined)[];
declare type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & {
    other: string;
}) | ((values: MessageValues) => string);
declare type Messages = Partial<PickerMessages & FieldMessages>;
declare type MessageValues = Partial<Record<string, string | number>>;
declare type Mode = Shape | "custom";
declare type Modifiers = Partial<Record<string, true>>;
declare interface MonthChangeDetail {
    month: string;
    from: string;
    to: string;
}
declare type Multiple<Element> = {
    mode: "multiple";
} & Selecting<Element, readonly DayInput[], Date[]>;
declare type Optional<T> = T | null | undefined;
declare type OrAttribute<Props> = {
    [Name in keyof Props]: Props[Name] | (number extends Props[Name] ? `${number}` : never);
};
declare type OwnProps<Element extends DayPicker> = OrAttribute<Properties_2<Element>> & Listeners_2<Element> & {
    readonly?: boolean | undefined;
    autofocus?: boolean | undefined;
    modelValue?: string | null | undefined;
    "onUpdate:modelValue"?: (value: string) => void;
};
declare function parseDate(text: string, options?: DateOptions): {
    day: string;
    error?: undefined;
} | {
    day?: undefined;
    error: ParseError;
};
declare type ParseError = "notADate" | "noSuchDate" | "monthTooShort" | "monthFirst" | "dayFirst" | "wrongWeekday" | "dayMissing" | "monthMissing" | "yearDigits" | "ambiguous" | "textTooLong";
declare type PickerMessages = Record<keyof typeof english, Message>;
declare interface PlainDate {
    readonly calendarId: string;
    readonly day: number;
}
declare interface Properties {
    mode: Mode;
    required: boolean;
    min: DayInput;
    max: DayInput;
    minCount: number;
    maxCount: number;
    minNights: number;
    maxNights: number;
    excludeDisabled: boolean;
    allowDisabledEnd: boolean;
    disabled: Exclude<Matcher, string>;
    disabledDays: Matcher;
    hiddenDays: Matcher;
    today: DayInput;
    timeZone: string;
    locale: string | DateFnsLocale;
    calendar: string;
    numerals: string;
}
declare type Properties_2<Element extends DayPicker> = {
    [Name in keyof Element as Name extends keyof LitElement ? never : IfWritable<Element, Name>]?: (Name extends keyof Setters ? Setters[Name] : Element[Name]) | null | undefined;
};
declare type Range_2<Element> = {
    mode: "range";
} & Selecting<Element, DateRange<DayInput>, DateRange>;
declare const rangeContainsDayOfWeek: (range: RangeInput, dayOfWeek: number | readonly number[]) => boolean;
declare function rangeContainsModifiers(range: RangeInput, modifiers: Matcher): boolean;
declare function rangeIncludesDate(range: RangeInput, date: DayInput, excludeEnds?: boolean): boolean;
declare type RangeInput = DateRange<DayInput> | null | undefined;
declare function rangeOverlaps(rangeLeft: RangeInput, rangeRight: RangeInput): boolean;
declare namespace react {
    export { DayPicker_2 as DayPicker, DayField_2 as DayField, DayField as DayFieldElement, DayFieldProps, DayPicker as DayPickerElement, DayPickerProps, DayClickDetail, DayDetail, DayEnterDetail, DayPickerEventMap, Modifiers, MonthChangeDetail, SelectDetail, WeekClickDetail, CaptionLayout, RenderDay, DayInput, Formatters, Messages, DateRange, Matcher, Mode, Selected };
}
export { react };
declare type RenderDay = (detail: DayDetail) => unknown;
declare type RuleError = "required" | "endMissing" | "endBeforeStart" | "tooEarly" | "tooLate" | "unavailable" | "includesUnavailable" | "tooFewDays" | "tooManyDays" | "tooFewNights" | "tooManyNights";
declare interface SelectDetail<Shape extends Selected = Selected> extends Partial<DayDetail> {
    value: string;
    selected: Shape;
    complete: boolean;
}
declare type Selected = Date | Date[] | DateRange | undefined;
declare type SelectedInput = DayInput | readonly DayInput[] | DateRange<DayInput> | null | undefined;
declare type Selecting<Element, Input, Shape extends Selected> = Handlers<Element, Shape | undefined> & {
    selected?: Input | null | undefined;
};
declare interface Setters {
    selected: DayInput | readonly DayInput[] | DateRange<DayInput>;
    month: DayInput;
    modifiers: Record<string, Matcher | undefined> | string;
    form: string;
}
declare type Shape = "single" | "multiple" | "range";
declare type Single<Element> = {
    mode?: "single" | undefined;
} & Selecting<Element, DayInput, Date>;
declare type Tag<Element extends DayPicker> = new () => Element & {
    $props: Omit<HTMLAttributes_2, keyof OwnProps<Element>> & PublicProps & OwnProps<Element>;
};
declare type TagProps<Element extends DayPicker> = Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Properties_2<Element> | "onChange" | "onSelect" | "onInvalid" | "onToggle"> & Properties_2<Element> & Listeners<Element> & {
    onChange?: ChangeEventHandler<Element> | undefined;
};
declare function validate(value: SelectedInput, options?: DateOptions): {
    error: ValidationError;
} | undefined;
declare type ValidationError = RuleError | "notADate" | "wrongMode";
declare namespace vue {
    export { AddedToHTMLAttributes, AddedToGlobalComponents };
}
export { vue };
declare interface WeekClickDetail {
    week: number;
    from: string;
    to: string;
}
export {};
