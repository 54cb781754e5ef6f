import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import { openStage } from './react-user.js';

export function boardPropsSuite(visit) {
  let user;
  beforeEach(async () => (user = await openStage(visit)));

  /** `props` is the source of an object, so that it can hold `Date`s. */
  const show = (name, props) =>
    user.show(`({ h, ${name} }) => h(${name}, { id: 'board', timeZone: 'UTC', ...${props} })`);

  for (const name of ['DaySchedule', 'DayTimeline']) {
    it(`empties ${name} when its events become undefined`, async () => {
      await show(name, `{ events: [{ id: 1, start: '2026-03-03' }] }`);
      await user.sees('#board', 'events', [{ id: 1, start: '2026-03-03' }]);
      await show(name, '{ events: undefined }');
      await user.sees('#board', 'events', []);
    });

    it(`empties ${name} when its function of events goes`, async () => {
      await show(name, `{ events: () => [] }`);
      await show(name, '{}');
      await user.sees('#board', 'events', []);
    });
  }

  const EVENT = '#board >>> [part~=event]';
  const eventsAre = (expected) =>
    user.eventually(
      () =>
        user.page.$$eval(EVENT, (all) => all.map(({ ariaLabel }) => /\d+:\d+/.exec(ariaLabel)[0])),
      expected,
    );

  /** It stores a change only once the test has settled its save. */
  const saving = ({
    h,
    DaySchedule,
    heard,
    state = [{ id: 1, start: '2026-03-03T09:00' }],
    setState,
  }) => {
    const save = (events) =>
      new Promise((resolve, reject) => Object.assign(window, { resolve, reject })).then(() =>
        setState(events),
      );
    return h(DaySchedule, {
      ...{ id: 'board', view: 'day', date: '2026-03-03', editable: true, deletable: true },
      events: state,
      constrain: ({ start }) => !start.includes('T08') || 'Too early.',
      onEventChange: ({ detail }) => detail.waitUntil(save([detail.event])),
      onBeforeEventDelete: ({ type }) => heard.push(type),
      onEventDelete: ({ detail }) => window.isIgnored || detail.waitUntil(save([])),
      onRefuse: ({ detail }) => heard.push(detail.message),
    });
  };

  async function pressOnEvent(...keys) {
    await user.click(EVENT);
    for (const key of keys) await user.page.keyboard.press(key);
  }

  it('shows a controlled edit while it is saved, and keeps it or takes it back', async () => {
    const render = await user.show(saving);
    for (const [outcome, shown] of [
      ['reject', '9:00'],
      ['resolve', '9:15'],
    ]) {
      await pressOnEvent('Space', 'ArrowDown', 'Enter');
      await render();
      await eventsAre(['9:15']);
      await user.page.evaluate(`${outcome}()`);
      await user.page.waitForSelector('#board >>> [part~=pending]', { hidden: true });
      await eventsAre([shown]);
    }
  });

  it('deletes a controlled event only if the parent does', async () => {
    await user.show(saving);
    await user.page.evaluate('window.isIgnored = true');
    await pressOnEvent('Delete');
    await user.heardIs(['beforeeventdelete']);
    await eventsAre(['9:00']);
    await user.page.evaluate('window.isIgnored = false');
    await pressOnEvent('Delete');
    await eventsAre([]);
    await user.page.evaluate('resolve()');
    await user.sees('#board', 'events', []);
  });

  it('calls onRefuse with the reason', async () => {
    await user.show(saving);
    await pressOnEvent('Space', 'ArrowUp', 'Enter');
    await user.eventually(() => user.page.evaluate('heard[0]'), 'Too early.');
  });

  for (const [name, source] of [
    ['DaySchedule', 'events'],
    ['DayPicker', 'availability'],
  ]) {
    it(`stops asking an inline ${source} function whose failure causes a render`, async () => {
      await user.page.evaluate('console.warn = (text) => heard.push(text); window.asked = 0');
      await user.show(`({ h, ${name}, setState }) => h(${name}, {
        ${source}: async () => { asked++; throw new Error('Offline'); },
        onLoadError: () => setState({}),
      })`);
      await user.eventually(() => user.page.evaluate('/useCallback/.test(heard.at(-1))'), true);
      assert.ok((await user.page.evaluate('asked')) <= 10);
    });
  }

  for (const [kind, timeAt] of Object.entries({
    'a Date': (time) => `new Date('2026-03-03T${time}Z')`,
    'a number': (time) => `Date.parse('2026-03-03T${time}Z')`,
    text: (time) => `'2026-03-03T${time}'`,
  })) {
    it(`shows another start on the same day, given as ${kind}, and keeps the end`, async () => {
      for (const time of ['08:00', '10:00', '10:05']) {
        await show('DayTimeline', `{ start: ${timeAt(time)}, end: ${timeAt('18:00')} }`);
        await user.sees('#board', 'start', `2026-03-03T${time}:00+00:00`);
        await user.sees('#board', 'end', '2026-03-03T18:00:00+00:00');
      }
    });
  }

  it('stays where the user has paged to when an equal new Date is rendered', async () => {
    const render = await show('DayTimeline', `{ start: new Date('2026-03-01T00:00Z') }`);
    await user.click('day-timeline >>> [part~=next]');
    await render();
    await user.sees('#board', 'start', '2026-03-08T00:00:00+00:00');
  });
}
