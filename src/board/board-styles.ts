import { dayListStyles } from './styles/day-list-styles.js';
import { eventStyles } from './styles/event-styles.js';
import { handleStyles } from './styles/handle-styles.js';
import { itemStyles } from './styles/item-styles.js';
import { mediaStyles } from './styles/media-styles.js';
import { noticeStyles } from './styles/notice-styles.js';
import { printStyles } from './styles/print-styles.js';
import { rootStyles } from './styles/root-styles.js';
import { scopeDialogStyles } from './styles/scope-dialog-styles.js';
import { toolbarStyles } from './styles/toolbar-styles.js';
import { viewStyles } from './styles/view-styles.js';

/** The styles that both elements share. Nothing selects by `part`, since an app's modifier may take any name. */
export const boardStyles = [
  rootStyles,
  toolbarStyles,
  noticeStyles,
  scopeDialogStyles,
  viewStyles,
  eventStyles,
  handleStyles,
  itemStyles,
  dayListStyles,
  mediaStyles,
  printStyles,
];
