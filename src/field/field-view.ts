import { noChange, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Announcer } from '../element/announcer.js';
import type { ControlView } from '../form/control-view.js';
import type { Fault, FormAssociation } from '../form/form-association.js';
import type { FormServices } from '../form/form-control.js';
import type { FormValue } from '../form/form-value.js';
import type { Settings } from '../inputs/settings.js';
import { dayDetail, isUnavailable } from '../picker/day-states.js';
import type { CalendarOwner, EmbeddedCalendar } from '../picker/embedded-calendar.js';
import type { FieldHost } from './field-host.js';
import type { FieldOptions } from './field-properties.js';
import { renderField } from './field-template.js';
import { wrapTab } from './focus-trap.js';
import { submitImplicitly } from './implicit-submit.js';
import { OuterTexts } from './outer-texts.js';
import { Popup } from './popup.js';
import { TypedText } from './typed-text.js';

const EVENTS = ['input', 'compositionend', 'keydown', 'keypress', 'focusin', 'click'];
/** These do not bubble. Unlike `focusout`, `blur` comes in time for `change` to precede the host's. */
const CAPTURED_EVENTS = ['toggle', 'blur'];

/** Joins the text, the error and the popup of a field, and hears their events. */
export class FieldView implements ReactiveController, ControlView, CalendarOwner {
  readonly #host: FieldHost;
  readonly #settings: Settings<FieldOptions>;
  readonly #value: FormValue;
  readonly #association: FormAssociation;
  readonly #announcer: Announcer;
  readonly #redraw: () => void;
  readonly #calendar: EmbeddedCalendar;
  readonly #text: TypedText;
  readonly #outer: OuterTexts;
  readonly #popup: Popup;
  #error = '';

  constructor(
    services: FormServices<FieldOptions>,
    embed: (owner: CalendarOwner) => EmbeddedCalendar,
  ) {
    const { settings, value, association, announcer, redraw } = services;
    const host = services.host as FieldHost;
    const calendar = embed(this);
    this.#host = host;
    this.#settings = settings;
    this.#value = value;
    this.#association = association;
    this.#announcer = announcer;
    this.#redraw = redraw;
    this.#calendar = calendar;
    this.#text = new TypedText(services, (day) => dayDetail(day, calendar.modifiersOf(day)));
    this.#outer = new OuterTexts(host, redraw);
    this.#popup = new Popup(host, calendar);
    // The inputs carry the name, which a group around them would only repeat.
    association.setRole('none');
    host.addController(this);
  }

  get fault(): Fault | undefined {
    return this.#text.fault;
  }

  onReplace(isByApp: boolean): void {
    this.#calendar.onReplace(isByApp);
    this.#text.clear();
    // A screen reader's cursor could still find an old error there.
    if (isByApp) this.#announcer.announce('');
  }

  onComplete(): boolean {
    const host = this.#host;
    const [from, to] = this.#value.selection.days;
    // With `extend-range`, the first click already makes a range of one day.
    if (!host.extendRange || from !== to) host.open = false;
    // Focus returns to a control whose name or text has the date.
    return this.#popup.isShown && !host.open;
  }

  get #inputs(): HTMLInputElement[] {
    return [...this.#host.renderRoot.querySelectorAll<HTMLInputElement>('.field>input')];
  }

  /** Text that cannot be read comes first. Otherwise, most faults of a range lie with its end. */
  get #faultyIndex(): number {
    const { faultyIndex } = this.#text;
    const { selection } = this.#value;
    const { options } = this.#settings;
    const [start] = selection.days;
    if (faultyIndex >= 0 || start === undefined || options.mode !== 'range')
      return Math.max(faultyIndex, 0);
    return isUnavailable(this.#calendar.modifiersOf(start)) ? 0 : 1;
  }

  get focusTarget(): HTMLElement | undefined {
    return this.#inputs[this.#value.fault ? this.#faultyIndex : 0];
  }

  hostConnected(): void {
    const root = this.#host.renderRoot;
    for (const type of EVENTS) root.addEventListener(type, this);
    for (const type of CAPTURED_EVENTS) root.addEventListener(type, this, true);
  }

  hostDisconnected(): void {
    if (this.#popup.isShown) this.#host.open = false;
  }

  hostUpdated(): void {
    if (this.#isOpen && !this.#popup.isShown) this.#popup.show();
    else if (!this.#isOpen && this.#popup.isShown) {
      this.#popup.hide();
      this.#redraw();
    }
  }

  get #isOpen(): boolean {
    const host = this.#host;
    return host.open && host.isConnected && host.willValidate;
  }

  /** A popup that is about to open would otherwise start over, and undo the move. */
  beforeMove(): void {
    this.#popup.prepare(this.#host.open);
  }

  render(): TemplateResult {
    const association = this.#association;
    const host = this.#host;
    const isShown = this.#isOpen;
    if (!host.hasUpdated) this.#outer.refresh();
    this.#popup.prepare(isShown);
    if (!isShown && host.isConnected) host.open = false;
    // While the user types, an error may go but does not change.
    const message = association.isTouched ? host.validationMessage : '';
    if (!message || !this.#error || !this.#text.isTyping) this.#error = message;
    return renderField({
      options: this.#settings.options,
      selection: this.#value.selection,
      texts: this.#text.texts,
      outer: this.#outer,
      isDisabled: association.isDisabled,
      error: this.#error,
      faultyIndex: this.#faultyIndex,
      isOpen: isShown,
      // The calendar stays until focus has left it, or the host would be blurred.
      calendar: isShown ? this.#calendar.render() : this.#popup.isShown ? noChange : nothing,
    });
  }

  handleEvent(event: Event): void {
    const host = this.#host;
    const target = event.target as HTMLElement;
    const index = this.#inputs.indexOf(target as HTMLInputElement);
    // A key that comes before focus has moved into the popup is meant for the popup.
    if (event.type === 'keydown' && (this.#popup.takeFocus() || index < 0))
      this.#onPopupKey(event as KeyboardEvent);
    else if (index >= 0) this.#onInputEvent(event, index);
    else if (event.type === 'toggle' && target.id === 'popup') {
      if (this.#popup.isShown && !target.matches(':popover-open')) {
        host.open = false;
        this.#commit(0, !host.matches(':focus-within'));
      }
    } else if (
      event.type === 'click' &&
      event.composedPath().includes(host.renderRoot.querySelector('.trigger') as Element)
    ) {
      // `popovertarget` only spares the button from counting as a click outside. Its action is
      // `hide`, or Firefox gives the popup as the button's details, and Orca reads it all out.
      event.preventDefault();
      host.open = !host.open;
    }
    if (event.type === 'blur' && index < 0) this.#onLeave(event as FocusEvent);
  }

  #onInputEvent(event: Event, index: number): void {
    const { type, key, altKey, isComposing } = event as KeyboardEvent;
    const host = this.#host;
    const input = event.target as HTMLInputElement;
    if (type === 'input' || type === 'compositionend') {
      // No new error comes until the user is done.
      if (!this.#error) this.#association.isTouched = false;
      this.#text.edit(index, input.value, isComposing);
    } else if (type === 'focusin') this.#outer.refresh();
    else if (type === 'blur') this.#onLeave(event as FocusEvent, index);
    else if (type === 'keypress' && key === 'Enter') {
      // Like a native submit, this waits for `keypress`, which a cancelled `keydown` or an IME prevents.
      event.preventDefault();
      this.#commit(index, true);
      if (host.form) submitImplicitly(host.form, host);
    } else if (type === 'keydown' && key === 'ArrowDown' && altKey && host.willValidate) {
      event.preventDefault();
      this.#popup.opener = input;
      host.open = true;
    } else if (type === 'keydown' && key === 'Enter' && !isComposing) this.#commit(index, false);
  }

  #onPopupKey(event: KeyboardEvent): void {
    if (!this.#popup.isShown) return;
    // WebKit on Linux has no `key` for Shift+Tab.
    if (event.key === 'Tab' || event.code === 'Tab') {
      wrapTab(event, this.#host.renderRoot.querySelector('.popup') as Element);
    } else if (event.key === 'Escape') {
      // The key is used up: a dialog around the field stays open.
      event.preventDefault();
      this.#calendar.abandonRange();
      this.#host.open = false;
    }
  }

  #onLeave({ relatedTarget }: FocusEvent, index?: number): void {
    const host = this.#host;
    const next = relatedTarget as Node | null;
    const isDone = !host.renderRoot.contains(next) && !host.contains(next) && !host.open;
    if (index !== undefined || isDone) this.#commit(index ?? 0, isDone);
  }

  /** Until the user is done with the field, a missing date is no error yet. */
  #commit(index: number, isDone: boolean): void {
    const host = this.#host;
    const association = this.#association;
    if (!this.#text.isTyping) this.#text.reconsider(index);
    const isNews = this.#text.isTyping;
    const shown = this.#error;
    this.#text.finish(index);
    if (isDone || isNews) association.isTouched = isDone || !host.validity.valueMissing;
    this.#value.publish();
    const message = association.isTouched ? host.validationMessage : '';
    if (isNews || message !== shown) this.#announcer.announce(message);
  }
}
