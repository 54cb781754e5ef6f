import type { ReactiveController } from 'lit';
import type { Settings } from '../inputs/settings.js';
import { readToday } from '../time/clock-properties.js';
import type { Clock } from '../time/day-input.js';

const MS_PER_MINUTE = 6e4;

/** Moves `today` on when midnight has passed. */
export class DayClock implements ReactiveController {
  readonly #settings: Settings<Clock>;
  #timer: number | undefined;
  #lastSeen: number | undefined;

  constructor(settings: Settings<Clock>) {
    this.#settings = settings;
  }

  hostConnected(): void {
    this.#tick();
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
  }

  hostUpdate(): void {
    this.#checkDate();
  }

  #checkDate(): void {
    const settings = this.#settings;
    const { options } = settings;
    const today = readToday(settings.input('today'), settings.warnFor('today'), options);
    // An element may take its `today` from elsewhere, and then always differs from the clock.
    if (today !== options.today && today !== this.#lastSeen) settings.reread('today');
    this.#lastSeen = today;
  }

  /** Looks every minute, because one long timer would run late after the machine sleeps. */
  readonly #tick = (): void => {
    this.#timer = setTimeout(this.#tick, MS_PER_MINUTE - (Date.now() % MS_PER_MINUTE));
    this.#checkDate();
  };
}
