import { boardStyles } from '../board/board-styles.js';
import { agendaStyles } from './styles/agenda-styles.js';
import { timeGridStyles } from './styles/time-grid-styles.js';
import { mediaStyles } from './styles/media-styles.js';
import { dayGridStyles } from './styles/day-grid-styles.js';
import { viewStyles } from './styles/view-styles.js';

export const scheduleStyles = [
  boardStyles,
  viewStyles,
  dayGridStyles,
  timeGridStyles,
  agendaStyles,
  mediaStyles,
];
