import type { Voice } from '../locale/messages.js';
import { phrase, phraseAbout } from '../locale/sentences.js';
import type { Problem } from './validation.js';

/** The sentence that tells the user which rule is broken. */
export const explain = (voice: Voice, { error, day, end, count }: Problem): string =>
  day === undefined ? phrase(voice, error, { count }) : phraseAbout(voice, error, day, end);
