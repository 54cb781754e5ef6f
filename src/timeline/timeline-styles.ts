import { boardStyles } from '../board/board-styles.js';
import { eventStyles } from './styles/event-styles.js';
import { gridStyles } from './styles/grid-styles.js';
import { lineStyles } from './styles/line-styles.js';
import { mediaStyles } from './styles/media-styles.js';
import { printStyles } from './styles/print-styles.js';
import { sidebarStyles } from './styles/sidebar-styles.js';
import { toolbarStyles } from './styles/toolbar-styles.js';

export const timelineStyles = [
  boardStyles,
  toolbarStyles,
  gridStyles,
  sidebarStyles,
  eventStyles,
  lineStyles,
  mediaStyles,
  printStyles,
];
