import { expect } from '@open-wc/testing';
import { errorsOf } from '../control/support.js';
import { click, press } from '../support/input.js';
import { listen, part, parts, settled } from '../support/page.js';
import {
  GROUPS,
  MEETING,
  detailsOf,
  dragTo,
  eventOf,
  hears,
  on,
  plain,
  pointIn,
  schedule,
  set,
  slotOf,
} from './support.js';

const week = (attributes, events = [MEETING], properties = {}) =>
  schedule(`view="week" editable selectable ${attributes}`, events, properties);

async function edit(element, ...keys) {
  eventOf(element, element.events[0].id).focus();
  await press('Space', ...keys, 'Enter');
  return element.events[0];
}

describe('An event’s own editable', () => {
  it('wins over the schedule’s, and a background event has none', async () => {
    const events = [
      on(2, '09:00', '10:00', 'A', { editable: true }),
      MEETING,
      on(4, '09:00', '10:00', 'B', { editable: true, background: true }),
    ];
    const element = await schedule('view="week"', events);
    const handles = () =>
      events.map(({ id }) => eventOf(element, id).querySelectorAll('[part~=handle]').length);
    expect(handles()).to.eql([3, 0, 0]);
    await set(element, {
      editable: true,
      events: events.with(0, { ...events[0], editable: false }),
    });
    expect(handles()).to.eql([0, 3, 0]);
  });

  for (const [ability, change] of Object.entries({
    move: { start: '2026-03-04T09:15', end: '2026-03-04T10:15' },
    start: { start: '2026-03-04T08:45' },
    end: { end: '2026-03-04T10:15' },
    group: { group: 2 },
  })) {
    it(`can allow ${ability} alone`, async () => {
      const event = on(4, '09:00', '10:00', 'A', { group: 1, editable: [ability] });
      const element = await schedule('view="groups"', [event], { groups: GROUPS });
      const keys = ['ArrowDown', 'ArrowRight', 'Shift+ArrowDown', 'Control+Shift+ArrowUp'];
      expect(await edit(element, ...keys)).to.eql({ ...event, ...change });
    });
  }
});

describe('A refusal', () => {
  it('is shown and spoken, and the event stays picked up', async () => {
    const element = await week('disabled-days="wed"');
    expect(await edit(element, 'ArrowRight')).to.equal(MEETING);
    await hears(element, 'Not available.');
    expect(part(element, 'notice').textContent).to.equal('Not available.');
    expect([...eventOf(element, 'Meeting').part]).to.include('refused');
    await press('ArrowRight', 'Enter');
    expect(element.events[0].start).to.equal('2026-03-05T09:00');
  });

  it('puts a dragged event back', async () => {
    const element = await week('prevent-overlap', [
      MEETING,
      on(5, '12:00', '13:00', 'Lunch', { background: true }),
    ]);
    await dragTo(pointIn(eventOf(element, 'Meeting')), pointIn(slotOf(element, '05T12:00')));
    await hears(
      element,
      'That time is taken. Put back: Meeting, Tuesday, March 3, 2026, 9:00 AM to 10:00 AM.',
    );
    expect([element.events[0], parts(element, 'editing').length]).to.eql([MEETING, 0]);
  });

  it('holds for selections', async () => {
    const element = await week('prevent-overlap min="2026-03-03"');
    const selections = detailsOf(element, 'select');
    await click(slotOf(element, '02T09:00'));
    await dragTo(pointIn(slotOf(element, '03T08:30')), pointIn(slotOf(element, '03T10:30')));
    await click(slotOf(element, '03T10:00'));
    expect(selections().map(({ start }) => start)).to.eql(['2026-03-03T10:00:00+01:00']);
  });

  for (const [end, disabled, key, change] of [
    ['start', 'thu', 'Control+Shift+ArrowLeft', { from: '2026-03-02' }],
    ['end', 'tue', 'Shift+ArrowRight', { to: '2026-03-06' }],
  ]) {
    it(`is not for a disabled day that an event held before its ${end} moved`, async () => {
      const event = { id: 'Fair', from: '2026-03-03', to: '2026-03-05' };
      const element = await week(`disabled-days="${disabled}"`, [event]);
      expect(await edit(element, key)).to.eql({ ...event, ...change });
    });
  }

  it('is not for an overlap with another group', async () => {
    const element = await week('prevent-overlap', [
      MEETING,
      on(4, '09:00', '10:00', 'B', { group: 1 }),
    ]);
    expect((await edit(element, 'ArrowRight')).start).to.equal('2026-03-04T09:00');
  });
});

describe('constrain', () => {
  it('may give other times', async () => {
    const asked = [];
    const constrain = (proposal) => (asked.push(proposal), { end: '2026-03-04 17:00' });
    const element = await week('', [MEETING], { constrain });
    expect(await edit(element, 'ArrowRight')).to.eql(on(4, '09:00', '17:00', 'Meeting'));
    expect(asked[0]).to.include({ event: MEETING, start: '2026-03-04T09:00:00+01:00' });
  });

  it('refuses by returning false, and by throwing', async () => {
    const element = await week('', [MEETING], { constrain: () => false });
    expect(await edit(element, 'ArrowRight')).to.equal(MEETING);
    const errors = await errorsOf(async () => {
      await set(element, { constrain: () => null.start });
      await press('ArrowRight', 'Enter');
    });
    expect([element.events[0], errors[0].name]).to.eql([MEETING, 'TypeError']);
  });
});

describe('An edit', () => {
  it('makes a new array and a new object, and can be reverted', async () => {
    const other = on(5, '09:00', '10:00', 'Other');
    const element = await week('', Object.freeze([MEETING, other]));
    const changes = detailsOf(element, 'eventchange');
    await edit(element, 'ArrowRight');
    expect(element.events[1]).to.equal(other);
    changes()[0].revert();
    expect((await settled(element)).events[0]).to.equal(MEETING);
    await hears(element, 'Put back: Meeting, Tuesday, March 3, 2026, 9:00 AM to 10:00 AM.');
  });

  it('is not reverted over a later one', async () => {
    const element = await week('');
    const changes = detailsOf(element, 'eventchange');
    await edit(element, 'ArrowRight');
    await edit(element, 'ArrowRight');
    changes()[0].revert();
    expect(element.events[0].start).to.equal('2026-03-05T09:00');
  });

  it('shows what the app changes in the new object, at once or with requestUpdate()', async () => {
    const element = await week('');
    element.addEventListener('eventchange', ({ detail }) => (detail.event.title = 'Moved'));
    const event = await edit(element, 'ArrowRight');
    expect(eventOf(element, 'Meeting').ariaLabel).to.match(/^Moved,/);
    event.title = 'Saved';
    element.requestUpdate();
    expect(eventOf(await settled(element), 'Meeting').ariaLabel).to.match(/^Saved,/);
  });

  it('can be cancelled', async () => {
    const element = await week('');
    const changes = listen(element, 'eventchange');
    element.addEventListener('beforeeventchange', (event) => event.preventDefault());
    expect([await edit(element, 'ArrowRight'), changes.length]).to.eql([MEETING, 0]);
  });

  it('works on an event with no id', async () => {
    const element = await week('', [{ start: '2026-03-03T09:00' }]);
    part(element, 'event').focus();
    await press('Space', 'ArrowRight', 'Enter', 'Space', 'ArrowRight', 'Enter');
    expect(element.events).to.eql([{ start: '2026-03-05T09:00' }]);
  });
});

describe('A new array of the same objects', () => {
  for (const [what, change, expected] of [
    ['start', (event) => (event.start = '2026-03-03T08:00'), '8:00 AM to 10:00 AM'],
    ['end', (event) => (event.end = '2026-03-03T11:00'), '9:00 AM to 11:00 AM'],
    ['allDay', (event) => (event.allDay = true), 'all day'],
    ['group', (event) => (event.group = GROUPS[0].id), GROUPS[0].title],
  ]) {
    it(`shows a change of ${what} that was made in place`, async () => {
      const event = { ...MEETING };
      const element = await week('', [event], { groups: GROUPS });
      change(event);
      await set(element, { events: [event] });
      expect(plain(eventOf(element, event.id).ariaLabel)).to.contain(expected);
    });
  }

  it('shows a Date that was changed in place', async () => {
    const event = { ...MEETING, end: new Date('2026-03-03T10:00Z') };
    const element = await week('', [event], { timeZone: 'UTC' });
    event.end.setUTCHours(11);
    await set(element, { events: [event] });
    expect(plain(eventOf(element, event.id).ariaLabel)).to.contain('9:00 AM to 11:00 AM');
  });
});
