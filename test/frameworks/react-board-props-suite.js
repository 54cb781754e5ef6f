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
