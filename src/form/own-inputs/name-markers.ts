import { make } from '../../element/dom.js';
import { isSimulated } from '../../element/simulated.js';
import type { FormHost } from '../form-host.js';
import { STAND_IN } from './find-inputs.js';
import { isOwnSetting } from './inherited-attributes.js';
import { STATE_ATTRIBUTE, setAttribute, type OwnInput } from './own-input.js';

const MARKER = 'data-name-marker';
const NAMED = `:is(input, select, textarea)[name]:not([name=''], [${MARKER}])`;

const usesFormSignatures = (): boolean =>
  navigator.userAgent.includes('AppleWebKit/') && !isSimulated();

const isChromium = (): boolean => navigator.userAgent.includes('Chrome/');

function isRevisit(): boolean {
  const [timing] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return timing?.type === 'back_forward';
}

/** The first two named controls of a form, as they were before any was adopted. */
const leadingControlsOf = (form: HTMLFormElement): Element[] =>
  [...form.querySelectorAll(NAMED)]
    .filter((control) => control.hasAttribute(STATE_ATTRIBUTE) || !control.hasAttribute('form'))
    .slice(0, 2);

/** With a marker of the same name, `form.elements.due` is a list. This makes it act as the element. */
function forwardToHost(list: RadioNodeList, host: FormHost): void {
  const isOfList = (key: PropertyKey): boolean => key in NodeList.prototype;
  const forwarder = new Proxy(RadioNodeList.prototype, {
    get(target, key, receiver): unknown {
      if (isOfList(key)) return Reflect.get(target, key, receiver);
      const member: unknown = Reflect.get(host, key);
      return typeof member === 'function' ? member.bind(host) : member;
    },
    set: (_, key, value) => Reflect.set(host, key, value),
  });
  Object.setPrototypeOf(list, forwarder);
}

/**
 * Keeps a form recognisable to Chromium and WebKit, which restore a form after Back only if its first
 * two named controls are the same as when the page was left. An adopted input no longer counts, and
 * in Chromium no custom element does. So a disabled hidden input with the same name takes its place.
 *
 * The markers wait for the user's first edit: until then there is nothing to restore, and a
 * framework may still have to hydrate the element's children.
 */
export class NameMarkers {
  readonly #host: FormHost;
  readonly #onDue: () => void;
  #isDue = false;
  #root: Node | undefined;
  /** The leading inputs that a server wrote in the element's place. React removes them as it hydrates. */
  #standIns: OwnInput[] = [];
  #markers = new Map<OwnInput, HTMLElement>();
  /** The browser keeps the same list for as long as a script holds it. */
  #list: RadioNodeList | undefined;

  constructor(host: FormHost, onDue: () => void) {
    this.#host = host;
    this.#onDue = onDue;
  }

  stop(): void {
    this.#root?.removeEventListener('input', this.#onEdit, true);
    this.#root = undefined;
  }

  /** Call when the inputs or their attributes have changed. */
  place(inputs: OwnInput[]): void {
    const host = this.#host;
    this.stop();
    if (!usesFormSignatures()) return;
    if (inputs[0]?.element.hasAttribute(STAND_IN)) {
      this.#standIns = this.#leadingOf(inputs);
      return;
    }
    this.#isDue ||= isRevisit();
    if (!this.#isDue) {
      this.#root = host.getRootNode();
      this.#root.addEventListener('input', this.#onEdit, true);
    }
    // WebKit counts a custom element, so one that inherits its name takes the input's place itself.
    const isReplaced = !isChromium() && host.hasAttribute('name') && !isOwnSetting(host, 'name');
    let marked: OwnInput[] = [];
    if (this.#isDue && !isReplaced)
      marked = inputs.length ? this.#leadingOf(inputs) : this.#standIns;
    this.#markers = new Map(
      marked.map((input) => [input, this.#markers.get(input) ?? this.#createMarker()]),
    );
    const markers = [...this.#markers.values()];
    // A clone of the element has copies of its markers.
    for (const old of host.querySelectorAll<HTMLElement>(`:scope > [${MARKER}]`))
      if (!markers.includes(old)) old.remove();

    let previous = [...host.children].find((child) =>
      child.contains(inputs.at(-1)?.element ?? null),
    );
    for (const [input, marker] of this.#markers) {
      setAttribute(marker, 'name', input.original('name'));
      if (!previous) host.append(marker);
      else if (previous.nextElementSibling !== marker) previous.after(marker);
      previous = marker;
    }
    if (markers.length) this.#keepNamedAccess();
  }

  /** A script that finds a marker in `form.elements` reads the right date from it. */
  setText(input: OwnInput, text: string): void {
    const marker = this.#markers.get(input);
    if (marker) setAttribute(marker, 'value', text);
  }

  #leadingOf(inputs: OwnInput[]): OwnInput[] {
    const { form } = this.#host;
    const leading = form ? leadingControlsOf(form) : [];
    return inputs.filter((input) => leading.includes(input.element) && !input.has('form'));
  }

  #createMarker(): HTMLElement {
    return make('input', { type: 'hidden', disabled: '', slot: 'form', [MARKER]: '' });
  }

  #keepNamedAccess(): void {
    const host = this.#host;
    const list = host.form?.elements.namedItem(host.name) as RadioNodeList | null | undefined;
    const isShared = list?.length === 2 && [...this.#markers.values()].includes(list[1] as never);
    if (!isShared || list === this.#list) return;
    this.#list = list;
    forwardToHost(list, host);
  }

  readonly #onEdit = (): void => {
    this.#isDue = true;
    this.stop();
    // The edited control has yet to hear the event.
    setTimeout(this.#onDue);
  };
}
