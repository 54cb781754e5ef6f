import * as React from 'react';
import { nodeSlot, SlottedNodes, type SlottedNode } from './slotted-nodes.js';

/** What the details of the `render…` functions have to tell one call from another. */
interface RenderDetail {
  day?: string;
  start?: string;
  level?: string;
  event?: { id?: unknown };
  group?: { id?: unknown };
}

type Render = (detail: RenderDetail) => unknown;

const NO_NODES: readonly SlottedNode[] = [];
const NO_BOX = { display: 'contents' };

/** Elements and portals have `$$typeof`. Text needs no React, and the element shows it itself. */
const needsReact = (content: unknown): boolean =>
  Array.isArray(content)
    ? content.some(needsReact)
    : typeof content === 'object' && content !== null && '$$typeof' in content;

const subjectOf = (name: string, { day, start, level, event, group }: RenderDetail): string =>
  JSON.stringify([name, level, event ? (event.id ?? start) : (day ?? group?.id ?? start)]);

/** Only this renders when the element shows other nodes, so the app's components do not. */
function Slotted({ nodes }: { nodes: SlottedNodes }): React.ReactNode {
  return React.useSyncExternalStore(nodes.subscribe, nodes.getSnapshot, () => NO_NODES).map(
    ({ key, slot, node }) => React.createElement('span', { key, slot, style: NO_BOX }, node),
  );
}

function createBridge(): {
  wrap: (name: string, render: Render) => Render;
  children: React.ReactNode;
} {
  const nodes = new SlottedNodes();
  // The element asks for all of its content again when it is given another function.
  const latest = new Map<string, { render: Render; wrapped: Render }>();

  function wrap(name: string, render: Render): Render {
    const known = latest.get(name);
    if (known?.render === render) return known.wrapped;
    const wrapped: Render = (detail) => {
      const content = render(detail);
      if (!needsReact(content)) return content;
      return nodeSlot(nodes, subjectOf(name, detail), content as React.ReactNode);
    };
    latest.set(name, { render, wrapped });
    return wrapped;
  }

  return { wrap, children: React.createElement(Slotted, { nodes }) };
}

/**
 * Lets the `render…` functions among `properties` return React nodes. Each node becomes a slotted
 * child of the element. A portal into the shadow root would be out of reach of the page's CSS.
 */
export function useReactContent(properties: Record<string, unknown>): {
  properties: Record<string, unknown>;
  children: React.ReactNode;
} {
  const [{ wrap, children }] = React.useState(createBridge);
  const entries = Object.entries(properties).map(([name, prop]): [string, unknown] => [
    name,
    /^render[A-Z]/.test(name) && typeof prop === 'function' ? wrap(name, prop as Render) : prop,
  ]);
  return { properties: Object.fromEntries(entries), children };
}
