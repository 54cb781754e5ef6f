import { beforeEach, it } from 'node:test';
import { userOf } from './user.js';

const MEETING = { id: 1, title: 'Review', start: '2026-03-03T09:00', guests: 4 };

/** What every app's schedule must do. With `hasComponent`, also what the React component must. */
export function scheduleSuite(visit, { hasComponent = false } = {}) {
  let user;
  beforeEach(async () => (user = userOf(await visit('index.html?schedule'))));

  const eventIn = (schedule = 'day-schedule') => `${schedule} >>> [part~=event]`;

  async function moveOn(schedule) {
    await user.click(eventIn(schedule));
    for (const key of ['Space', 'ArrowRight', 'Enter']) await user.page.keyboard.press(key);
  }

  const isShownOn = (day, schedule) =>
    user.eventually(
      () => user.page.$eval(eventIn(schedule), (event) => event.ariaLabel.split(', ')[2]),
      day,
    );

  const modelIs = (expected) =>
    user.eventually(
      () => user.page.$eval('#model', (pre) => JSON.parse(pre.textContent)),
      expected,
    );

  it('takes an edit into the model, and a change of the model into the schedule', async () => {
    await moveOn();
    await user.sees('#guests', 'textContent', '4');
    await modelIs([{ ...MEETING, start: '2026-03-04T09:00' }]);
    await isShownOn('March 4');
    await user.click('#restart');
    await isShownOn('March 3');
  });

  it('stays where the user has paged to when the app renders', async () => {
    await moveOn();
    await user.click('day-schedule >>> [part~=next]');
    await user.click('day-schedule >>> [data-view=day]');
    await user.click('#restart');
    await modelIs([MEETING]);
    await user.sees('day-schedule', 'date', '2026-03-11');
    await user.sees('day-schedule', 'view', 'day');
  });

  if (!hasComponent) return;

  it('takes back an edit that its parent ignores', async () => {
    await user.click('#freeze');
    await moveOn();
    await isShownOn('March 3');
    await modelIs([MEETING]);
  });

  it('keeps its own edits with defaultEvents, through a render', async () => {
    await moveOn('#uncontrolled');
    await user.click('#freeze');
    await isShownOn('March 4', '#uncontrolled');
  });
}

/** What the React component of the timeline must do. */
export function timelineSuite(visit) {
  it('takes an edit and the time in view into the model, and back', async () => {
    const user = userOf(await visit('index.html?timeline'));
    await user.click('day-timeline >>> [part~=event]');
    for (const key of ['Space', 'ArrowDown', 'Enter']) await user.page.keyboard.press(key);
    await user.sees('#model', 'textContent', '4 in 102');
    await user.click('day-timeline >>> [part~=next]');
    await user.sees('#start', 'textContent', '2026-03-08');
    await user.click('#april');
    await user.click('day-timeline >>> [part~=next]');
    await user.sees('#start', 'textContent', '2026-05-01');
  });
}
