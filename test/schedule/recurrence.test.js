import { expect, nextFrame } from '@open-wc/testing';
import axe from 'axe-core';
import { click, clickAt, press } from '../support/input.js';
import { part, parts, settled, spoken, warningsOf } from '../support/page.js';
import { timeline } from '../timeline/support.js';
import {
  boxOf,
  detailsOf,
  dragTo,
  focused,
  hears,
  nameOf,
  on,
  piecesOf,
  plain,
  pointIn,
  schedule,
  set,
  slotOf,
  slowSaves,
  slowSource,
  titleOf,
} from './support.js';

/** On Monday, Wednesday and Friday, since 2020. */
const SERIES = Object.freeze({
  id: 'Gym',
  title: 'Gym',
  start: '2020-01-06T09:00',
  end: '2020-01-06T10:00',
  rrule: 'FREQ=WEEKLY;BYDAY=MO,WE,FR',
});
const WEDNESDAY = '2026-03-04T09:00:00+01:00';
const AS_GIVEN = ['Mon 9:00', 'Wed 9:00', 'Fri 9:00'];

const week = (attributes = '', events = [SERIES], properties, wrap) =>
  schedule(`view="week" recurrence editable deletable ${attributes}`, events, properties, wrap);

const briefOf = (event) => /^Gym, (\w{3}).*? (\d+:\d+)/.exec(nameOf(event))?.slice(1).join(' ');
const shown = (element) => parts(element, 'event').map(briefOf).filter(Boolean);
const occurrence = (element, day) =>
  parts(element, 'event').find((event) => briefOf(event)?.startsWith(day));
const choice = (element, scope) =>
  parts(element, 'scope').find(({ dataset }) => dataset.scope === scope);

async function move(element, day, ...keys) {
  occurrence(element, day).focus();
  await press('Space', ...keys, 'Enter');
}

describe('A repeating event', () => {
  it('repeats only with the recurrence attribute', async () => {
    const element = await schedule('view="week"', [
      { ...SERIES, ...on(2, '09:00', '10:00', 'Gym') },
    ]);
    expect([shown(element), parts(element, 'recurring').length]).to.eql([['Mon 9:00'], 0]);
    await set(element, { recurrence: true });
    expect([shown(element), parts(element, 'recurring').length]).to.eql([AS_GIVEN, 3]);
  });

  it('is given to the app as occurrences, and says that it repeats', async () => {
    const rendered = [];
    const renderEvent = ({ event, modifiers }) =>
      void rendered.push([event.recurrenceId, modifiers.recurring]);
    const element = await week('', [SERIES], { renderEvent });
    const clicks = detailsOf(element, 'eventclick');
    const wednesday = occurrence(element, 'Wed');
    await click(wednesday);
    const { event } = clicks()[0];
    expect(nameOf(wednesday)).to.equal(
      'Gym, Wednesday, March 4, 2026, 9:00 AM to 10:00 AM, repeats',
    );
    expect({ ...wednesday.dataset }).to.eql({ id: 'Gym', recurrenceId: WEDNESDAY });
    expect([event.series === SERIES, event.recurrenceId, 'rrule' in event]).to.eql([
      true,
      WEDNESDAY,
      false,
    ]);
    expect(rendered).to.deep.include([WEDNESDAY, true]);
  });

  it('gets one warning if it is broken or endless, and the other events are shown', async () => {
    const element = await week();
    const events = [
      { ...SERIES, id: 'a', rrule: 'FREQ=SOMETIMES' },
      { ...SERIES, id: 'b', rrule: 'FREQ=SECONDLY' },
      SERIES,
    ];
    const warnings = await warningsOf(async () => {
      await set(element, { events });
      element.next();
      await settled(element);
    });
    expect(warnings.map((warning) => /"id":"(\w)"/.exec(warning)[1])).to.eql(['a', 'b']);
    expect(shown(element)).to.eql(AS_GIVEN);
  });

  it('is found by scrollToEvent, at the occurrence nearest to the view', async () => {
    const element = await week('', [
      { ...SERIES, start: '2020-05-06T09:00', end: null, rrule: 'FREQ=YEARLY' },
    ]);
    element.scrollToEvent('Gym');
    expect(titleOf(await settled(element))).to.match(/May 3.*9, 2026/);
  });

  it('is seen by conflicts and by prevent-overlap', async () => {
    const element = await week('prevent-overlap', [
      SERIES,
      on(2, '09:30', '10:30', 'Call'),
      on(3, '09:00', '10:00', 'Talk'),
    ]);
    expect(nameOf(occurrence(element, 'Mon'))).to.match(/repeats, conflict$/);
    piecesOf(element, 'Talk')[0].focus();
    await press('Space', 'ArrowRight', 'Enter');
    expect(part(element, 'notice').textContent).to.equal('That time is taken.');
  });

  it('cannot be moved so that a later occurrence overlaps, which is named', async () => {
    const element = await week('prevent-overlap', [SERIES, on(25, '10:00', '11:00', 'Talk')]);
    const refusals = detailsOf(element, 'refuse');
    await move(element, 'Wed', 'ArrowDown');
    await click(choice(element, 'following'));
    expect(refusals().map(({ error, message }) => [error, plain(message)])).to.eql([
      ['overlapping', 'Wednesday, March 25, 2026, 9:15 AM to 10:15 AM: That time is taken.'],
    ]);
    expect(shown(element)).to.eql(AS_GIVEN);
  });

  it('cannot be moved so that another occurrence is outside the hours', async () => {
    const element = await week(
      'prevent-closed business-hours="mon-fri 08:00-17:00" edit-scope="all"',
    );
    await move(element, 'Wed', 'ArrowRight');
    expect([plain(part(element, 'notice').textContent), shown(element)]).to.eql([
      'Saturday, March 7, 2026, 9:00 AM to 10:00 AM: That time is outside the available hours.',
      AS_GIVEN,
    ]);
  });

  it('keeps the zone of its series, also when one occurrence becomes a whole day and back', async () => {
    const series = {
      ...SERIES,
      start: '2020-01-06T03:00',
      end: '2020-01-06T04:00',
      timeZone: 'America/New_York',
    };
    const element = await week('all-day-editable edit-scope="this"', [series]);
    await move(element, 'Wed', 'a');
    expect(nameOf(focused(element))).to.equal('Gym, Wednesday, March 4, 2026, all day, repeats');
    await press('Space', 'a');
    const offered = plain(spoken(element));
    await press('Enter');
    expect(nameOf(focused(element))).to.equal(`Gym, ${offered}, repeats`);
  });

  it('follows a timeline to any time, and can be moved to another row there', async () => {
    const element = await timeline('recurrence editable start="2026-03-02" end="2026-03-07"', [
      { ...SERIES, group: 1 },
    ]);
    element.goTo('2031-03-05');
    await settled(element);
    await move(element, 'Wed', 'ArrowDown');
    await press('Enter');
    expect(nameOf(focused(element))).to.equal(
      'Gym, Wednesday, March 5, 2031, 9:00 AM to 10:00 AM, Room 2, repeats',
    );
    expect(element.events[0].overrides).to.eql({ '2031-03-05T09:00': { group: 2 } });
  });
});

describe('The scope dialog', () => {
  for (const [scope, keys, expected, said] of [
    ['this', [], ['Mon 9:00', 'Wed 9:15', 'Fri 9:00'], ''],
    ['following', ['Tab'], ['Mon 9:00', 'Wed 9:15', 'Fri 9:15'], ', This and following events'],
    ['all', ['ArrowDown', 'ArrowDown'], ['Mon 9:15', 'Wed 9:15', 'Fri 9:15'], ', All events'],
  ])
    it(`moves ${scope} by keys, and gives focus back to the event`, async () => {
      const element = await week();
      const changes = detailsOf(element, 'eventchange');
      await move(element, 'Wed', 'ArrowDown');
      expect([changes().length, focused(element).dataset.scope]).to.eql([0, 'this']);
      await press(...keys, 'Enter');
      expect([
        shown(element),
        briefOf(focused(element)),
        parts(element, 'scope-dialog').length,
      ]).to.eql([expected, 'Wed 9:15', 0]);
      await hears(element, `Changed: Gym, Wednesday, March 4, 2026, 9:15 AM to 10:15 AM${said}.`);
      const [detail] = changes();
      expect(detail).to.include({ scope, recurrenceId: WEDNESDAY, previous: SERIES });
      expect(element.events).to.eql(
        scope === 'following' ? [detail.event, detail.added] : [detail.event],
      );
    });

  for (const [scope, expected, type] of [
    ['this', ['Mon 9:00', 'Fri 9:00'], 'eventchange'],
    ['following', ['Mon 9:00'], 'eventchange'],
    ['all', [], 'eventdelete'],
  ])
    it(`deletes ${scope}, as an ${type} that can be reverted`, async () => {
      const element = await week();
      const details = detailsOf(element, type);
      occurrence(element, 'Wed').focus();
      await press('Delete');
      expect(plain(part(element, 'scope-dialog').innerText)).to.match(
        /^Delete a repeating event Gym, Wednesday/,
      );
      await click(choice(element, scope));
      expect([shown(element), details()[0].scope]).to.eql([expected, scope]);
      expect(focused(element).part[0]).to.equal(expected.length ? 'event' : 'slot');
      details()[0].revert();
      expect([shown(await settled(element)), element.events[0] === SERIES]).to.eql([
        AS_GIVEN,
        true,
      ]);
    });

  it('keeps Tab, and Escape cancels the edit but leaves the page’s dialog open', async () => {
    const element = await week(
      '',
      [SERIES],
      {},
      (html) => `<dialog style="width: 700px">${html}</dialog>`,
    );
    element.parentNode.showModal();
    await settled(element);
    occurrence(element, 'Wed').focus();
    await press('Space', 'ArrowRight', 'Space', 'Shift+Tab');
    expect(focused(element).innerText).to.equal('Cancel');
    await press('Tab');
    expect(focused(element).innerText).to.equal('This event');
    await press('Escape');
    expect([shown(element), briefOf(focused(element)), element.parentNode.open]).to.eql([
      AS_GIVEN,
      'Wed 9:00',
      true,
    ]);
    await hears(element, 'Put back: Gym, Wednesday, March 4, 2026, 9:00 AM to 10:00 AM.');
  });

  it('follows a drag, beside the event, passes axe, and is cancelled by a click outside', async () => {
    const element = await week('selectable');
    const selections = detailsOf(element, 'select');
    await dragTo(pointIn(occurrence(element, 'Wed'), 0.3), pointIn(slotOf(element, '05T13:00')));
    const [dialog, event] = [boxOf(part(element, 'scope-dialog')), boxOf(part(element, 'editing'))];
    expect(
      Math.min(Math.abs(event.top - dialog.bottom), Math.abs(dialog.top - event.bottom)),
    ).to.be.within(1, 12);
    expect(
      (await axe.run(element, { resultTypes: ['violations'] })).violations.map(({ id }) => id),
    ).to.eql([]);
    const { x, y } = pointIn(slotOf(element, '01T10:00'));
    await clickAt(x, y);
    expect([shown(element), selections().length, parts(element, 'scope-dialog').length]).to.eql([
      AS_GIVEN,
      0,
      0,
    ]);
  });

  it('stays through new data, and closes if the occurrence is gone', async () => {
    const element = await week();
    await move(element, 'Wed', 'ArrowDown');
    await set(element, { events: [{ ...SERIES, color: 'red' }] });
    expect(focused(element).dataset.scope).to.equal('this');
    await set(element, { events: [{ ...SERIES, exdate: ['2026-03-04T09:00'] }] });
    expect([parts(element, 'scope-dialog').length, focused(element).part[0]]).to.eql([0, 'event']);
    await hears(element, 'Gym is no longer there, so the move was cancelled.');
  });

  it('is not shown with edit-scope, and a move of all takes the weekdays along', async () => {
    const element = await week('edit-scope="all"');
    await move(element, 'Wed', 'ArrowRight');
    expect([shown(element), briefOf(focused(element))]).to.eql([
      ['Tue 9:00', 'Thu 9:00', 'Sat 9:00'],
      'Thu 9:00',
    ]);
  });
});

describe('Saving an edit of a series', () => {
  const SPLIT = ['Mon 9:00', 'Wed 9:15', 'Fri 9:15'];

  it('covers both halves of a split, over an old answer, and takes both back', async () => {
    const { source, requests } = slowSource();
    const element = await week('edit-scope="following"', source);
    const saves = slowSaves(element);
    await requests[0].answer([SERIES]);
    await move(element, 'Wed', 'ArrowDown');
    element.reload();
    await settled(element);
    await requests[1].answer([SERIES]);
    expect([shown(element), parts(element, 'pending').length]).to.eql([SPLIT, 3]);
    await saves[0].fail();
    expect([shown(element), briefOf(focused(element))]).to.eql([AS_GIVEN, 'Wed 9:00']);
    await hears(
      element,
      'The change could not be saved. Put back: Gym, Wednesday, March 4, 2026, 9:00 AM to 10:00 AM.',
    );
  });

  it('refuses an edit of either half, with the reason, until a split has been saved', async () => {
    const element = await week('edit-scope="following"');
    const saves = slowSaves(element);
    await move(element, 'Wed', 'ArrowDown');
    for (const [day, key] of [
      ['Mon', 'Space'],
      ['Fri', 'Delete'],
    ]) {
      occurrence(element, day).focus();
      await press(key);
      expect([
        shown(element),
        parts(element, 'editing').length,
        part(element, 'notice').textContent,
      ]).to.eql([SPLIT, 0, 'Wait until the last change has been saved.']);
    }
    await saves[0].succeed();
    await move(element, 'Fri', 'ArrowDown');
    expect(shown(element)).to.eql(['Mon 9:00', 'Wed 9:15', 'Fri 9:30']);
  });

  for (const day of ['Mon', 'Fri'])
    it(`never shows half a split, when it is reverted before a later edit on ${day} is`, async () => {
      const element = await week('edit-scope="following"');
      const changes = detailsOf(element, 'eventchange');
      await move(element, 'Wed', 'ArrowDown');
      await move(element, day, 'ArrowDown');
      const before = shown(element);
      changes()[0].revert();
      expect(shown(await settled(element))).to.eql(before);
      changes()[1].revert();
      expect([shown(await settled(element)), element.events]).to.eql([AS_GIVEN, [SERIES]]);
    });

  it('shows the new series once, when the server gives it an id of its own', async () => {
    const element = await week('edit-scope="following"');
    element.addEventListener('eventchange', ({ detail: { event, added, waitUntil } }) =>
      waitUntil(nextFrame().then(() => (element.events = [event, { ...added, id: 99 }]))),
    );
    await move(element, 'Wed', 'ArrowDown');
    await nextFrame();
    expect([shown(await settled(element)), element.events.map(({ id }) => id)]).to.eql([
      SPLIT,
      ['Gym', 99],
    ]);
  });

  it('keeps a later edit of the new series, over an answer that has the server’s id for it', async () => {
    const { source, requests } = slowSource();
    const element = await week('edit-scope="following"', source);
    const [saves, changes] = [slowSaves(element), detailsOf(element, 'eventchange')];
    await requests[0].answer([SERIES]);
    await move(element, 'Wed', 'ArrowDown');
    await saves[0].succeed();
    await set(element, { editScope: 'all' });
    await move(element, 'Fri', 'ArrowDown');
    element.reload();
    await settled(element);
    await requests[1].answer([changes()[0].event, { ...changes()[0].added, id: 99 }]);
    expect([shown(element), occurrence(element, 'Fri').dataset.id]).to.eql([
      ['Mon 9:00', 'Wed 9:30', 'Fri 9:30'],
      '99',
    ]);
    await saves[1].fail();
    expect(shown(element)).to.eql(SPLIT);
  });

  it('takes back only what the edit changed', async () => {
    const element = await week('edit-scope="this"');
    const changes = detailsOf(element, 'eventchange');
    await move(element, 'Wed', 'ArrowDown');
    const { event, revert } = changes()[0];
    const key = '2026-03-04T09:00';
    const overrides = { [key]: { ...event.overrides[key], color: 'red' } };
    await set(element, { events: [{ ...event, room: 'B', overrides }] });
    revert();
    expect(shown(await settled(element))).to.eql(AS_GIVEN);
    expect(element.events).to.eql([
      { ...SERIES, room: 'B', overrides: { [key]: { color: 'red' } } },
    ]);
  });
});
