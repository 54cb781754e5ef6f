import { beforeEach, it } from 'node:test';
import { openStage } from './react-user.js';
import { INPUT } from './user.js';

/** A parent whose state follows each change only when the test calls `answer()`, as a router's would. */
const slowParent = ({ h, DayField, state = window.initial, setState }) => {
  window.answers ??= [];
  const later = (value) => window.answers.push(() => setState(value));
  const { mode, prop = 'value' } = window;
  return h(DayField, {
    mode,
    today: '2026-03-03',
    [prop]: state,
    onChange: ({ target }) => later(target[prop] || null),
  });
};

export function lateStateSuite(visit) {
  let user;
  beforeEach(async () => (user = await openStage(visit)));

  async function show(settings) {
    await user.page.evaluate((given) => Object.assign(window, given), settings);
    await user.show(slowParent);
  }

  /** Hands the waiting values back one by one. After each, the input must still have its text. */
  async function answerAll(text, selector = INPUT) {
    while (await user.page.evaluate('answers.length')) {
      await user.page.evaluate('answers.shift()()');
      await user.sees(selector, 'value', text);
    }
  }

  for (const prop of ['value', 'selected']) {
    it(`keeps typed text while older values arrive as ${prop}`, async () => {
      await show({ prop, initial: '2026-03-10' });
      await user.type('4/17/2027');
      await answerAll('4/17/2027');
      await user.leave();
      await user.sees('day-field', 'value', '2027-04-17');
    });
  }

  it('keeps unreadable text when null arrives late', async () => {
    await show({ initial: '2026-03-10' });
    await user.type('soon');
    await answerAll('soon');
    await user.leave();
    await user.sees(INPUT, 'value', 'soon');
  });

  it("keeps a range's new start as the user goes on to its end", async () => {
    await show({ mode: 'range', initial: '2026-03-10/2026-03-20' });
    await user.type('3/12/2026');
    await user.type('3/25/2026', 'day-field >>> input[part~=end]');
    await answerAll('3/25/2026', 'day-field >>> input[part~=end]');
    await user.sees('day-field', 'value', '2026-03-12/2026-03-25');
  });

  it('ends at the typed value when the user leaves before any answer', async () => {
    await show({ initial: '2026-03-10' });
    await user.type('4/17/2027');
    await user.leave();
    while (await user.page.evaluate('answers.length'))
      await user.page.evaluate('answers.shift()()');
    await user.sees('day-field', 'value', '2027-04-17');
  });

  it('still takes back an edit that a slow parent never stores', async () => {
    await show({ initial: '2026-03-10' });
    await user.type('4/17/2027');
    await answerAll('4/17/2027');
    await user.type('5/1/2027');
    await user.leave();
    await user.sees(INPUT, 'value', '04/17/2027');
  });

  it("takes a value of the app's own while answers are on their way", async () => {
    await show({ initial: '2026-03-10' });
    await user.type('4/17/2027');
    await show({ initial: '2026-12-24' });
    await user.sees(INPUT, 'value', '12/24/2026');
  });

  it('keeps typed text with startTransition', async () => {
    await user.show(({ h, React, DayField, state = '2026-03-10', setState }) =>
      h(DayField, {
        value: state,
        onChange: ({ target: { value } }) => React.startTransition(() => setState(value || null)),
      }),
    );
    await user.type('4/17/2027');
    await user.sees('day-field', 'defaultValue', '2027-04-17');
    await user.sees(INPUT, 'value', '4/17/2027');
  });
}
