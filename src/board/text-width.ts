import { memo } from '../time/memo.js';

/** About how many ems a text is wide. It serves layouts that cannot wait for a measurement. */
export const textWidth = memo((text: string): number => {
  let width = 0;
  for (const character of text) {
    // Chinese, Japanese and Korean letters, and emoji, are square.
    if (character >= '\u2e80') width += 1.05;
    else width += character === character.toLowerCase() ? 0.55 : 0.72;
  }
  return width;
}, 2000);
