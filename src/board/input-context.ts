import type { Services } from '../element/services.js';
import type { BoardOptions } from './board-properties.js';
import type { Focus } from './focus.js';
import type { Interaction } from './interaction.js';
import type { Notice } from './notice.js';
import type { ViewModel } from './view-model.js';
import type { ViewManager } from './view.js';

/** What the pointer and the keys act on. */
export interface InputContext extends Pick<Services<BoardOptions>, 'host' | 'settings' | 'redraw'> {
  viewManager: ViewManager;
  interaction: Interaction;
  focus: Focus;
  notice: Notice;
  model: () => ViewModel;
  announce: (text: string) => void;
}
