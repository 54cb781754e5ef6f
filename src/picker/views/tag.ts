/** An attribute that is `false` is left out. */
export type Attributes = Record<string, string | false>;

/** An element that remembers what it was given, so that only a change reaches the DOM. */
export class Tag {
  readonly element: HTMLElement;
  #attributes: Attributes = {};
  #text: string | undefined;

  constructor(name: string, parent?: Tag, attributes?: Attributes, text?: string) {
    this.element = document.createElement(name);
    if (attributes) this.set(attributes, text);
    parent?.element.appendChild(this.element);
  }

  set(attributes: Attributes, text?: string): void {
    const { element } = this;
    for (const name in attributes) {
      const value = attributes[name] as string | false;
      if (value === (this.#attributes[name] ?? false)) continue;
      if (value === false) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
    this.#attributes = attributes;

    if (text === undefined || text === this.#text) return;
    // A new text node would have to be styled anew. But a page translator puts its own in our place.
    const node = this.#text && element.firstChild;
    if (node && node.nodeValue === this.#text) node.nodeValue = text;
    else element.textContent = text;
    this.#text = text;
  }
}
