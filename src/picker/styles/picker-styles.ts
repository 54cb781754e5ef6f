import type { CSSResultGroup } from 'lit';
import { baseStyles } from './base-styles.js';
import { captionStyles } from './caption-styles.js';
import { contentStyles } from './content-styles.js';
import { dayStyles } from './day-styles.js';
import { layoutStyles } from './layout-styles.js';
import { messageStyles } from './message-styles.js';
import { periodStyles } from './period-styles.js';
import { presetStyles } from './preset-styles.js';

/**
 * No rule selects by `part`: the app's modifiers may take any part name, and every day whose parts
 * change would be styled again.
 */
export const pickerStyles: CSSResultGroup = [
  baseStyles,
  layoutStyles,
  captionStyles,
  dayStyles,
  contentStyles,
  periodStyles,
  presetStyles,
  messageStyles,
];
