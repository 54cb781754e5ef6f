/** Sets each attribute that differs, and removes those that are `false`. */
export function setAttributes(element: Element, texts: Record<string, string | false>): void {
  for (const name in texts) {
    const text = texts[name] as string | false;
    if (text === false) element.removeAttribute(name);
    else if (element.getAttribute(name) !== text) element.setAttribute(name, text);
  }
}

/** Gives a table cell a button as its first child, or brings the one that it has up to date. */
export function setButton(
  cell: Element,
  text: string,
  attributes: Record<string, string | false>,
): void {
  const existing = cell.firstElementChild;
  const button = existing ?? cell.ownerDocument.createElement('button');
  setAttributes(button, attributes);
  if (button.textContent !== text) button.textContent = text;
  if (!existing) cell.prepend(button);
}
