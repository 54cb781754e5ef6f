import { css, type ReactiveController } from 'lit';
import { ancestryOf } from './ancestry.js';
import { make } from './dom.js';
import { isSimulated } from './simulated.js';
import { watchWidth } from './watch-width.js';

/**
 * Gives everything in the shadow root the colour scheme that suits the page's text, and variables
 * for what has no logical form in CSS. `:dir()` alone would not do, since it ignores CSS's `direction`.
 */
export const inheritedStyles = css`
  /* Its size changes with the direction, and a change of colour starts a transition. */
  .probe {
    position: fixed;
    box-sizing: border-box;
    width: 2px;
    height: 0;
    padding-left: 1px;
    padding-inline-start: 0;
    visibility: hidden;
    transition: color 1ms;
  }
  .probe.dark ~ * {
    color-scheme: dark;
  }
  .probe.light ~ * {
    color-scheme: light;
  }
  .probe ~ :dir(ltr),
  .probe.ltr ~ :dir(rtl) {
    --_start: left;
    --_end: right;
    --_mirror: none;
  }
  .probe ~ :dir(rtl),
  .probe.rtl ~ :dir(ltr) {
    --_start: right;
    --_end: left;
    --_mirror: -1 1;
  }
`;

/** How light a computed colour is, from 0 to 1. Browsers keep each colour in its own colour space. */
function lightnessOf(color: string): number {
  const [space = '', channels = ''] = color.replace(/^color\(\S+/, 'color(').split('(');
  const [first = NaN, second = NaN, third = NaN] = channels
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(parseFloat);
  if (space.startsWith('ok')) return first;
  if (space.startsWith('l')) return first / 100;
  return (0.3 * first + 0.59 * second + 0.11 * third) / (space === 'color' ? 1 : 255);
}

/** The scheme that a colour of text belongs to. A middle grey could be either. */
function schemeOf(color: string): 'dark' | 'light' | undefined {
  const lightness = lightnessOf(color);
  if (lightness > 0.6) return 'dark';
  if (lightness < 0.4) return 'light';
}

/** Whether the page has given a part of itself a scheme, and has not changed the colour within that part. */
function hasChosenScheme(host: Element): boolean {
  const styles = ancestryOf(host).map((element) => getComputedStyle(element));
  const chosen = styles.find(
    ({ colorScheme }, index) => colorScheme !== (styles[index + 1]?.colorScheme ?? colorScheme),
  );
  return !!chosen && chosen.color === styles[0]?.color;
}

/**
 * Follows the text colour and the direction that an element inherits. Many pages turn dark by a
 * class and set no `color-scheme`, and some set their direction only in CSS.
 */
export class InheritedStyles implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #probe = make('div', { class: 'probe' });
  #stopWatching: (() => void) | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
    this.#probe.addEventListener('transitionend', this.#read);
  }

  hostConnected(): void {
    if (isSimulated()) return;
    const host = this.#host;
    if (!this.#probe.parentNode) host.shadowRoot?.prepend(this.#probe);
    this.#stopWatching = watchWidth(this.#probe, this.#read);
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
  }

  readonly #read = (): void => {
    const host = this.#host;
    const { color, direction, colorScheme } = getComputedStyle(host);
    const ofText = schemeOf(color);
    const isDefault = ofText === 'light' && !colorScheme.includes('dark');
    const scheme = isDefault || hasChosenScheme(host) ? undefined : ofText;
    const { classList } = this.#probe;
    classList.toggle('dark', scheme === 'dark');
    classList.toggle('light', scheme === 'light');
    // Only a direction that differs from the `dir` attribute needs a class.
    for (const name of ['ltr', 'rtl'])
      classList.toggle(name, direction === name && !host.matches(`:dir(${name})`));
  };
}
