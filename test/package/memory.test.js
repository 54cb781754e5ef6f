import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../tools/root.js';
import { useBrowser } from './browser.js';

describe('paging through thousands of months', () => {
  const open = useBrowser();

  it('leaves memory level', async () => {
    const page = await open(join(root, 'test/package/plain-page.html'));
    const session = await page.createCDPSession();
    async function heapAfter(months) {
      await page.$eval(
        'day-picker',
        async (picker, count) => {
          for (let left = count; left > 0; left--) {
            picker.goToMonth(picker.nextMonth);
            await picker.updateComplete;
          }
        },
        months,
      );
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Runtime.getHeapUsage')).usedSize;
    }
    const before = await heapAfter(500);
    const growth = (await heapAfter(2000)) - before;
    // The caches are bounded, but more or less full. Keeping each month's days would cost 4 MB.
    assert.ok(growth < 1_000_000, `The heap grew by ${growth} bytes.`);
  });
});
