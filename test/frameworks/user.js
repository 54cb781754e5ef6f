import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';

const PATIENCE_MS = 5000;

export const INPUT = 'day-field >>> input';
export const NEXT = 'day-picker >>> [part~=next]';
export const TRIGGER = 'day-field >>> [part~=trigger]';

export const dayButton = (day, tag = 'day-picker') => `${tag} >>> button[data-date="${day}"]`;

/** What a user does to a page and sees on it. */
export function userOf(page) {
  /** Frameworks commit by the next frame, so what is read after one is not about to be undone. */
  const frame = () => page.evaluate(() => new Promise(requestAnimationFrame));

  async function click(selector) {
    await (await page.waitForSelector(selector, { timeout: PATIENCE_MS })).click();
    await frame();
  }

  async function eventually(read, expected) {
    const deadline = Date.now() + PATIENCE_MS;
    let actual;
    do {
      await frame();
      actual = await read();
    } while (!isDeepStrictEqual(actual, expected) && Date.now() < deadline);
    assert.deepEqual(actual, expected);
  }

  return {
    page,
    click,
    eventually,

    async pick(...days) {
      for (const day of days) await click(dayButton(day));
    },

    /** Replaces the field's text, and stays in the input. */
    async type(text, selector = INPUT) {
      await click(selector);
      await page.$eval(selector, (input) => input.select());
      await page.keyboard.press('Backspace');
      await page.keyboard.type(text);
    },

    leave: () => page.mouse.click(890, 990),

    sees: (selector, property, expected) =>
      eventually(() => page.$eval(selector, (element, name) => element[name], property), expected),
  };
}
