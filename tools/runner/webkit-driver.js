import { launchWebKit } from '../browsers/webkit.js';
import { VIEWPORT } from './puppeteer-driver.js';

// WebDriver spells the keys that print nothing as private-use characters.
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  ' ': '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  Meta: '\uE03D',
};

const DOWN = { type: 'pointerDown', button: 0 };
const UP = { type: 'pointerUp', button: 0 };
const moveTo = ({ x, y }) => ({ type: 'pointerMove', duration: 0, x, y });
const keyAction = (type) => (key) => ({ type, value: KEYS[key] ?? key });

const perform = ({ send }, type, actions) =>
  send('POST', '/actions', { actions: [{ type, id: type, actions }] });

const press = (tab, chords) =>
  perform(
    tab,
    'key',
    chords.flatMap((chord) => [
      ...chord.map(keyAction('keyDown')),
      ...chord.toReversed().map(keyAction('keyUp')),
    ]),
  );

const commands = {
  press,
  type: (tab, text) =>
    press(
      tab,
      [...text].map((character) => [character]),
    ),
  move: (tab, point) => perform(tab, 'pointer', [moveTo(point)]),
  click: (tab, { count, ...point }) =>
    perform(tab, 'pointer', [moveTo(point), ...Array(count).fill([DOWN, UP]).flat()]),
  buttonDown: (tab) => perform(tab, 'pointer', [DOWN]),
  buttonUp: (tab) => perform(tab, 'pointer', [UP]),
};

/** A WebKit session has one window, which test files take over in turn. */
export function webKitDriver() {
  const browsers = new Set();
  const idle = [];
  let lastLaunch = Promise.resolve();

  /** One at a time, since two `xvfb-run`s that start together choose the same display. */
  async function launch() {
    const browser = await (lastLaunch = lastLaunch.then(launchWebKit, launchWebKit));
    browsers.add(browser);
    return browser;
  }

  async function leavePage(browser) {
    try {
      const signal = AbortSignal.timeout(5_000);
      await browser.send('DELETE', '/actions', undefined, signal);
      await browser.send('POST', '/url', { url: 'about:blank' }, signal);
      idle.push(browser);
    } catch {
      // The page hangs or has crashed. The next file gets a new browser.
      browsers.delete(browser);
      browser.close();
    }
  }

  return {
    commands,
    async open(url) {
      const browser = idle.pop() ?? (await launch());
      const { send } = browser;
      await send('POST', '/window/rect', { x: 0, y: 0, ...VIEWPORT });
      return {
        send,
        load: () => send('POST', '/url', { url }),
        url: () => send('GET', '/url'),
        close: () => leavePage(browser),
      };
    },
    stop: () => browsers.forEach((browser) => browser.close()),
  };
}
