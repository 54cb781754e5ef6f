import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { addDays, addMonths, lightFormat, nextMonday, startOfMonth } from 'date-fns';
import { clickDay, useBrowser } from './browser.js';

const PAGE = fileURLToPath(new URL('plain-page.html', import.meta.url));

// The page goes by the real date. This week lies wholly in next month, whatever today is.
const firstMonday = nextMonday(startOfMonth(addMonths(new Date(), 1)));
const [monday, thursday, saturday] = [0, 3, 5].map((days) =>
  lightFormat(addDays(firstMonday, days), 'yyyy-MM-dd'),
);

async function submittedBy(page, action) {
  await Promise.all([page.waitForNavigation(), action()]);
  return new URL(page.url()).searchParams.getAll('stay');
}

/** The focused day, else the id of whatever has focus. */
const focused = (page) =>
  page.evaluate(() => {
    const { shadowRoot, id } = document.activeElement;
    return shadowRoot?.activeElement.dataset.date ?? id;
  });

async function pressUntil(page, key, arrived) {
  for (let presses = 0; presses < 50; presses++) {
    if (arrived(await focused(page))) return;
    await page.keyboard.press(key);
  }
  assert.fail(`${key} never got there.`);
}

describe('a plain HTML file with one script, on file://', () => {
  const open = useBrowser();

  it('submits a range by mouse, and ignores a weekend', async () => {
    const page = await open(PAGE);
    await page.click('day-picker >>> [part~="next"]');
    for (const day of [monday, saturday, thursday]) await clickDay(page, day);
    assert.deepEqual(await submittedBy(page, () => page.click('#book')), [`${monday}/${thursday}`]);
  });

  it('submits a range by keyboard alone', async () => {
    const page = await open(PAGE);
    await pressUntil(page, 'Tab', (focus) => /^\d{4}-/.test(focus));
    for (const day of [monday, thursday]) {
      await pressUntil(page, 'ArrowRight', (focus) => focus === day);
      await page.keyboard.press('Enter');
    }
    await pressUntil(page, 'Tab', (focus) => focus === 'book');
    assert.deepEqual(await submittedBy(page, () => page.keyboard.press('Enter')), [
      `${monday}/${thursday}`,
    ]);
  });
});
