// Written by `npm run compatibility -- --record`.
import type { ChangeEventHandler } from "react";
import type { CSSResultGroup } from "lit";
import type { DetailedHTMLProps } from "react";
import { ForwardRefExoticComponent } from "react";
import type { HTMLAttributes } from "react";
import type { HTMLAttributes as HTMLAttributes_2 } from "vue";
import type { HTMLAttributes as HTMLAttributes_3 } from "svelte/elements";
import { LitElement } from "lit";
import type { ObjectDirective } from "vue";
import type { PublicProps } from "vue";
import * as React_2 from "react";
import type { RefAttributes } from "react";
declare type Ability = "move" | "start" | "end" | "group";
declare interface AddedToGlobalComponents {
    "day-picker": Tag<DayPicker>;
    "day-field": Tag<DayField>;
    "day-schedule": BoardTag<DaySchedule>;
    "day-timeline": BoardTag<DayTimeline>;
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
declare interface AddedToHTMLElementTagNameMap_3 {
    "day-schedule": DaySchedule;
}
declare interface AddedToHTMLElementTagNameMap_4 {
    "day-timeline": DayTimeline;
}
declare interface AddedToIntrinsicElements {
    "day-picker": TagProps<DayPicker>;
    "day-field": TagProps<DayField>;
    "day-schedule": BoardTagProps<DaySchedule>;
    "day-timeline": BoardTagProps<DayTimeline>;
}
declare interface AddedToSvelteHTMLElements {
    "day-picker": Tag_2<DayPicker, Mode>;
    "day-field": Tag_2<DayField, "single" | "range">;
    "day-schedule": BoardTag_2<DaySchedule>;
    "day-timeline": BoardTag_2<DayTimeline>;
}
declare function addToRange(date: AnyDayInput, initialRange: RangeInput, min?: number, max?: number, required?: boolean): DateRange | undefined;
declare type AnyDayInput = DayInput | DateObject | number;
declare type AnySelected = Properties_2<DayPicker>["selected"];
declare type AsAttribute<Type> = string extends Type ? string : Type extends number ? Type | `${Type}` : Extract<Type, string | true>;
declare type Attributes<Props> = {
    [Name in keyof Props as Exclude<KebabCase<Name>, Name | "read-only" | "default-value">]?: Optional<AsAttribute<Props[Name]>>;
} & {
    readonly?: Optional<true>;
};
declare interface BaseElement extends PropertiesOf<typeof baseProperties> {
}
declare abstract class BaseElement extends LitElement {
    #private;
    constructor();
    requestUpdate(...change: Parameters<LitElement["requestUpdate"]>): void;
}
declare const baseProperties: typeof clockProperties & typeof localeProperties;
declare interface BeforeEventChangeDetail<Item extends ScheduleEvent = ScheduleEvent> {
    event: Item;
    previous: Item;
}
declare type BoardComponent<Element extends BoardElement> = <Item extends ScheduleEvent = ScheduleEvent>(props: BoardProps<Element, Item>) => React_2.ReactElement;
declare interface BoardElement extends PropertiesOf<typeof dayProperties>, PropertiesOf<typeof boardProperties> {
    timeZone: Optional<string>;
    today: Optional<DayInput>;
}
declare abstract class BoardElement extends BaseElement {
    #private;
    constructor();
    get events(): readonly ScheduleEvent[] | EventLoader;
    set events(events: Optional<readonly EventInput[] | EventLoader | string>);
    get modifiers(): Record<string, Matcher | undefined> | undefined;
    set modifiers(modifiers: Optional<Record<string, Matcher | undefined> | string>);
    get visibleRange(): TimeRange;
    goTo(time: TimeInput): void;
    next(): void;
    previous(): void;
    scrollToEvent(id: Id): void;
    focus(options?: FocusOptions): void;
    reload(): void;
    targetOf(domEvent: Event): EventTargetDetail | undefined;
}
declare interface BoardEventMap<Item extends ScheduleEvent = ScheduleEvent, View extends string = string> {
    eventclick: CustomEvent<EventClickDetail<Item>>;
    select: CustomEvent<TimeDetail>;
    beforeeventchange: CustomEvent<BeforeEventChangeDetail<Item>>;
    eventchange: CustomEvent<EventChangeDetail<Item>>;
    viewchange: CustomEvent<ViewChangeDetail<View>>;
    loaderror: CustomEvent<LoadErrorDetail>;
}
declare type BoardListeners<Element extends BoardElement, Item extends ScheduleEvent = ScheduleEvent> = {
    [Type in keyof BoardEventMap]: Listener<Element, BoardEventMap<Item, ViewOf<Element>>[Type]>;
};
declare type BoardProperties<Element extends BoardElement, Item extends ScheduleEvent = EventInput> = Omit<Properties_2<Element>, ItemProperty> & ItemProperties<Item>;
declare const boardProperties: {
    zone: {
        accessors: false;
        dependsOn: string[];
        read: Reader<Zone, {
            timeZone?: string;
        }>;
    };
    now: {
        attribute: true;
        as: Given<AnyDayInput>;
        dependsOn: string[];
        read: Reader<number | undefined, {
            zone: Zone;
        }>;
    };
    today: {
        attribute: true;
        as: Given<DayInput>;
        dependsOn: string[];
        read: Reader<number, {
            zone: Zone;
            timeZone?: string;
            now?: Instant;
        }>;
    };
    hourCycle: {
        attribute: true;
        read: PlainReader<"h12" | "h23" | "h11" | "h24" | undefined>;
    };
    weekStartsOn: {
        attribute: true;
        read: PlainReader<number | undefined>;
    };
    messages: {
        as: Given<Partial<PickerMessages & FieldMessages & EventMessages>>;
        read: Reader<Partial<Record<string, Message>>, unknown>;
    };
    formatters: {
        as: Given<Formatters>;
        read: Reader<Formatters, unknown>;
    };
    events: {
        attribute: true;
        accessors: false;
        read: () => undefined;
    };
    src: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
    groups: {
        attribute: true;
        as: Given<string | readonly ScheduleGroup[]>;
        read: PlainReader<Groups>;
    };
    visibleGroups: {
        attribute: true;
        as: Given<string | readonly Id[]>;
        read: PlainReader<ReadonlySet<string> | undefined>;
    };
    renderEvent: {
        read: PlainReader<RenderEvent | undefined>;
    };
    renderGroup: {
        read: PlainReader<RenderGroup | undefined>;
    };
    editable: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    selectable: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    snap: {
        attribute: true;
        read: PlainReader<number>;
    };
    preventOverlap: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    constrain: {
        read: PlainReader<Constrain | undefined>;
    };
    businessHours: {
        attribute: true;
        as: Given<string>;
        read: PlainReader<NoInfer<Interval[] | undefined>>;
    };
    hideToolbar: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    modifiers: {
        attribute: true;
        accessors: false;
        dependsOn: string[];
        read: Reader<NamedDays, MatcherContext>;
        forget(modifiers: NamedDays): void;
    };
    modifierLabels: {
        as: Given<Record<string, string>>;
        read: Reader<Partial<Record<string, string>>, unknown>;
    };
    min: {
        attribute: true;
        as: Given<DayInput>;
        dependsOn: string[];
        read: Reader<number, MatcherContext>;
    };
    max: {
        attribute: true;
        as: Given<DayInput>;
        dependsOn: string[];
        read: Reader<number, MatcherContext>;
    };
    disabledDays: {
        attribute: true;
        as: Given<Matcher>;
        dependsOn: string[];
        read: Reader<DaySet, MatcherContext>;
        forget: (days: DaySet) => void;
    };
    hiddenDays: {
        attribute: true;
        as: Given<Matcher>;
        dependsOn: string[];
        read: Reader<DaySet, MatcherContext>;
        forget: (days: DaySet) => void;
    };
    timeZone: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
    lang: {
        accessors: false;
        read: (input: unknown) => string | undefined;
    };
    locale: {
        attribute: true;
        as: Given<string | DateFnsLocale>;
        dependsOn: string[];
        read: Reader<Locale, Partial<Record<"lang" | "calendar" | "numerals", string>>>;
    };
    calendar: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
    numerals: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
};
declare type BoardProps<Element extends BoardElement, Item extends ScheduleEvent = ScheduleEvent> = Omit<React_2.HTMLAttributes<Element>, keyof Events_2> & React_2.RefAttributes<Element> & BoardProperties<Element, Item> & {
    defaultEvents?: readonly Item[] | undefined;
} & {
    [Name in keyof Events_2]?: BoardListeners<Element, Item>[Events_2[Name]] | undefined;
};
declare type BoardProps_2<Element extends BoardElement, Item extends ScheduleEvent> = Omit<HTMLAttributes_2, "onSelect"> & PublicProps & OrAttribute<Omit<BoardProperties<Element>, ItemProperty>> & Pick<BoardProperties<Element, Item>, ItemProperty> & {
    [Type in keyof BoardListeners<Element> as `on${Capitalize<Type>}`]?: BoardListeners<Element, Item>[Type];
};
declare type BoardTag<Element extends BoardElement> = new <Item extends ScheduleEvent = ScheduleEvent>(props: BoardProps_2<Element, Item>) => Element & {
    $props: BoardProps_2<Element, Item>;
};
declare type BoardTag_2<Element extends BoardElement> = Omit<HTMLAttributes_3<Element>, keyof BoardProperties<Element> | `on${keyof BoardListeners<Element>}`> & BoardProperties<Element> & Attributes<BoardProperties<Element>> & {
    [Type in keyof BoardListeners<Element> as `on${Type}`]?: Optional<BoardListeners<Element>[Type]>;
};
declare type BoardTagProps<Element extends BoardElement> = Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, "onSelect"> & BoardProperties<Element> & {
    [Type in keyof BoardListeners<Element> as `on${Type}`]?: BoardListeners<Element>[Type] | undefined;
};
declare type Bounds = Partial<Record<"min" | "max", Exclude<AnyDayInput, number> | null | undefined>> | ({
    name: string;
    onBlur: unknown;
} & Partial<Record<"min" | "max", AnyDayInput>>);
declare type ByMode<Element, InMode extends Mode> = InMode extends unknown ? (InMode extends "single" ? {
    mode?: InMode | undefined;
} : {
    mode: InMode;
}) & Listeners_3<Element, InMode> & {
    selected?: Optional<SelectedInputIn<InMode>>;
} : never;
declare interface Calendar {
    monthOf(day: Day): Span;
    startOfYear(day: Day): Day;
    addMonths(day: Day, count: number): Day;
    addYears(day: Day, count: number): Day;
}
declare type CaptionLayout = "label" | "dropdown" | "dropdown-months" | "dropdown-years" | "panels";
declare type Clearable<Type> = undefined extends Type ? Optional<Exclude<Type, undefined>> : Type;
declare interface Clock {
    today: Day;
    timeZone?: string | undefined;
}
declare const clockProperties: {
    today: {
        attribute: true;
        as: Given<DayInput>;
        dependsOn: string[];
        read: Reader<number, Omit<Clock, "today">>;
    };
    timeZone: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
};
declare type Common<Element extends DayPicker> = Omit<HTMLAttributes<Element>, keyof Properties_2<Element> | keyof Events> & Omit<Properties_2<Element>, "mode" | "selected" | "min" | "max"> & Bounds & RefAttributes<Element>;
declare type Constrain<Event extends ScheduleEvent = ScheduleEvent> = (proposal: TimeDetail & {
    event: Event | undefined;
}) => boolean | Pick<ScheduleEvent, "start" | "end" | "group"> | null | undefined;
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
declare const dateMatchModifiers: (date: AnyDayInput, matchers: Matcher) => boolean;
declare type DateObject = {
    readonly calendarId: string;
    readonly year: number;
} | {
    readonly year: number;
    toISODate(): string | null;
} | {
    readonly year: number;
    readonly calendar: object;
    toDate(timeZone: string): Date;
} | {
    year(): number;
    month(): number;
    date(): number;
} | {
    readonly epochMilliseconds: number;
} | {
    toDate(): Date;
};
declare type DateOptions = {
    [Name in keyof Properties]?: Properties[Name] | null | undefined;
};
declare interface DateRange<T = Date> {
    from: T | undefined;
    to?: T | undefined;
}
declare namespace dates {
    export { isDateAfterType, isDateBeforeType, isDateInterval, isDateRange, isDatesArray, isDayOfWeekType, DateOptions, parseDate, addToRange, dateMatchModifiers, rangeContainsDayOfWeek, rangeContainsModifiers, rangeIncludesDate, rangeOverlaps, validate, ValidationError, AnyDayInput, DayInput, Unit, ParseError, DateRange, Matcher };
}
export { dates };
declare type Day = number;
declare interface DayClickDetail extends DayDetail {
    originalEvent: Event | undefined;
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
declare interface DayField extends Omit<PropertiesOf<typeof fieldProperties>, Exclude<keyof FormControl, "mode" | keyof HTMLElement>> {
}
declare class DayField extends DayPicker {
    #private;
    static styles: CSSResultGroup;
    showPicker(): void;
    goToMonth(day: AnyDayInput | undefined): void;
}
declare const DayField_2: ForwardRefExoticComponent<DayFieldProps>;
declare type DayFieldProps = Common<DayField> & (Single<DayField> | Range_2<DayField>);
declare type DayFormatter = (date: Date, day: string) => string;
declare type DayInput = string | Date | PlainDate;
declare type DayParser = (text: string) => AnyDayInput | null | undefined;
declare interface DayPicker extends Omit<PropertiesOf<typeof pickerProperties>, keyof FormControl> {
    addEventListener<Type extends keyof EventMap>(type: Type, listener: (this: this, event: EventMap[Type]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(...args: Parameters<HTMLElement["addEventListener"]>): void;
    removeEventListener<Type extends keyof EventMap>(type: Type, listener: (this: this, event: EventMap[Type]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(...args: Parameters<HTMLElement["removeEventListener"]>): void;
}
declare class DayPicker extends FormControl {
    #private;
    static styles: CSSResultGroup;
    constructor();
    get modifiers(): Record<string, Matcher | undefined> | undefined;
    set modifiers(input: Optional<Record<string, Matcher | undefined> | string>);
    get month(): string;
    set month(input: Optional<AnyDayInput>);
    get nextMonth(): string | undefined;
    get previousMonth(): string | undefined;
    get visibleRange(): {
        from: string;
        to: string;
    };
    goToMonth(day: AnyDayInput | undefined): void;
    selectDay(day: AnyDayInput): void;
    isSelected(day: AnyDayInput): boolean;
    getModifiers(day: AnyDayInput): Modifiers;
    dayFromEvent(event: Event): string | undefined;
}
declare const DayPicker_2: ForwardRefExoticComponent<DayPickerProps>;
declare interface DayPickerEventMap<Shape extends Selected = Selected> {
    dayclick: CustomEvent<DayClickDetail>;
    beforeselect: CustomEvent<SelectDetail<Shape>>;
    select: CustomEvent<SelectDetail<Shape>>;
    input: Event;
    change: Event;
    validitychange: Event;
    monthchange: CustomEvent<MonthChangeDetail>;
    dayfocus: CustomEvent<DayEnterDetail>;
    dayhover: CustomEvent<DayEnterDetail>;
    weekclick: CustomEvent<WeekClickDetail>;
}
declare type DayPickerProps = Common<DayPicker> & (Single<DayPicker> | Multiple<DayPicker> | Range_2<DayPicker> | Custom<DayPicker>);
declare const dayProperties: {
    min: {
        attribute: true;
        as: Given<DayInput>;
        dependsOn: string[];
        read: Reader<number, MatcherContext>;
    };
    max: {
        attribute: true;
        as: Given<DayInput>;
        dependsOn: string[];
        read: Reader<number, MatcherContext>;
    };
    disabledDays: {
        attribute: true;
        as: Given<Matcher>;
        dependsOn: string[];
        read: Reader<DaySet, MatcherContext>;
        forget: (days: DaySet) => void;
    };
    hiddenDays: {
        attribute: true;
        as: Given<Matcher>;
        dependsOn: string[];
        read: Reader<DaySet, MatcherContext>;
        forget: (days: DaySet) => void;
    };
};
declare interface DaySchedule extends PropertiesOf<typeof scheduleProperties> {
    addEventListener<Type extends keyof EventMap_2>(type: Type, listener: (this: this, event: EventMap_2[Type]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(...args: Parameters<HTMLElement["addEventListener"]>): void;
    removeEventListener<Type extends keyof EventMap_2>(type: Type, listener: (this: this, event: EventMap_2[Type]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(...args: Parameters<HTMLElement["removeEventListener"]>): void;
}
declare class DaySchedule extends BoardElement {
    #private;
    static styles: CSSResultGroup;
    get view(): ScheduleView;
    set view(view: Optional<ScheduleView>);
    get date(): string;
    set date(date: Optional<AnyDayInput>);
}
declare const DaySchedule_2: BoardComponent<DaySchedule>;
declare type DayScheduleEventMap<Item extends ScheduleEvent = ScheduleEvent> = BoardEventMap<Item, ScheduleView>;
declare type DayScheduleProps<Item extends ScheduleEvent = ScheduleEvent> = BoardProps<DaySchedule, Item>;
declare interface DaySet {
    has(from: Day, to?: Day): boolean;
    hasFunctions: boolean;
    forget(): void;
}
declare type DayTest = (date: Date, day: string) => boolean;
declare interface DayTimeline extends PropertiesOf<typeof timelineProperties> {
    addEventListener<Type extends keyof EventMap_3>(type: Type, listener: (this: this, event: EventMap_3[Type]) => unknown, options?: boolean | AddEventListenerOptions): void;
    addEventListener(...args: Parameters<HTMLElement["addEventListener"]>): void;
    removeEventListener<Type extends keyof EventMap_3>(type: Type, listener: (this: this, event: EventMap_3[Type]) => unknown, options?: boolean | EventListenerOptions): void;
    removeEventListener(...args: Parameters<HTMLElement["removeEventListener"]>): void;
}
declare class DayTimeline extends BoardElement {
    #private;
    static styles: CSSResultGroup;
    get start(): string;
    set start(time: Optional<TimeInput>);
    get end(): string;
    set end(time: Optional<TimeInput>);
}
declare const DayTimeline_2: BoardComponent<DayTimeline>;
declare type DayTimelineEventMap<Item extends ScheduleEvent = ScheduleEvent> = BoardEventMap<Item, "timeline">;
declare type DayTimelineProps<Item extends ScheduleEvent = ScheduleEvent> = BoardProps<DayTimeline, Item>;
declare interface Declaration {
    read: Reader<unknown, never>;
    dependsOn?: readonly string[];
    attribute?: string | true;
    reflects?: boolean;
    as?: Given<unknown>;
    accessors?: false;
    forget?: (option: never) => void;
}
declare type Declarations = Record<string, Declaration>;
declare namespace elements {
    export { DayField, DayPicker, DaySchedule, DayTimeline, DayScheduleEventMap, ScheduleView, BeforeEventChangeDetail, EventChangeDetail, EventClickDetail, EventTargetDetail, LoadErrorDetail, RenderEvent, RenderEventDetail, RenderGroup, ViewChangeDetail, Constrain, EventLoader, ScheduleEvent, ScheduleGroup, TimeDetail, TimeRange, TimeInput, DayTimelineEventMap, TimelineMarker, DayClickDetail, DayDetail, DayEnterDetail, DayPickerEventMap, Modifiers, MonthChangeDetail, SelectDetail, WeekClickDetail, CaptionLayout, RenderDay, AnyDayInput, DayInput, Unit, Formatters, Messages, DateRange, Matcher, Preset, Mode, Selected };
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
    clearDate: string;
    clearDates: string;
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
    serialNumber: string;
    textTooLong: string;
};
declare const english_3: {
    previous: string;
    next: string;
    day: string;
    groups: string;
    agenda: string;
    zoomIn: string;
    zoomOut: string;
    events: string;
    eventCount: {
        one: string;
        other: string;
    };
    noEvents: string;
    moreEvents: string;
    allDay: string;
    timeSpan: string;
    untitled: string;
    noGroup: string;
    conflict: string;
    closed: string;
    close: string;
    editHint: string;
    keysHint: string;
    clickHint: string;
    eventChanged: string;
    eventPutBack: string;
    notAvailable: string;
    overlapping: string;
    loadFailed: string;
    retry: string;
};
declare interface EventChangeDetail<Item extends ScheduleEvent = ScheduleEvent> extends BeforeEventChangeDetail<Item> {
    revert: () => void;
}
declare interface EventClickDetail<Item extends ScheduleEvent = ScheduleEvent> {
    event: Item;
    originalEvent: Event;
}
declare type EventInput = ScheduleEvent | (ScheduleEvent & Record<string, unknown>);
declare type EventLoader<Event extends ScheduleEvent = ScheduleEvent> = (request: TimeRange & {
    signal: AbortSignal;
}) => readonly Event[] | PromiseLike<readonly Event[]>;
declare type EventMap = Omit<HTMLElementEventMap, keyof DayPickerEventMap> & DayPickerEventMap;
declare type EventMap_2 = Omit<HTMLElementEventMap, keyof DayScheduleEventMap> & DayScheduleEventMap;
declare type EventMap_3 = Omit<HTMLElementEventMap, keyof DayTimelineEventMap> & DayTimelineEventMap;
declare type EventMap_4<Shape extends Selected = Selected> = DayPickerEventMap<Shape> & Pick<HTMLElementEventMap, "invalid" | "toggle">;
declare type EventMessages = Record<keyof typeof english_3, Message>;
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
    readonly onValidityChange: "validitychange";
    readonly onInvalid: "invalid";
    readonly onToggle: "toggle";
};
declare type Events_2 = typeof events_2;
declare const events_2: {
    readonly onEventClick: "eventclick";
    readonly onSelect: "select";
    readonly onBeforeEventChange: "beforeeventchange";
    readonly onEventChange: "eventchange";
    readonly onViewChange: "viewchange";
    readonly onLoadError: "loaderror";
};
declare interface EventTargetDetail<Item extends ScheduleEvent = ScheduleEvent> extends TimeDetail {
    event: Item | undefined;
}
declare namespace field {
    export { DayField, AddedToHTMLElementTagNameMap_2 as AddedToHTMLElementTagNameMap, DayPicker, DayClickDetail, DayDetail, DayEnterDetail, DayPickerEventMap, Modifiers, MonthChangeDetail, SelectDetail, WeekClickDetail, CaptionLayout, RenderDay, AnyDayInput, DayInput, Unit, Formatters, Messages, DateRange, Matcher, Preset, Mode, Selected };
}
export { field };
declare type FieldMessages = Record<keyof typeof english_2, Message>;
declare const fieldProperties: Omit<typeof pickerProperties, "mode"> & typeof own_3;
declare type Fitting<Given, Input> = [
    Extract<Given, Input>
] extends [
    never
] ? Input | null | undefined : unknown;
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
declare interface FormControl extends PropertiesOf<typeof formProperties> {
    get today(): Optional<DayInput>;
    set today(day: Optional<AnyDayInput>);
    get min(): Optional<DayInput>;
    set min(day: Optional<AnyDayInput>);
    get max(): Optional<DayInput>;
    set max(day: Optional<AnyDayInput>);
}
declare abstract class FormControl extends BaseElement {
    #private;
    constructor();
    get value(): string;
    set value(value: Optional<string>);
    get selected(): Selected;
    set selected(selected: SelectedInput);
    get defaultValue(): string;
    set defaultValue(value: Optional<string>);
    get disabled(): Exclude<Matcher, string>;
    set disabled(input: Optional<Exclude<Matcher, string>>);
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
}
declare const formProperties: typeof baseProperties & typeof ruleProperties & typeof unitProperties & typeof dayProperties & typeof own;
declare interface Given<Type> {
    readonly type?: Type;
}
declare interface Group {
    id: string;
    title: string;
    source: ScheduleGroup;
}
declare type Groups = ReadonlyMap<string, Group>;
declare type Handlers<Element, Shape extends Selected> = {
    [Name in keyof Events]?: Listener<Element, EventMap_4<Shape>[Events[Name]]> | undefined;
};
declare interface HasPeriods {
    periods?: Periods | undefined;
}
declare type Id = string | number;
declare type IfWritable<Element, Name extends keyof Element> = Element[Name] extends CallableFunction ? never : IsSame<Pick<Element, Name>, Readonly<Pick<Element, Name>>> extends true ? never : Name;
declare namespace index {
    export { DayPicker, AddedToHTMLElementTagNameMap, DayClickDetail, DayDetail, DayEnterDetail, DayPickerEventMap, Modifiers, MonthChangeDetail, SelectDetail, WeekClickDetail, CaptionLayout, RenderDay, AnyDayInput, DayInput, Unit, Formatters, Messages, DateRange, Matcher, Preset, Mode, Selected };
}
export { index };
declare interface Inputs {
    single: AnyDayInput;
    multiple: readonly AnyDayInput[] | string;
    range: DateRange<AnyDayInput> | string;
    custom: Inputs["single" | "multiple" | "range"];
}
declare type Instant = number;
declare interface Interval {
    start: number;
    end: number;
}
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
declare interface ItemProperties<Item extends ScheduleEvent> {
    events?: readonly Item[] | EventLoader<Item> | null | undefined;
    renderEvent?: RenderEvent<Item> | null | undefined;
    constrain?: Constrain<Item> | null | undefined;
}
declare type ItemProperty = keyof ItemProperties<ScheduleEvent>;
declare namespace jsx {
    export { AddedToIntrinsicElements };
}
export { jsx };
declare type KebabCase<Name> = Name extends `${infer First}${infer Rest}` ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}` : "";
declare type Listener<Element, Type> = (event: Type & {
    target: Element;
    currentTarget: Element;
}) => void;
declare type Listeners<Element> = {
    [Type in keyof EventMap_4 as `on${Type}`]?: Listener<Element, EventMap_4[Type]> | undefined;
};
declare type Listeners_2<Element, Shape extends Selected> = {
    [Type in keyof EventMap_4 as `on${Capitalize<Type>}`]?: Listener<Element, EventMap_4<Shape>[Type]>;
};
declare type Listeners_3<Element, InMode extends Mode> = {
    [Type in keyof EventMap_4 as `on${Type}`]?: Optional<Listener<Element, EventMap_4<SelectedIn<InMode>>[Type]>>;
};
declare interface LoadErrorDetail {
    error: unknown;
}
declare interface Locale extends WeekInfo {
    tag: string;
    packNames: string[];
    calendar: Calendar;
    formatter(style: Style): Intl.DateTimeFormat;
    formatDay(day: Day, style: Style): string;
    formatNumber: (number: number) => string;
}
declare const localeProperties: {
    lang: {
        accessors: false;
        read: (input: unknown) => string | undefined;
    };
    locale: {
        attribute: true;
        as: Given<string | DateFnsLocale>;
        dependsOn: string[];
        read: Reader<Locale, Partial<Record<"lang" | "calendar" | "numerals", string>>>;
    };
    calendar: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
    numerals: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
};
declare interface Marker {
    time: Instant;
    label: string;
    color: unknown;
}
declare type Matcher = boolean | AnyDayInput | DateRange<AnyDayInput> | {
    before: AnyDayInput | undefined;
    after?: AnyDayInput | undefined;
} | {
    after: AnyDayInput | undefined;
} | {
    dayOfWeek: number | readonly number[];
} | DayTest | readonly (Matcher | null | undefined)[];
declare interface MatcherContext extends Clock {
    locale: {
        weekend: readonly number[];
    };
    periods?: Periods;
}
declare type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & {
    other: string;
}) | ((values: MessageValues) => string);
declare type Messages = Partial<PickerMessages & FieldMessages & EventMessages>;
declare type MessageValues = Partial<Record<string, string | number>>;
declare type Mode = Shape | "custom";
declare const modifierProperties: {
    modifiers: {
        attribute: true;
        accessors: false;
        dependsOn: string[];
        read: Reader<NamedDays, MatcherContext>;
        forget(modifiers: NamedDays): void;
    };
    modifierLabels: {
        as: Given<Record<string, string>>;
        read: Reader<Partial<Record<string, string>>, unknown>;
    };
};
declare type Modifiers = Partial<Record<string, true>>;
declare interface MonthChangeDetail {
    month: string;
    from: string;
    to: string;
}
declare type Multiple<Element> = {
    mode: "multiple";
} & Selecting<Element, readonly AnyDayInput[], Date[]>;
declare type NamedDays = [
    name: string,
    days: DaySet
][];
declare type Optional<T> = T | null | undefined;
declare type OrAttribute<Props> = {
    [Name in keyof Props]: Props[Name] | (number extends Props[Name] ? `${number}` : never);
};
declare const own: {
    readOnly: {
        attribute: string;
        reflects: true;
        read: PlainReader<boolean>;
    };
    name: {
        attribute: true;
        reflects: true;
        read: PlainReader<string>;
    };
    startName: {
        attribute: true;
        reflects: true;
        read: PlainReader<string>;
    };
    endName: {
        attribute: true;
        reflects: true;
        read: PlainReader<string>;
    };
    messages: {
        as: Given<Partial<PickerMessages & FieldMessages & EventMessages>>;
        read: Reader<Partial<Record<string, Message>>, unknown>;
    };
};
declare const own_2: {
    month: {
        attribute: true;
        accessors: false;
        dependsOn: string[];
        read: Reader<number | undefined, SelectionContext>;
    };
    numberOfMonths: {
        attribute: true;
        read: PlainReader<number>;
    };
    pagedNavigation: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    reverseMonths: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    captionLayout: {
        attribute: true;
        read: PlainReader<CaptionLayout>;
    };
    reverseYears: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    hideNavigation: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    disableNavigation: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    hideWeekdays: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    fixedWeeks: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    showOutsideDays: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    showWeekNumber: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    animated: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    presets: {
        attribute: true;
        as: Given<string | readonly Preset[]>;
        dependsOn: string[];
        read: Reader<ReadPreset[], Clock & HasPeriods & {
            mode: Mode;
            periods: Periods;
        }>;
    };
    formatters: {
        as: Given<Formatters>;
        read: Reader<Formatters, unknown>;
    };
    renderDay: {
        read: PlainReader<RenderDay | undefined>;
    };
};
declare const own_3: {
    mode: {
        attribute: true;
        read: PlainReader<Mode>;
    };
    placeholder: {
        attribute: true;
        read: PlainReader<string>;
    };
    autocomplete: {
        attribute: true;
        read: PlainReader<string>;
    };
    inputMode: {
        attribute: string;
        read: PlainReader<string>;
    };
    enterKeyHint: {
        attribute: string;
        read: PlainReader<string>;
    };
    ariaInvalid: {
        attribute: true;
        read: (input: unknown) => string | null;
    };
    clearable: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    open: {
        attribute: true;
        reflects: true;
        read: PlainReader<boolean>;
    };
    format: {
        read: PlainReader<Intl.DateTimeFormatOptions | DayFormatter | undefined>;
    };
    parse: {
        read: PlainReader<DayParser | undefined>;
    };
};
declare type OwnProps<Element extends DayPicker, InMode extends Mode, Given> = OrAttribute<Omit<Properties_2<Element>, "mode" | "selected">> & Listeners_2<Element, SelectedIn<InMode>> & {
    mode?: InMode | null | undefined;
    selected?: Given & NoInfer<Fitting<Given, SelectedInputIn<InMode>>>;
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
declare type ParseError = "notADate" | "noSuchDate" | "monthTooShort" | "monthFirst" | "dayFirst" | "wrongWeekday" | "dayMissing" | "monthMissing" | "yearDigits" | "ambiguous" | "serialNumber" | "textTooLong";
declare const periodEnglish: {
    previousYear: string;
    nextYear: string;
    previousYears: string;
    nextYears: string;
    chooseWeek: string;
    chooseMonth: string;
    chooseYear: string;
    presets: string;
    tooFewPeriods: string;
    tooManyPeriods: string;
};
declare interface PeriodRules extends WeekRules {
    unit: Unit;
}
declare interface Periods {
    unit: Unit;
    calendar: Calendar;
    weekStartsOn: number;
    hasIsoWeeks: boolean;
    of(day: Day, unit?: Unit): Span;
    namingDay(start: Day): Day;
    numberOfWeek(start: Day): number;
}
declare type PickerMessages = Record<keyof typeof english | keyof typeof periodEnglish, Message>;
declare const pickerProperties: typeof formProperties & typeof modifierProperties & typeof own_2;
declare interface PlainDate {
    readonly calendarId: string;
    readonly day: number;
}
declare type PlainReader<Value> = (input: unknown, warn: Warn) => Value;
declare interface Preset {
    label: string;
    value: SelectedInput;
}
declare interface Properties {
    mode: Mode;
    unit: Unit;
    weekStartsOn: number;
    firstWeekContainsDate: number;
    isoWeek: boolean;
    broadcastCalendar: boolean;
    required: boolean;
    min: AnyDayInput;
    max: AnyDayInput;
    minCount: number;
    maxCount: number;
    minNights: number;
    maxNights: number;
    excludeDisabled: boolean;
    allowDisabledEnd: boolean;
    disabled: Exclude<Matcher, string>;
    disabledDays: Matcher;
    hiddenDays: Matcher;
    today: AnyDayInput;
    timeZone: string;
    locale: string | DateFnsLocale;
    calendar: string;
    numerals: string;
    showWeekNumber: boolean;
    strict: boolean;
}
declare type Properties_2<Element extends LitElement> = {
    [Name in keyof Element as Name extends keyof LitElement ? never : IfWritable<Element, Name>]?: (Name extends keyof Setters ? Setters[Name] : Element[Name]) | null | undefined;
};
declare type PropertiesOf<Table extends Declarations> = {
    [Name in keyof Table as Table[Name] extends {
        accessors: false;
    } ? never : Name]: Table[Name] extends {
        as: Given<infer Type>;
    } ? Optional<Type> : Clearable<ReturnType<Table[Name]["read"]>>;
};
declare type Props<Element extends DayPicker, InMode extends Mode, Given> = PublicProps & Omit<HTMLAttributes_2, keyof OwnProps<Element, Mode, unknown>> & OwnProps<Element, InMode, Given>;
declare type Range_2<Element> = {
    mode: "range";
} & Selecting<Element, DateRange<AnyDayInput>, DateRange>;
declare const rangeContainsDayOfWeek: (range: RangeInput, dayOfWeek: number | readonly number[]) => boolean;
declare function rangeContainsModifiers(range: RangeInput, modifiers: Matcher): boolean;
declare function rangeIncludesDate(range: RangeInput, date: AnyDayInput, excludeEnds?: boolean): boolean;
declare type RangeInput = DateRange<AnyDayInput> | null | undefined;
declare function rangeOverlaps(rangeLeft: RangeInput, rangeRight: RangeInput): boolean;
declare namespace react {
    export { DayPicker_2 as DayPicker, DayField_2 as DayField, DayField as DayFieldElement, DayFieldProps, DayPicker as DayPickerElement, DayPickerProps, DayClickDetail, DayDetail, DayEnterDetail, DayPickerEventMap, Modifiers, MonthChangeDetail, SelectDetail, WeekClickDetail, CaptionLayout, RenderDay, AnyDayInput, DayInput, Unit, Formatters, Messages, DateRange, Matcher, Preset, Mode, Selected };
}
export { react };
declare namespace react_schedule {
    export { DaySchedule_2 as DaySchedule, DayTimeline_2 as DayTimeline, DayScheduleProps, DayTimelineProps, DaySchedule as DayScheduleElement, DayTimeline as DayTimelineElement, DayScheduleEventMap, ScheduleView, BeforeEventChangeDetail, EventChangeDetail, EventClickDetail, EventTargetDetail, LoadErrorDetail, RenderEvent, RenderEventDetail, RenderGroup, ViewChangeDetail, Constrain, EventLoader, ScheduleEvent, ScheduleGroup, TimeDetail, TimeRange, TimeInput, DayTimelineEventMap, TimelineMarker };
}
export { react_schedule };
declare type Reader<Value, Context> = (input: unknown, warn: Warn, context: Context) => Value;
declare interface ReadPreset {
    label: string;
    selection: Selection_2 | undefined;
}
declare type RenderDay = (detail: DayDetail) => unknown;
declare type RenderEvent<Item extends ScheduleEvent = ScheduleEvent> = (detail: RenderEventDetail<Item>) => unknown;
declare interface RenderEventDetail<Item extends ScheduleEvent = ScheduleEvent> extends TimeDetail {
    event: Item;
    modifiers: Partial<Record<string, true>>;
}
declare type RenderGroup = (detail: {
    group: ScheduleGroup;
}) => unknown;
declare type RenderScheduleDay = (detail: {
    day: string;
    date: Date;
    modifiers: Partial<Record<string, true>>;
}) => unknown;
declare type RuleError = "required" | "endMissing" | "endBeforeStart" | "tooEarly" | "tooLate" | "unavailable" | "includesUnavailable" | "tooFewDays" | "tooManyDays" | "tooFewNights" | "tooManyNights";
declare const ruleProperties: {
    mode: {
        attribute: true;
        read: PlainReader<Mode>;
    };
    required: {
        attribute: true;
        reflects: true;
        read: PlainReader<boolean>;
    };
    minCount: {
        attribute: true;
        read: PlainReader<number | undefined>;
    };
    maxCount: {
        attribute: true;
        read: PlainReader<number | undefined>;
    };
    minNights: {
        attribute: true;
        read: PlainReader<number | undefined>;
    };
    maxNights: {
        attribute: true;
        read: PlainReader<number | undefined>;
    };
    excludeDisabled: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    allowDisabledEnd: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    extendRange: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    disabled: {
        accessors: false;
        dependsOn: string[];
        read: Reader<DaySet, MatcherContext>;
        forget: (days: DaySet) => void;
    };
};
declare namespace schedule {
    export { DaySchedule, AddedToHTMLElementTagNameMap_3 as AddedToHTMLElementTagNameMap, DayScheduleEventMap, ScheduleView, BeforeEventChangeDetail, EventChangeDetail, EventClickDetail, EventTargetDetail, LoadErrorDetail, RenderEvent, RenderEventDetail, RenderGroup, ViewChangeDetail, Constrain, EventLoader, ScheduleEvent, ScheduleGroup, TimeDetail, TimeRange, TimeInput };
}
export { schedule };
declare interface ScheduleEvent {
    id?: Id | null | undefined;
    title?: string | null | undefined;
    start?: TimeInput | null | undefined;
    end?: TimeInput | null | undefined;
    from?: AnyDayInput | null | undefined;
    to?: AnyDayInput | null | undefined;
    allDay?: boolean | null | undefined;
    group?: Id | null | undefined;
    resourceId?: Id | null | undefined;
    color?: string | null | undefined;
    editable?: boolean | readonly Ability[] | null | undefined;
    background?: boolean | null | undefined;
    modifiers?: string | readonly string[] | null | undefined;
}
declare interface ScheduleGroup {
    id: Id;
    title?: string | null | undefined;
    color?: string | null | undefined;
    parent?: Id | null | undefined;
}
declare const scheduleProperties: {
    view: {
        attribute: true;
        accessors: false;
        read: PlainReader<"month" | "week" | "day" | "groups" | "agenda">;
    };
    views: {
        attribute: true;
        as: Given<string | readonly ("month" | "week" | "day" | "groups" | "agenda")[]>;
        read: PlainReader<("month" | "week" | "day" | "groups" | "agenda")[] | undefined>;
    };
    date: {
        attribute: true;
        accessors: false;
        dependsOn: string[];
        read: Reader<number | undefined, Clock>;
    };
    numberOfDays: {
        attribute: true;
        read: PlainReader<number | undefined>;
    };
    fixedWeeks: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    showWeekNumber: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    startTime: {
        attribute: true;
        as: Given<string>;
        read: PlainReader<number>;
    };
    endTime: {
        attribute: true;
        as: Given<string>;
        dependsOn: string[];
        read: Reader<number, {
            startTime: number;
        }>;
    };
    step: {
        attribute: true;
        read: PlainReader<number>;
    };
    scrollTime: {
        attribute: true;
        as: Given<string>;
        read: PlainReader<number | undefined>;
    };
    renderDay: {
        read: PlainReader<RenderScheduleDay | undefined>;
    };
    zone: {
        accessors: false;
        dependsOn: string[];
        read: Reader<Zone, {
            timeZone?: string;
        }>;
    };
    now: {
        attribute: true;
        as: Given<AnyDayInput>;
        dependsOn: string[];
        read: Reader<number | undefined, {
            zone: Zone;
        }>;
    };
    today: {
        attribute: true;
        as: Given<DayInput>;
        dependsOn: string[];
        read: Reader<number, {
            zone: Zone;
            timeZone?: string;
            now?: Instant;
        }>;
    };
    hourCycle: {
        attribute: true;
        read: PlainReader<"h12" | "h23" | "h11" | "h24" | undefined>;
    };
    weekStartsOn: {
        attribute: true;
        read: PlainReader<number | undefined>;
    };
    messages: {
        as: Given<Partial<PickerMessages & FieldMessages & EventMessages>>;
        read: Reader<Partial<Record<string, Message>>, unknown>;
    };
    formatters: {
        as: Given<Formatters>;
        read: Reader<Formatters, unknown>;
    };
    events: {
        attribute: true;
        accessors: false;
        read: () => undefined;
    };
    src: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
    groups: {
        attribute: true;
        as: Given<string | readonly ScheduleGroup[]>;
        read: PlainReader<Groups>;
    };
    visibleGroups: {
        attribute: true;
        as: Given<string | readonly Id[]>;
        read: PlainReader<ReadonlySet<string> | undefined>;
    };
    renderEvent: {
        read: PlainReader<RenderEvent | undefined>;
    };
    renderGroup: {
        read: PlainReader<RenderGroup | undefined>;
    };
    editable: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    selectable: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    snap: {
        attribute: true;
        read: PlainReader<number>;
    };
    preventOverlap: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    constrain: {
        read: PlainReader<Constrain | undefined>;
    };
    businessHours: {
        attribute: true;
        as: Given<string>;
        read: PlainReader<NoInfer<Interval[] | undefined>>;
    };
    hideToolbar: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    modifiers: {
        attribute: true;
        accessors: false;
        dependsOn: string[];
        read: Reader<NamedDays, MatcherContext>;
        forget(modifiers: NamedDays): void;
    };
    modifierLabels: {
        as: Given<Record<string, string>>;
        read: Reader<Partial<Record<string, string>>, unknown>;
    };
    min: {
        attribute: true;
        as: Given<DayInput>;
        dependsOn: string[];
        read: Reader<number, MatcherContext>;
    };
    max: {
        attribute: true;
        as: Given<DayInput>;
        dependsOn: string[];
        read: Reader<number, MatcherContext>;
    };
    disabledDays: {
        attribute: true;
        as: Given<Matcher>;
        dependsOn: string[];
        read: Reader<DaySet, MatcherContext>;
        forget: (days: DaySet) => void;
    };
    hiddenDays: {
        attribute: true;
        as: Given<Matcher>;
        dependsOn: string[];
        read: Reader<DaySet, MatcherContext>;
        forget: (days: DaySet) => void;
    };
    timeZone: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
    lang: {
        accessors: false;
        read: (input: unknown) => string | undefined;
    };
    locale: {
        attribute: true;
        as: Given<string | DateFnsLocale>;
        dependsOn: string[];
        read: Reader<Locale, Partial<Record<"lang" | "calendar" | "numerals", string>>>;
    };
    calendar: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
    numerals: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
};
declare type ScheduleView = (typeof VIEW_NAMES)[number];
declare interface SelectDetail<Shape extends Selected = Selected> extends Partial<DayDetail> {
    value: string;
    selected: Shape;
    complete: boolean;
}
declare type Selected = Date | Date[] | DateRange | undefined;
declare type SelectedIn<InMode extends Mode> = Shapes[InMode];
declare type SelectedInput = AnyDayInput | readonly AnyDayInput[] | DateRange<AnyDayInput> | null | undefined;
declare type SelectedInputIn<InMode extends Mode> = Inputs[InMode];
declare type Selecting<Element, Input, Shape extends Selected> = Handlers<Element, Shape | undefined> & {
    selected?: Input | null | undefined;
};
declare interface Selection_2 {
    shape: Shape;
    days: readonly Day[];
}
declare type SelectionContext = Clock & HasPeriods;
declare interface Setters {
    selected: AnyDayInput | readonly AnyDayInput[] | DateRange<AnyDayInput>;
    month: AnyDayInput;
    date: AnyDayInput;
    start: AnyDayInput;
    end: AnyDayInput;
    today: AnyDayInput;
    min: AnyDayInput;
    max: AnyDayInput;
    modifiers: Record<string, Matcher | undefined> | string;
    form: string;
}
declare type Shape = "single" | "multiple" | "range";
declare interface Shapes {
    single: Date | undefined;
    multiple: Date[] | undefined;
    range: DateRange | undefined;
    custom: Selected;
}
declare type Single<Element> = {
    mode?: "single" | undefined;
} & Selecting<Element, AnyDayInput, Date>;
declare interface Span {
    from: Day;
    to: Day;
}
declare type Style = Intl.DateTimeFormatOptions;
declare namespace svelte {
    export { AddedToSvelteHTMLElements };
}
export { svelte };
declare interface Tag<Element extends DayPicker> {
    new <InMode extends Mode = "single", Given extends AnySelected = AnySelected>(props: Props<Element, InMode, Given>): Element & {
        $props: Props<Element, InMode, Given>;
    };
    new (): Element & {
        $props: Props<Element, Mode, AnySelected>;
    };
}
declare type Tag_2<Element extends DayPicker, InMode extends Mode> = Omit<HTMLAttributes_3<Element>, keyof Properties_2<Element> | keyof Listeners_3<Element, Mode>> & Omit<Properties_2<Element>, "mode" | "selected"> & Attributes<Properties_2<Element>> & ByMode<Element, InMode>;
declare type TagProps<Element extends DayPicker> = Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Properties_2<Element> | "onChange" | "onSelect" | "onInvalid" | "onToggle"> & Properties_2<Element> & Listeners<Element> & {
    onChange?: ChangeEventHandler<Element> | undefined;
};
declare interface TimeDetail extends TimeRange {
    allDay: boolean;
    from?: string;
    to?: string;
    group: Id | undefined;
}
declare type TimeInput = AnyDayInput;
declare namespace timeline {
    export { DayTimeline, AddedToHTMLElementTagNameMap_4 as AddedToHTMLElementTagNameMap, BeforeEventChangeDetail, EventChangeDetail, EventClickDetail, EventTargetDetail, LoadErrorDetail, RenderEvent, RenderEventDetail, RenderGroup, ViewChangeDetail, Constrain, EventLoader, ScheduleEvent, ScheduleGroup, TimeDetail, TimeRange, TimeInput, DayTimelineEventMap, TimelineMarker };
}
export { timeline };
declare interface TimelineMarker {
    time: TimeInput;
    label?: string | null | undefined;
    color?: string | null | undefined;
}
declare const timelineProperties: {
    start: {
        attribute: true;
        accessors: false;
        dependsOn: string[];
        read: Reader<number | undefined, {
            zone: Zone;
        }>;
    };
    end: {
        attribute: true;
        accessors: false;
        dependsOn: string[];
        read: Reader<number | undefined, {
            zone: Zone;
        }>;
    };
    minZoom: {
        attribute: true;
        read: PlainReader<number>;
    };
    maxZoom: {
        attribute: true;
        read: PlainReader<number>;
    };
    markers: {
        attribute: true;
        as: Given<string | readonly TimelineMarker[]>;
        dependsOn: string[];
        read: Reader<Marker[], {
            zone: Zone;
        }>;
    };
    renderGroupEnd: {
        read: PlainReader<RenderGroup | undefined>;
    };
    zone: {
        accessors: false;
        dependsOn: string[];
        read: Reader<Zone, {
            timeZone?: string;
        }>;
    };
    now: {
        attribute: true;
        as: Given<AnyDayInput>;
        dependsOn: string[];
        read: Reader<number | undefined, {
            zone: Zone;
        }>;
    };
    today: {
        attribute: true;
        as: Given<DayInput>;
        dependsOn: string[];
        read: Reader<number, {
            zone: Zone;
            timeZone?: string;
            now?: Instant;
        }>;
    };
    hourCycle: {
        attribute: true;
        read: PlainReader<"h12" | "h23" | "h11" | "h24" | undefined>;
    };
    weekStartsOn: {
        attribute: true;
        read: PlainReader<number | undefined>;
    };
    messages: {
        as: Given<Partial<PickerMessages & FieldMessages & EventMessages>>;
        read: Reader<Partial<Record<string, Message>>, unknown>;
    };
    formatters: {
        as: Given<Formatters>;
        read: Reader<Formatters, unknown>;
    };
    events: {
        attribute: true;
        accessors: false;
        read: () => undefined;
    };
    src: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
    groups: {
        attribute: true;
        as: Given<string | readonly ScheduleGroup[]>;
        read: PlainReader<Groups>;
    };
    visibleGroups: {
        attribute: true;
        as: Given<string | readonly Id[]>;
        read: PlainReader<ReadonlySet<string> | undefined>;
    };
    renderEvent: {
        read: PlainReader<RenderEvent | undefined>;
    };
    renderGroup: {
        read: PlainReader<RenderGroup | undefined>;
    };
    editable: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    selectable: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    snap: {
        attribute: true;
        read: PlainReader<number>;
    };
    preventOverlap: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    constrain: {
        read: PlainReader<Constrain | undefined>;
    };
    businessHours: {
        attribute: true;
        as: Given<string>;
        read: PlainReader<NoInfer<Interval[] | undefined>>;
    };
    hideToolbar: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    modifiers: {
        attribute: true;
        accessors: false;
        dependsOn: string[];
        read: Reader<NamedDays, MatcherContext>;
        forget(modifiers: NamedDays): void;
    };
    modifierLabels: {
        as: Given<Record<string, string>>;
        read: Reader<Partial<Record<string, string>>, unknown>;
    };
    min: {
        attribute: true;
        as: Given<DayInput>;
        dependsOn: string[];
        read: Reader<number, MatcherContext>;
    };
    max: {
        attribute: true;
        as: Given<DayInput>;
        dependsOn: string[];
        read: Reader<number, MatcherContext>;
    };
    disabledDays: {
        attribute: true;
        as: Given<Matcher>;
        dependsOn: string[];
        read: Reader<DaySet, MatcherContext>;
        forget: (days: DaySet) => void;
    };
    hiddenDays: {
        attribute: true;
        as: Given<Matcher>;
        dependsOn: string[];
        read: Reader<DaySet, MatcherContext>;
        forget: (days: DaySet) => void;
    };
    timeZone: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
    lang: {
        accessors: false;
        read: (input: unknown) => string | undefined;
    };
    locale: {
        attribute: true;
        as: Given<string | DateFnsLocale>;
        dependsOn: string[];
        read: Reader<Locale, Partial<Record<"lang" | "calendar" | "numerals", string>>>;
    };
    calendar: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
    numerals: {
        attribute: true;
        read: PlainReader<string | undefined>;
    };
};
declare interface TimeRange {
    start: string;
    end: string;
}
declare type Unit = "day" | "week" | "month" | "year";
declare const unitProperties: {
    periods: {
        accessors: false;
        dependsOn: string[];
        read: (_input: unknown, _warn: Warn, rules: PeriodRules) => Periods;
    };
    unit: {
        attribute: true;
        read: PlainReader<Unit>;
    };
    weekStartsOn: {
        attribute: true;
        read: PlainReader<number | undefined>;
    };
    firstWeekContainsDate: {
        attribute: true;
        read: PlainReader<number | undefined>;
    };
    isoWeek: {
        attribute: true;
        read: PlainReader<boolean>;
    };
    broadcastCalendar: {
        attribute: true;
        read: PlainReader<boolean>;
    };
};
declare function validate(value: SelectedInput, options?: DateOptions): {
    error: ValidationError;
} | undefined;
declare type ValidationError = RuleError | "notADate" | "wrongMode";
declare const vClearOnNull: ObjectDirective<DayField, string | null | undefined>;
declare const VIEW_NAMES: readonly [
    "month",
    "week",
    "day",
    "groups",
    "agenda"
];
declare interface ViewChangeDetail<View extends string = string> extends TimeRange {
    view: View;
}
declare type ViewOf<Element> = Element extends {
    view: infer View extends string;
} ? View : "timeline";
declare namespace vue {
    export { AddedToHTMLAttributes, AddedToGlobalComponents, vClearOnNull };
}
export { vue };
declare type Wall = number;
declare type Warn = (input: unknown, problem: string, wasRead?: boolean) => void;
declare interface WeekClickDetail {
    week: number;
    from: string;
    to: string;
}
declare interface WeekInfo {
    weekStartsOn: number;
    weekend: readonly number[];
    firstWeekContainsDate: number;
}
declare interface WeekRules {
    locale: {
        calendar: Calendar;
        weekStartsOn: number;
        firstWeekContainsDate: number;
    };
    weekStartsOn: number | undefined;
    firstWeekContainsDate: number | undefined;
    isoWeek: boolean;
    broadcastCalendar: boolean;
}
declare class Zone {
    readonly offsetAt: (instant: Instant) => number;
    constructor(offsetAt: (instant: Instant) => number);
    wallOf(instant: Instant): Wall;
    dayOf(instant: Instant): Day;
    instantOf(wall: Wall): Instant;
    startOf(day: Day): Instant;
    skips(wall: Wall): boolean;
    repeats(wall: Wall): boolean;
}
export {};
