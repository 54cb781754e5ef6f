import type { Services } from '../element/services.js';
import type { BoardOptions } from './board-properties.js';
import type { Focus } from './focus.js';
import type { Interaction } from './interaction.js';
import type { ViewModel } from './view-model.js';
import type { ViewManager } from './view.js';

/** What the pointer and the keys act on. */
export interface Controls extends Pick<Services<BoardOptions>, 'host' | 'settings'> {
  viewManager: ViewManager;
  interaction: Interaction;
  focus: Focus;
  model: () => ViewModel;
  announce: (text: string) => void;
}
