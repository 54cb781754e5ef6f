import type { CSSResultOrNative } from 'lit';

const sheetsByDocument = new WeakMap<Document, Map<CSSResultOrNative, CSSStyleSheet>>();

const textOf = (style: CSSResultOrNative): string =>
  'cssText' in style ? style.cssText : [...style.cssRules].map((rule) => rule.cssText).join('');

/** Gives a shadow root its styles after a move to another document, which drops adopted sheets. */
export function restyle(root: ShadowRoot, styles: CSSResultOrNative[]): void {
  const view = root.ownerDocument.defaultView;
  if (!view) return;
  const sheets =
    sheetsByDocument.get(root.ownerDocument) ?? new Map<CSSResultOrNative, CSSStyleSheet>();
  sheetsByDocument.set(root.ownerDocument, sheets);
  root.adoptedStyleSheets = styles.map((style) => {
    let sheet = sheets.get(style);
    if (!sheet) {
      sheet = new view.CSSStyleSheet();
      sheet.replaceSync(textOf(style));
      sheets.set(style, sheet);
    }
    return sheet;
  });
}
