import type { ReactiveController } from 'lit';
import { whenParsed } from '../element/when-parsed.js';
import type { FormControl } from '../form/form-control.js';

const isSilent = (node: Node): boolean =>
  node instanceof Element &&
  (node.ariaHidden === 'true' || getComputedStyle(node).display === 'none');

/** An element's text, less the field and whatever else is not part of a name. */
function textOf(node: Node, host: Element): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node === host) return '';
  const children = [...node.childNodes].filter((child) => child !== host && !isSilent(child));
  return (
    node.ariaLabel ??
    node.getAttribute('alt') ??
    children.map((child) => textOf(child, host)).join('')
  );
}

/**
 * The name and description that the page gives the field, as text for its inputs: an id cannot
 * reach into a shadow root, and a reference to a wrapping label would take in the hint and value.
 */
export class OuterTexts implements ReactiveController {
  label = '';
  description = '';
  #observer: MutationObserver | undefined;
  readonly #host: FormControl;
  readonly #redraw: () => void;

  constructor(host: FormControl, redraw: () => void) {
    this.#host = host;
    this.#redraw = redraw;
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(this.refresh);
    // The parser, or a framework, may not have reached what follows the field.
    whenParsed(() => requestAnimationFrame(this.refresh));
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  readonly refresh = (): void => {
    const host = this.#host;
    const observer = this.#observer;
    if (!host.isConnected || !observer) return;
    const root = host.getRootNode() as Document;
    const referenced = (attribute: string): Node[] =>
      (host.getAttribute(attribute)?.split(/\s+/) ?? []).flatMap(
        (id) => root.getElementById(id) ?? [],
      );
    const join = (nodes: Iterable<Node>): string =>
      [...nodes]
        .map((node) => {
          observer.observe(node, { subtree: true, childList: true, characterData: true });
          return textOf(node, host);
        })
        .join(' ')
        .replace(/\s+/g, ' ')
        .trim();

    observer.disconnect();
    observer.observe(host, {
      attributeFilter: ['id', 'aria-label', 'aria-labelledby', 'aria-describedby'],
    });
    const label =
      join(referenced('aria-labelledby')) || (host.getAttribute('aria-label') ?? join(host.labels));
    const description = join(referenced('aria-describedby'));
    if (label !== this.label || description !== this.description) this.#redraw();
    this.label = label;
    this.description = description;
  };
}
