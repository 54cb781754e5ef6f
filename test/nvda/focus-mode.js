// When NVDA lets the arrow keys through to the page, as `shouldPassThrough` in its browseMode.py
// decides. NVDA does not run here, so its rule is applied to Chromium's accessibility tree.

/** Focus on one of these switches NVDA to focus mode. A button is not among them. */
const FOCUS_MODE_ROLES = new Set(
  `combobox textbox searchbox list listbox listitem option slider spinbutton tablist tab menubar menu
  menuitem menuitemradio menuitemcheckbox radio tree treeitem row cell gridcell rowheader columnheader`.split(
    /\s+/,
  ),
);

/** Every node, each with the roles of its ancestors. */
function flatten(nodes, ancestors = []) {
  return [nodes]
    .flat()
    .flatMap((node) => [
      { ...node, ancestors },
      ...flatten(node.children, [...ancestors, node.role]),
    ]);
}

/** NVDA has no browse mode within an application, and leaves it for anything in a toolbar. */
const getsArrowKeys = ({ role, ancestors }) =>
  FOCUS_MODE_ROLES.has(role) || ancestors.includes('application') || ancestors.includes('toolbar');

/**
 * The names of the focusable nodes on which NVDA would keep the arrow keys for itself.
 * `isWalked` picks the nodes that those keys should move between.
 */
export function stopsWithoutArrowKeys(tree, isWalked) {
  const stops = flatten(tree).filter((node) => node.states.focusable && isWalked(node));
  if (!stops.length) throw new Error('There is no such stop in the tree.');
  return stops.filter((node) => !getsArrowKeys(node)).map(({ name }) => name);
}

/** The texts that browse mode can read, which are those outside any application. */
export const browsableTexts = (tree) =>
  flatten(tree)
    .filter(({ role, ancestors }) => role === 'StaticText' && !ancestors.includes('application'))
    .map(({ name }) => name);
