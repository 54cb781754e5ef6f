/** The size of the largest file that is read, in bytes. Real calendars rarely reach a fifth of it. */
export const MAX_FILE_SIZE = 50_000_000;

/** A server's notices may come before the calendar, but not many. */
const HEAD_LENGTH = 4000;

const [TAB, LF, CR, SPACE] = [9, 10, 13, 32];

/** The second form of the byte-order mark is what it becomes if it is decoded as Latin-1. */
const FIRST_LINE = /^([\t \uFEFF]{0,80}|\xEF\xBB\xBF)BEGIN: ?V(?:CALENDAR|EVENT|TIMEZONE)\b/im;

const isHtml = (text: string): boolean => /<(?:!doctype|html|head|body)\b/i.test(text);

/** Where the calendar in a text begins, or -1 if it holds none. */
export function startOfCalendar(text: string): number {
  const head = text.slice(0, HEAD_LENGTH);
  const match = FIRST_LINE.exec(head);
  if (!match || isHtml(head.slice(0, match.index))) return -1;
  return match.index + (match[1]?.length ?? 0);
}

/** A calendar begins with ASCII, so UTF-16 shows even with no byte-order mark. */
function utf16Of([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
}

/** Many exporters fold a line after 75 bytes, even in the middle of a character. */
function unfold(bytes: Uint8Array): Uint8Array {
  const result = new Uint8Array(bytes.length);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const [byte, next] = [bytes[index] as number, bytes[index + 1]];
    if ((byte === LF || byte === CR) && (next === SPACE || next === TAB)) {
      while (result[length - 1] === CR) length--;
      index++;
    } else result[length++] = byte;
  }
  return result.subarray(0, length);
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A file in UTF-8 with a few broken bytes stays UTF-8. Any other is in its `CHARSET`, or Western. */
function decodeDamaged(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  const countOf = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  if (countOf(/[\u0080-\uFFFC]/g) > countOf(/\uFFFD/g)) return text;
  try {
    return new TextDecoder(/;CHARSET=(?!utf)([\w-]+)/i.exec(text)?.[1] ?? 'windows-1252').decode(
      bytes,
    );
  } catch {
    return text;
  }
}

/** The text of an iCalendar file, or `undefined` if the bytes are something else. */
export function decodeICalendar(bytes: Uint8Array): string | undefined {
  const utf16 = utf16Of(bytes);
  const head = new TextDecoder(utf16).decode(bytes.subarray(0, 2 * HEAD_LENGTH));
  if (startOfCalendar(head) < 0) return;
  // The reader refuses a file of this size, so it is not worth mending.
  if (utf16 || bytes.length > MAX_FILE_SIZE) return new TextDecoder(utf16).decode(bytes);
  const text = decodeUtf8(bytes);
  if (text !== undefined) return text;
  const unfolded = unfold(bytes);
  return decodeUtf8(unfolded) ?? decodeDamaged(unfolded);
}
