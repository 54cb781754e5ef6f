import {
  LitElement,
  type CSSResultGroup,
  type CSSResultOrNative,
  type ReactiveController,
} from 'lit';
import type { Declaration, Declarations, PropertiesOf } from '../inputs/declarations.js';
import { flag } from '../inputs/readers.js';
import { Settings } from '../inputs/settings.js';
import { adoptEarlyProperties, defineAccessors, propertiesByAttribute } from './accessors.js';
import { Announcer } from './announcer.js';
import { baseProperties, type BaseOptions } from './base-properties.js';
import { DayClock } from './day-clock.js';
import { InheritedStyles, inheritedStyles } from './inherited-styles.js';
import { KeyGuard } from './key-guard.js';
import { Language } from './language.js';
import { restyle } from './restyle.js';
import { DECLARATIONS, SERVICES, type Controller, type Services } from './services.js';
import { Slots } from './slots.js';

/** The settings, by the names of any subclass's properties. */
const settingsOf = (host: BaseElement): Settings<Record<string, unknown>> =>
  host[SERVICES].settings;

// `defineAccessors` supplies these.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface BaseElement extends PropertiesOf<typeof baseProperties> {}

/** What every element is built on: declared properties, the language, the clock, slots and speech. */
export abstract class BaseElement extends LitElement {
  /** @internal */
  static [DECLARATIONS]: Declarations = baseProperties;
  /**
   * Moving focus after a render can call for another, of which Lit's development build would warn.
   * @internal
   */
  static override enabledWarnings = [];

  /** @internal */
  static override get observedAttributes(): string[] {
    const declarations = this[DECLARATIONS];
    // This getter runs once, when the tag is defined. Lit finishes its classes here too.
    defineAccessors(this.prototype, declarations, settingsOf);
    return [...super.observedAttributes, ...propertiesByAttribute(declarations).keys()];
  }

  /** @internal */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    return [inheritedStyles, ...super.finalizeStyles(styles)];
  }

  /** @internal */
  readonly [SERVICES]: Services<BaseOptions>;
  readonly #declarations = (this.constructor as typeof BaseElement)[DECLARATIONS];
  readonly #controllers = new Set<Controller>();
  /** The document whose style sheets the shadow root holds. */
  #styledFor = document;

  constructor() {
    super();
    const redraw = (): void => super.requestUpdate();
    const settings = new Settings<BaseOptions>(this.#declarations, `<${this.localName}>`);
    const slots = new Slots(this, () => settings.repaint());
    const keys = new KeyGuard(this);
    const announcer = new Announcer(settings, redraw);
    this[SERVICES] = { host: this, settings, slots, announcer, keys, redraw };
    settings.subscribe(redraw);
    const language = new Language(this, settings);
    for (const controller of [
      language,
      slots,
      new DayClock(settings),
      keys,
      new InheritedStyles(this),
    ])
      this.addController(controller);
  }

  /** Renders again, and calls the app's Matcher functions and `render…` functions again. */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // Lit's constructor calls this before ours has run.
    const settings = (this[SERVICES] as Services<BaseOptions> | undefined)?.settings;
    settings?.askAgain();
    settings?.repaint();
  }

  /** @internal */
  override addController(controller: ReactiveController): void {
    super.addController(controller);
    // A subclass's initializers may call this before our constructor has run.
    if (#controllers in this) this.#controllers.add(controller);
  }

  /** @internal */
  override attributeChangedCallback(
    attribute: string,
    old: string | null,
    text: string | null,
  ): void {
    const name = propertiesByAttribute(this.#declarations).get(attribute);
    if (!name) {
      super.attributeChangedCallback(attribute, old, text);
      return;
    }
    const { read, accessors } = this.#declarations[name] as Declaration;
    const input = read === flag ? text !== null : text;
    if (accessors === false) Reflect.set(this, name, input);
    else settingsOf(this).write(name, input);
  }

  /**
   * Vue unsets a numeric property by setting it to 0, and then removing an attribute of that name.
   * @internal
   */
  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    const isZero = Object.hasOwn(this.#declarations, name) && settingsOf(this).input(name) === 0;
    if (isZero) Reflect.set(this, name, undefined);
  }

  /** @internal */
  override connectedCallback(): void {
    adoptEarlyProperties(this);
    super.connectedCallback();
    if (this.ownerDocument !== this.#styledFor && this.shadowRoot) {
      this.#styledFor = this.ownerDocument;
      restyle(this.shadowRoot, (this.constructor as typeof BaseElement).elementStyles);
    }
  }

  /** @internal */
  connectedMoveCallback(): void {
    for (const controller of this.#controllers) controller.hostMoved?.();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document) return super.createRenderRoot();
    // Lit's style sheets belong to this script's document, and another would refuse them.
    const { shadowRootOptions } = this.constructor as typeof BaseElement;
    return this.shadowRoot ?? this.attachShadow(shadowRootOptions);
  }
}
