import { boardStyles } from '../board/board-styles.js';
import { agendaStyles } from './styles/agenda-styles.js';
import { barStyles } from './styles/bar-styles.js';
import { blockStyles } from './styles/block-styles.js';
import { dayGridStyles } from './styles/day-grid-styles.js';
import { mediaStyles } from './styles/media-styles.js';
import { multiMonthStyles } from './styles/multi-month-styles.js';
import { printStyles } from './styles/print-styles.js';
import { timeGridStyles } from './styles/time-grid-styles.js';
import { toolbarStyles } from './styles/toolbar-styles.js';
import { viewStyles } from './styles/view-styles.js';

export const scheduleStyles = [
  boardStyles,
  toolbarStyles,
  viewStyles,
  barStyles,
  dayGridStyles,
  timeGridStyles,
  blockStyles,
  agendaStyles,
  multiMonthStyles,
  mediaStyles,
  printStyles,
];
