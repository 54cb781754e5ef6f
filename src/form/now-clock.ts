import type { ReactiveController } from 'lit';
import type { Settings } from '../inputs/settings.js';
import type { FormOptions } from './form-properties.js';

const RELATIVE = ['min', 'max', 'presets'] as const;

type ClockOptions = FormOptions & { presets: unknown };

function mentionsNow(input: unknown, depth = 0): boolean {
  if (typeof input === 'string') return /\bnow\b/i.test(input);
  if (typeof input !== 'object' || !input || depth > 2) return false;
  return Object.values(input).some((item) => mentionsNow(item, depth + 1));
}

/** Reads bounds and presets such as `now+2h` again whenever the clock has moved on. */
export class NowClock implements ReactiveController {
  readonly #settings: Settings<ClockOptions>;
  #timer: number | undefined;
  #isConnected = false;
  /** The minute, or the second, for which they were last read. */
  #lastSeen: number | undefined;

  constructor(settings: Settings<FormOptions>) {
    this.#settings = settings as unknown as Settings<ClockOptions>;
  }

  hostConnected(): void {
    this.#isConnected = true;
    this.#check();
  }

  hostDisconnected(): void {
    this.#isConnected = false;
    clearTimeout(this.#timer);
  }

  hostUpdate(): void {
    this.#check();
  }

  readonly #check = (): void => {
    const settings = this.#settings;
    const { timing, now } = settings.options;
    if (!timing || now !== undefined || !this.#isConnected) return;
    const names = RELATIVE.filter((name) => mentionsNow(settings.input(name)));
    if (!names.length) return;
    const time = Date.now();
    const tick = Math.floor(time / timing.unit);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#check, timing.unit - (time % timing.unit));
    if (tick === this.#lastSeen) return;
    this.#lastSeen = tick;
    for (const name of names) settings.reread(name);
  };
}
