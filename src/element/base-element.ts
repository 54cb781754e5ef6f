import { LitElement, type ReactiveController } from 'lit';
import type { Declaration, Declarations, PropertiesOf } from '../inputs/declarations.js';
import { flag } from '../inputs/readers.js';
import { Settings } from '../inputs/settings.js';
import { adoptEarlyProperties, defineAccessors, propertiesByAttribute } from './accessors.js';
import { Announcer } from './announcer.js';
import { baseProperties, type BaseOptions } from './base-properties.js';
import { DayClock } from './day-clock.js';
import { KeyGuard } from './key-guard.js';
import { Language } from './language.js';
import { restyle } from './restyle.js';
import { DECLARATIONS, SERVICES, type Controller, type Services } from './services.js';
import { Slots } from './slots.js';

/** The settings, by the names of any subclass's properties. */
const settingsOf = (host: BaseElement): Settings<Record<string, unknown>> =>
  host[SERVICES].settings as Settings<never>;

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
    // Lit too finishes a class here, when its tag is defined.
    defineAccessors(this.prototype, declarations, settingsOf);
    return [...super.observedAttributes, ...propertiesByAttribute(declarations).keys()];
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
    for (const controller of [new Language(this, settings), slots, new DayClock(settings), keys])
      this.addController(controller);
  }

  /** Renders again, and asks the app's functions anew: those among the Matchers, and those that render. */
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
    // So may a subclass's initializers.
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
