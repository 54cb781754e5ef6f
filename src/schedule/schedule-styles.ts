import { boardStyles } from '../board/board-styles.js';
import { agendaStyles } from './styles/agenda-styles.js';
import { hoursStyles } from './styles/hours-styles.js';
import { mediumStyles } from './styles/medium-styles.js';
import { monthStyles } from './styles/month-styles.js';
import { viewStyles } from './styles/view-styles.js';

export const scheduleStyles = [
  boardStyles,
  viewStyles,
  monthStyles,
  hoursStyles,
  agendaStyles,
  mediumStyles,
];
