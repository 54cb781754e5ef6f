const COLOR_FUNCTION =
  /^(?:rgba?|hsla?|hwb|(?:ok)?(?:lab|lch)|color|color-mix|light-dark|contrast-color|var|calc|min|max|clamp|)$/i;

/**
 * Whether CSS text can be nothing but a colour. The browser accepts any fallback inside `var()`,
 * even a `url()`, so its own check is not enough.
 */
export function isOnlyColor(text: string): boolean {
  if (/[^\p{L}\d\s_#%.,/+*()-]|\/\*/u.test(text)) return false;
  let depth = 0;
  for (const token of text.match(/[\p{L}\d_-]+\(?|[()]/gu) ?? []) {
    if (token === ')' && --depth < 0) return false;
    if (!token.endsWith('(')) continue;
    if (!COLOR_FUNCTION.test(token.slice(0, -1))) return false;
    depth++;
  }
  return depth === 0;
}

export const NOT_A_COLOR = 'has a color that is not a CSS colour';

/** Gives `''` for no colour, and `undefined` for one that is refused. */
export function readColor(input: unknown): string | undefined {
  if (input == null || input === '') return '';
  // Style sheets end a colour with a semicolon, and so do some feeds.
  const text = typeof input === 'string' ? input.replace(/;$/, '') : undefined;
  return text !== undefined && isOnlyColor(text) ? text : undefined;
}
