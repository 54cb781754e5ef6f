import { ancestryOf } from '../element/ancestry.js';
import type { Controller } from '../element/services.js';
import { whenParsed } from '../element/when-parsed.js';
import type { Adoption } from '../form/own-inputs/adoption.js';
import { isSameList } from '../inputs/same-list.js';
import { accessibleText } from './accessible-text.js';
import type { FieldHost, FieldServices } from './field-host.js';

const HOST_ATTRIBUTES = [
  'id',
  'title',
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
  'aria-description',
];
const LABEL_ATTRIBUTES = ['for', 'class', 'style', 'hidden', 'aria-hidden', 'aria-label', 'alt'];

/** The name and description that the page gives the field, copied for its inputs, since ids do not reach into a shadow root. */
export class HostLabels implements Controller {
  label = '';
  description = '';
  /** The elements that name the field, if the browser can be left to read them. */
  #labels: Element[] = [];
  #observer: MutationObserver | undefined;
  readonly #host: FieldHost;
  readonly #adoption: Adoption;
  readonly #redraw: () => void;

  constructor({ host, adoption, redraw }: FieldServices) {
    this.#host = host;
    this.#adoption = adoption;
    this.#redraw = redraw;
    host.addController(this);
    host.addEventListener('focusin', this.#refresh);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(this.#refresh);
    // The parser, or a framework, may not have reached what follows the field.
    whenParsed(() => requestAnimationFrame(this.#refresh));
  }

  hostMoved(): void {
    this.#refresh();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdate(): void {
    if (!this.#host.hasUpdated) this.#refresh();
  }

  /** Lets the browser name a single input by the labels themselves. A range's inputs, and older browsers, use the text. */
  link(inputs: HTMLElement[]): void {
    const labels = inputs.length === 1 ? this.#labels : [];
    for (const input of inputs) {
      if (!('ariaLabelledByElements' in Element.prototype)) return;
      if (isSameList(input.ariaLabelledByElements ?? [], labels)) continue;
      input.ariaLabelledByElements = labels.length ? labels : null;
    }
  }

  /** The elements that an attribute names by their ids, or its property holds. */
  #referenced(attribute: string, elements: readonly Element[] | null | undefined): Element[] {
    const root = this.#host.getRootNode() as Document;
    const ids = this.#host.getAttribute(attribute)?.split(/\s+/) ?? [];
    return elements ? [...elements] : ids.flatMap((id) => root.getElementById(id) ?? []);
  }

  #textOf(elements: Element[]): string {
    const observe = (node: Node): void => {
      const changes = { childList: true, characterData: true, attributeFilter: LABEL_ATTRIBUTES };
      this.#observer?.observe(node, changes);
      // What is slotted is a child of the wrapper, not of the slot.
      const wrapper = (node.getRootNode() as Partial<ShadowRoot>).host;
      if (node.nodeName === 'SLOT' && wrapper)
        this.#observer?.observe(wrapper, { childList: true });
    };
    const texts = elements.map((element) => accessibleText(element, this.#host, observe));
    return texts.join(' ').replace(/\s+/g, ' ').trim();
  }

  readonly #refresh = (): void => {
    const host = this.#host;
    const observer = this.#observer;
    if (!host.isConnected || !observer) return;
    observer.disconnect();
    observer.observe(host, { attributeFilter: HOST_ATTRIBUTES });

    const { title } = host;
    const ariaLabel = host.getAttribute('aria-label')?.trim() ?? '';
    let labels = this.#referenced('aria-labelledby', host.ariaLabelledByElements);
    const nodes = host.labels.length ? host.labels : (this.#adoption.labels ?? []);
    if (!this.#textOf(labels)) labels = ariaLabel ? [] : ([...nodes] as Element[]);
    const name = this.#textOf(labels) || ariaLabel;
    const label = name || title;
    const description =
      this.#textOf(this.#referenced('aria-describedby', host.ariaDescribedByElements)) ||
      (host.getAttribute('aria-description') ?? (name && title));
    // Reading a label around the field, the browser would take in the hint and the value.
    if (labels.some((element) => ancestryOf(host).includes(element))) labels = [];

    const isSame = label === this.label && description === this.description;
    if (!isSame || !isSameList(labels, this.#labels)) this.#redraw();
    this.label = label;
    this.description = description;
    this.#labels = labels;
  };
}
