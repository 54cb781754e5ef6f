import type { CSSResultOrNative } from 'lit';

const sheetsByDocument = new WeakMap<Document, Map<CSSResultOrNative, CSSStyleSheet>>();

const textOf = (style: CSSResultOrNative): string =>
  'cssText' in style ? style.cssText : [...style.cssRules].map((rule) => rule.cssText).join('');

function sheetIn(view: Window & typeof globalThis, style: CSSResultOrNative): CSSStyleSheet {
  const sheets = sheetsByDocument.get(view.document) ?? new Map<CSSResultOrNative, CSSStyleSheet>();
  sheetsByDocument.set(view.document, sheets);
  let sheet = sheets.get(style);
  if (!sheet) {
    sheet = new view.CSSStyleSheet();
    sheet.replaceSync(textOf(style));
    sheets.set(style, sheet);
  }
  return sheet;
}

/** Gives a shadow root its styles after a move to another document, which drops adopted sheets. */
export function restyle(root: ShadowRoot, styles: CSSResultOrNative[]): void {
  const view = root.ownerDocument.defaultView;
  if (view) root.adoptedStyleSheets = styles.map((style) => sheetIn(view, style));
}

/** Adds a style that most elements never need. It comes first, so that a subclass's styles win. */
export function addStyle(root: ShadowRoot, style: CSSResultOrNative): void {
  const view = root.ownerDocument.defaultView;
  const sheet = view && sheetIn(view, style);
  if (sheet && !root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
}
