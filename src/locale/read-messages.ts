import { reader, recordOf } from '../inputs/readers.js';
import type { Message } from './messages.js';

const isString = (input: unknown): boolean => typeof input === 'string';

const readMessage = reader('a string, a function or plural forms', (input) => {
  const isUsable =
    isString(input) ||
    typeof input === 'function' ||
    ('other' in (input as object) && Object.values(input as object).every(isString));
  return isUsable ? (input as Message) : undefined;
});

/** Reads the app's own texts. An empty one silences its key. */
export const readMessages = recordOf<Message, unknown>((input, warn) =>
  input === '' ? input : readMessage(input, warn),
);
