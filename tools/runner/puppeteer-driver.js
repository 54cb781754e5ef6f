export const VIEWPORT = { width: 1280, height: 800 };

/** The commands that Puppeteer can carry out in both Chromium and Firefox. */
export const puppeteerCommands = {
  async press({ page }, chords) {
    for (const chord of chords) {
      for (const key of chord) await page.keyboard.down(key);
      for (const key of chord.toReversed()) await page.keyboard.up(key);
    }
  },
  type: ({ page }, text) => page.keyboard.type(text),
  move: ({ page }, { x, y }) => page.mouse.move(x, y),
  click: ({ page }, { x, y, count }) => page.mouse.click(x, y, { count }),
  buttonDown: ({ page }) => page.mouse.down(),
  buttonUp: ({ page }) => page.mouse.up(),
  tap: ({ page }, { x, y }) => page.touchscreen.tap(x, y),
  touchStart: ({ page }, { x, y }) => page.touchscreen.touchStart(x, y).then(() => undefined),
  touchMove: ({ page }, { x, y }) => page.touchscreen.touchMove(x, y),
  touchEnd: ({ page }) => page.touchscreen.touchEnd(),
  async swipe({ page: { touchscreen } }, { from, to }) {
    await touchscreen.touchStart(from.x, from.y);
    await touchscreen.touchMove((from.x + to.x) / 2, (from.y + to.y) / 2);
    await touchscreen.touchMove(to.x, to.y);
    await touchscreen.touchEnd();
  },
  setViewport: ({ page }, size) => page.setViewport({ ...VIEWPORT, ...size }),
  setTimeZone: ({ page }, { zone }) => page.emulateTimezone(zone),
};

/**
 * Gives each test file a new tab, so that no emulation or held key outlives it. A browser has one
 * keyboard focus and one pointer, so files that run side by side get a browser each.
 */
export function puppeteerDriver(launch, commands) {
  const browsers = new Set();
  const idle = [];
  return {
    commands,
    async open(url) {
      let browser = idle.pop();
      if (!browser?.connected) browser = await launch({ defaultViewport: VIEWPORT });
      browsers.add(browser);
      const page = await browser.newPage();
      return {
        page,
        load: () => page.goto(url, { timeout: 0 }),
        url: () => page.url(),
        close: () => page.close().then(() => idle.push(browser)),
      };
    },
    stop: () => Promise.all([...browsers].map((browser) => browser.close())),
  };
}
