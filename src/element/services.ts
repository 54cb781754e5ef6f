import type { LitElement, ReactiveController } from 'lit';
import type { Settings } from '../inputs/settings.js';
import type { Announcer } from './announcer.js';
import type { KeyGuard } from './key-guard.js';
import type { Slots } from './slots.js';

/** A controller that can also follow `moveBefore()`, which neither disconnects nor connects. */
export interface Controller extends ReactiveController {
  hostMoved?(): void;
}

/** What every element offers to its parts. Each part takes only what it needs. */
export interface Services<Options> {
  host: LitElement;
  settings: Settings<Options>;
  slots: Slots;
  announcer: Announcer;
  keys: KeyGuard;
  /** Renders again. Unlike the public `requestUpdate()`, it does not call the app's functions again. */
  redraw: () => void;
}

// Inner members have symbols for names, so that no subclass can collide with them.
export const DECLARATIONS = Symbol();
export const SERVICES = Symbol();
