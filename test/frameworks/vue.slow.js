import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bundleFor } from './apps.js';
import { bookingSuite, openBooking } from './booking-suite.js';
import { scheduleSuite } from './schedule-suite.js';
import { unreadableTextSuite } from './unreadable-text-suite.js';
import { itCompilesTheManual } from './snippets.js';
import { timesSuite } from './times-suite.js';
import { userOf } from './user.js';
import { useApp } from './visit.js';

describe('Vue, with v-model', () => bookingSuite(useApp('vue'), 'index.html'));

describe('Vue', () => {
  const visit = useApp('vue');
  unreadableTextSuite(visit, 'index.html');

  it('binds Dates with :selected and @select', async () => {
    const user = await openBooking(visit, 'index.html?dates');
    await user.pick('2026-03-16', '2026-03-18');
    await user.sees('#days', 'textContent', '16 to 18');
    await user.sees('day-picker', 'value', '2026-03-16/2026-03-18');
  });
});

describe('Vue, with a schedule', () => scheduleSuite(useApp('vue')));

const PICKER_PROPS = {
  mode: 'range',
  minNights: 2,
  maxNights: 5,
  'max-nights': 5,
  minCount: 2,
  maxCount: 3,
  weekStartsOn: 1,
  firstWeekContainsDate: 4,
  numberOfMonths: 2,
  captionLayout: 'dropdown',
  required: true,
  hideNotice: true,
  availability: [{ days: 'sun', disabled: true }],
  value: '2026-03-10',
};
const BOARD_PROPS = {
  snap: 5,
  weekStartsOn: 1,
  events: [{ start: '2026-03-03' }],
  editable: true,
  deletable: true,
  hideConflicts: true,
};

const PROPS = {
  'day-picker': PICKER_PROPS,
  'day-field': PICKER_PROPS,
  'day-schedule': { ...BOARD_PROPS, step: 15, numberOfDays: 3, view: 'week' },
  'day-timeline': { ...BOARD_PROPS, minZoom: 120, maxZoom: 50_000 },
};

describe('Vue, with a prop that becomes undefined', () => {
  const visit = useApp('vue');
  const define = {
    __VUE_OPTIONS_API__: 'false',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  };

  for (const [tag, props] of Object.entries(PROPS)) {
    it(`gives <${tag}> its default back`, async () => {
      const page = await visit();
      await page.addScriptTag({ content: bundleFor('vue', 'vue-stage.js', { define }) });
      for (const [name, value] of Object.entries(props)) {
        const [fresh, given, unset] = await page.evaluate(
          async (tag, name, value) => {
            const property = name.replace(/-(.)/, (_, letter) => letter.toUpperCase());
            const read = async (props) =>
              String((await window.show(tag, { key: name, ...props }))[property]);
            return [
              await read({}),
              await read({ [name]: value }),
              await read({ [name]: undefined }),
            ];
          },
          tag,
          name,
          value,
        );
        assert.notEqual(given, fresh, name);
        assert.equal(unset, fresh, name);
      }
    });
  }
});

itCompilesTheManual('vue');

describe('Vue, with times', () => {
  const visit = useApp('vue');
  timesSuite(async () => userOf(await visit('index.html?times')));
});
