import { AsyncDirective, directive } from 'lit/async-directive.js';
import type { ReactNode } from 'react';

/** A React node, and the slot in the element's shadow root that shows it. */
export interface SlottedNode {
  /** The same for as long as its day, event or group is shown, so that React keeps its state. */
  key: string;
  slot: string;
  node: ReactNode;
}

/** A place where the element shows a node. `subject` names the day, event or group. */
interface Outlet extends Omit<SlottedNode, 'key'> {
  subject: string;
  key?: string | undefined;
}

/** The React nodes that one element is showing, as a store for `useSyncExternalStore`. */
export class SlottedNodes {
  #snapshot: readonly SlottedNode[] = [];
  #isStale = false;
  readonly #outlets = new Map<string, Outlet>();
  readonly #listeners = new Set<() => void>();

  readonly getSnapshot = (): readonly SlottedNode[] => this.#snapshot;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  show(slot: string, subject: string, node: ReactNode): void {
    const before = this.#outlets.get(slot);
    if (before?.subject === subject && before.node === node) return;
    const key = before?.subject === subject ? before.key : undefined;
    this.#outlets.set(slot, { slot, subject, node, key });
    this.#publishSoon();
  }

  hide(slot: string): void {
    if (this.#outlets.delete(slot)) this.#publishSoon();
  }

  /** Waits for the end of the element's render, in which a subject may have moved to another slot. */
  #publishSoon(): void {
    if (this.#isStale) return;
    this.#isStale = true;
    queueMicrotask(() => {
      this.#isStale = false;
      this.#snapshot = this.#withKeys([...this.#outlets.values()]);
      for (const listener of this.#listeners) listener();
    });
  }

  /** A subject can be shown twice, as an event that spans two weeks is, so keys are numbered. */
  #withKeys(outlets: Outlet[]): SlottedNode[] {
    const taken = new Set(outlets.map(({ key }) => key));
    const takeKey = (subject: string): string => {
      let number = 0;
      while (taken.has(`${subject} ${number}`)) number++;
      taken.add(`${subject} ${number}`);
      return `${subject} ${number}`;
    };
    return outlets.map((outlet) => {
      outlet.key ??= takeKey(outlet.subject);
      return { key: outlet.key, slot: outlet.slot, node: outlet.node };
    });
  }
}

let slotCount = 0;

class NodeSlot extends AsyncDirective {
  readonly #slot = Object.assign(document.createElement('slot'), { name: `react-${slotCount++}` });
  #shown: Parameters<NodeSlot['render']> | undefined;

  render(nodes: SlottedNodes, subject: string, node: ReactNode): HTMLSlotElement {
    this.#shown = [nodes, subject, node];
    if (this.isConnected) this.reconnected();
    return this.#slot;
  }

  protected override reconnected(): void {
    if (!this.#shown) return;
    const [nodes, subject, node] = this.#shown;
    nodes.show(this.#slot.name, subject, node);
  }

  protected override disconnected(): void {
    this.#shown?.[0].hide(this.#slot.name);
  }
}

/** Content for the element: a slot, whose node is in `nodes` for as long as the slot is shown. */
export const nodeSlot = directive(NodeSlot);
