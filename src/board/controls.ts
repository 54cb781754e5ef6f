import type { Services } from '../element/services.js';
import type { BoardOptions } from './board-properties.js';
import type { Focus } from './focus.js';
import type { Gesture } from './gesture.js';
import type { Scene } from './scene.js';
import type { Stage } from './surface.js';

/** What the pointer and the keys act on. */
export interface Controls extends Pick<Services<BoardOptions>, 'host' | 'settings'> {
  stage: Stage;
  gesture: Gesture;
  focus: Focus;
  scene: () => Scene;
  announce: (text: string) => void;
}
