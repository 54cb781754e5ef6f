import { isSimulated } from '../element/simulated.js';

const isSilent = (element: Element): boolean => {
  const { display, visibility } = getComputedStyle(element);
  return element.ariaHidden === 'true' || display === 'none' || visibility === 'hidden';
};

/** The text of a `::before` or `::after`, or the alternative that follows its slash. */
function generatedText(element: Element, pseudo: string): string {
  // jsdom logs an error when it is asked.
  if (isSimulated()) return '';
  const { content } = getComputedStyle(element, pseudo);
  const strings =
    content
      .split('" / ')
      .at(-1)
      ?.matchAll(/"((?:\\.|[^"])*)"/g) ?? [];
  return content.includes('url(') ? '' : [...strings].map(([, text]) => text).join('');
}

function childrenOf(element: Element): Node[] {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.();
  return assigned?.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** What stands for an element's whole content, if anything does. */
function substituteFor(element: Element): string | undefined {
  const { localName, value, selectedOptions } = element as HTMLSelectElement;
  if (localName === 'select') return selectedOptions[0]?.text;
  if (element.matches('textarea,input:not([type=checkbox],[type=radio])')) return value;
  return [
    element.getAttribute('aria-label'),
    element.getAttribute('alt'),
    localName === 'svg' ? element.querySelector('title')?.textContent : undefined,
  ].find((text): text is string => !!text?.trim());
}

/**
 * What a label contributes to a control's name, less the control itself, much as a browser works it
 * out. `onRead` hears of each node that was read.
 */
export function accessibleText(node: Node, control: Element, onRead: (node: Node) => void): string {
  if (node === control) return ' ';
  onRead(node);
  if (node.nodeType === Node.TEXT_NODE) return (node as Text).data;
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  const element = node as Element;
  const substitute = substituteFor(element);
  if (substitute !== undefined) return ` ${substitute} `;

  const content = childrenOf(element)
    .filter((child) => child.nodeType !== Node.ELEMENT_NODE || !isSilent(child as Element))
    .map((child) => accessibleText(child, control, onRead));
  const text = [
    generatedText(element, '::before'),
    ...content,
    generatedText(element, '::after'),
  ].join('');
  const isInline = /^(inline|contents|)$/.test(getComputedStyle(element).display);
  const told = text.trim() ? text : (element.getAttribute('title') ?? text);
  return isInline && element.localName !== 'br' ? told : ` ${told} `;
}
