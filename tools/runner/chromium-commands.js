// What only the DevTools protocol can do.

/** Emulation lasts as long as the session that asked for it, so a tab keeps one. */
async function send(tab, method, parameters) {
  tab.devTools ??= await tab.page.createCDPSession();
  return tab.devTools.send(method, parameters);
}

function plainValue({ type, value, relatedNodes }) {
  if (type === 'tristate' && value !== 'mixed') return value === 'true';
  return value ?? relatedNodes?.map((node) => node.text).join(' ');
}

function simplify(node, nodesById) {
  const role = node?.role?.value;
  if (!node || role === 'InlineTextBox') return [];
  const children = (node.childIds ?? []).flatMap((id) => simplify(nodesById.get(id), nodesById));
  if (node.ignored) return children;
  return {
    role,
    name: node.name?.value ?? '',
    description: node.description?.value ?? '',
    value: node.value?.value,
    states: Object.fromEntries(
      (node.properties ?? []).map(({ name, value }) => [name, plainValue(value)]),
    ),
    children,
  };
}

export const chromiumCommands = {
  emulateMedia: (
    tab,
    { colorScheme = '', forcedColors = '', reducedMotion = '', contrast = '', type = '' },
  ) =>
    send(tab, 'Emulation.setEmulatedMedia', {
      media: type,
      features: [
        { name: 'prefers-contrast', value: contrast },
        { name: 'prefers-color-scheme', value: colorScheme },
        { name: 'forced-colors', value: forcedColors },
        { name: 'prefers-reduced-motion', value: reducedMotion },
      ],
    }),
  emulateTouch: (tab, { enabled }) => send(tab, 'Emulation.setTouchEmulationEnabled', { enabled }),
  collectGarbage: (tab) => send(tab, 'HeapProfiler.collectGarbage'),
  compose: (tab, { text }) =>
    send(tab, 'Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    }),
  commitComposition: (tab, { text }) => send(tab, 'Input.insertText', { text }),
  async accessibilityTree(tab) {
    const { nodes } = await send(tab, 'Accessibility.getFullAXTree');
    return simplify(nodes[0], new Map(nodes.map((node) => [node.nodeId, node])));
  },
};
