// The TEXT value of RFC 5545, and the folding of lines.
import { parameterOf, type Property } from './components.js';

const unescapeMarks = (text: string): string =>
  text.replace(/\\n/gi, '\n').replace(/\\(?=[;,:"])/g, '');

export function unescapeText(text: string): string {
  if (!text.includes('\\')) return text;
  if (!text.includes('\\\\')) return unescapeMarks(text);
  return text.split('\\\\').map(unescapeMarks).join('\\');
}

function decodeQuotedPrintable(text: string, charset = 'utf-8'): string {
  try {
    const decoder = new TextDecoder(charset);
    return text.replace(/(?:=[\dA-F]{2}){1,3000}/gi, (run) =>
      decoder.decode(
        Uint8Array.from(run.slice(1).split('='), (byte) => parseInt(byte, 16)),
        { stream: true },
      ),
    );
  } catch {
    // The platform does not know the character set.
    return text;
  }
}

export function textOfProperty(property: Property): string {
  const { parameters, value } = property;
  if (!parameters || !/QUOTED-PRINTABLE/i.test(parameters)) return unescapeText(value);
  return decodeQuotedPrintable(unescapeText(value), parameterOf(property, 'CHARSET'));
}

/** A file may hold no control character but the tab. Some readers also end a line at U+2028. */
export const oneLine = (text: string): string => text.replace(/(?!\t)[\p{Cc}\u2028\u2029]/gu, '');

export const escapeText = (text: string): string =>
  oneLine(text.replace(/[\\;,]/g, '\\$&').replace(/\r\n|[\r\n\u0085\u2028\u2029]/g, '\\n'));

const bytesOf = (code: number): number =>
  code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;

/** Folds a line into pieces of at most 75 bytes, and never inside a character. */
export function fold(line: string): string {
  if (line.length <= 25) return line;
  const pieces = [];
  let [start, index, size] = [0, 0, 0];
  while (index < line.length) {
    const bytes = bytesOf(line.codePointAt(index) ?? 0);
    if (size + bytes > 75) {
      pieces.push(line.slice(start, index));
      [start, size] = [index, 1];
    }
    size += bytes;
    index += bytes === 4 ? 2 : 1;
  }
  return [...pieces, line.slice(start)].join('\r\n ');
}
