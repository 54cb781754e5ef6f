import ts from 'typescript';
import { checker } from './source.js';

/** Joins the lines that the formatter wrapped, and keeps paragraphs apart. */
const unwrap = (parts) =>
  ts
    .displayPartsToString(parts)
    .trim()
    .replace(/(?<!\n)\n(?!\n)\s*/g, ' ');

export const descriptionOf = (symbol) =>
  unwrap(symbol.getDocumentationComment(checker)) || undefined;

/** The text of each of a symbol's `@name` tags. */
export const tagsOf = (symbol, name) =>
  symbol
    .getJsDocTags(checker)
    .filter((tag) => tag.name === name)
    .map((tag) => unwrap(tag.text));

const NAMED =
  /^(?:\{(?<type>.*?)\}\s+)?(?:\[(?<optional>[^=\]]+)=(?<fallback>.*?)\]|(?<name>\S+))(?:\s+(?:-\s+)?(?<description>.*))?$/s;

/** Reads `{Type} name - description`, or `[name=default] - description`. Only the name is needed. */
export function parseNamedTag(text) {
  const { type, optional, fallback, name, description } = NAMED.exec(text).groups;
  return { name: optional ?? name, type: type && { text: type }, default: fallback, description };
}
