import { expect } from '@open-wc/testing';
import { press } from '../support/input.js';
import { listen, part, parts } from '../support/page.js';
import {
  GROUPS,
  MEETING,
  detailsOf,
  eventOf,
  focused,
  hears,
  isHittable,
  nameOf,
  on,
  schedule,
  set,
  slotOf,
  titleOf,
} from './support.js';

const at = (element) => focused(element)?.dataset.start ?? focused(element)?.dataset.id;

/** Where focus is after each key. */
async function trail(element, ...keys) {
  const places = [];
  for (const key of keys) {
    await press(key);
    places.push(at(element)?.replace('2026-', ''));
  }
  return places;
}

/** Picks the first event up, presses keys, and gives the event as it is then. */
async function edit(element, ...keys) {
  eventOf(element, element.events[0].id).focus();
  await press('Space', ...keys);
  return element.events[0];
}

const WEEK = [on(5, '08:00', '09:00', 'Last'), MEETING, { id: 'Fair', start: '2026-03-04' }];

describe('Tab', () => {
  for (const view of ['month', 'week', 'groups', 'agenda']) {
    it(`stops once among the slots and once among the events of the ${view}`, async () => {
      const wrap = (markup) => `<input id="before">${markup}<input id="after">`;
      const element = await schedule(`view="${view}" hide-toolbar`, WEEK, {}, wrap);
      element.previousElementSibling.focus();
      const kinds = [];
      for (let count = 0; count < 3; count++) {
        await press('Tab');
        kinds.push(focused(element)?.part[0] ?? document.activeElement.id);
      }
      expect(kinds.sort()).to.eql(['after', 'event', 'slot']);
    });
  }
});

describe('Keys on slots', () => {
  it('move through a week and beyond it', async () => {
    const element = await schedule('view="week" start-time="08:00"');
    slotOf(element, '03T08:30').focus();
    expect(
      await trail(
        element,
        'ArrowUp',
        'ArrowUp',
        'ArrowUp',
        'ArrowDown',
        'End',
        'ArrowRight',
        'PageUp',
        'ArrowLeft',
        'Home',
      ),
    ).to.eql([
      '03-03T08:00',
      '03-03',
      '03-03',
      '03-03T08:00',
      '03-07T08:00',
      '03-08T08:00',
      '03-01T08:00',
      '02-28T08:00',
      '02-22T08:00',
    ]);
  });

  it('move through a month, past hidden days, and not beyond max', async () => {
    const element = await schedule('hidden-days="weekends" max="2026-05-01"');
    slotOf(element, '06').focus();
    expect(await trail(element, 'ArrowRight', 'ArrowUp', 'PageDown', 'End', 'PageDown')).to.eql([
      '03-09',
      '03-02',
      '04-02',
      '04-03',
      '04-03',
    ]);
    expect(titleOf(element)).to.equal('April 2026');
  });

  it('are mirrored from right to left', async () => {
    const element = await schedule('dir="rtl"');
    slotOf(element, '10').focus();
    expect(await trail(element, 'ArrowLeft')).to.eql(['03-11']);
  });

  it('keep focus clear of the pinned header', async () => {
    const element = await schedule('view="week"');
    slotOf(element, '03T08:00').focus();
    await press('ArrowUp', 'ArrowUp', 'ArrowUp');
    const { top } = focused(element).getBoundingClientRect();
    expect(top).to.be.at.least(slotOf(element, '03').getBoundingClientRect().bottom - 1);
  });

  it('extend a selection with Shift, and choose it with Enter', async () => {
    const element = await schedule('view="groups" selectable', [], { groups: GROUPS });
    const selections = detailsOf(element, 'select');
    slotOf(element, '04T09:00', '1').focus();
    await press('ArrowRight', 'Shift+ArrowDown', 'Shift+ArrowRight', 'Shift+ArrowDown');
    await hears(element, 'Wednesday, March 4, 2026, 9:00 AM to 10:30 AM, Room 2');
    await press('Enter', 'Shift+ArrowDown', 'Escape', 'Space');
    expect(selections()).to.eql([
      {
        start: '2026-03-04T09:00:00+01:00',
        end: '2026-03-04T10:30:00+01:00',
        allDay: false,
        group: 2,
      },
      {
        start: '2026-03-04T10:30:00+01:00',
        end: '2026-03-04T11:00:00+01:00',
        allDay: false,
        group: 2,
      },
    ]);
  });

  it('select whole days backwards and across a page', async () => {
    const element = await schedule('selectable');
    const selections = detailsOf(element, 'select');
    slotOf(element, '03').focus();
    await press('Shift+ArrowUp', 'Enter');
    expect(selections()).to.eql([
      {
        start: '2026-02-24',
        end: '2026-03-04',
        from: '2026-02-24',
        to: '2026-03-03',
        allDay: true,
        group: undefined,
      },
    ]);
  });

  it('go to a slot’s events with F2, and back with Escape', async () => {
    const element = await schedule('view="week"', WEEK);
    slotOf(element, '03T09:30').focus();
    expect(await trail(element, 'F2', 'ArrowDown', 'Escape', 'ArrowDown', 'F2')).to.eql([
      'Meeting',
      'Fair',
      '03-03T09:30',
      '03-03T10:00',
      '03-03T10:00',
    ]);
    await hears(element, 'No events');
  });
});

describe('Keys on events', () => {
  for (const view of ['month', 'week', 'agenda']) {
    it(`walk them in time order in the ${view}, and activate them`, async () => {
      const element = await schedule(`view="${view}"`, WEEK);
      const clicks = detailsOf(element, 'eventclick');
      eventOf(element, 'Meeting').focus();
      expect(await trail(element, 'ArrowDown', 'ArrowRight', 'ArrowDown', 'Home', 'Enter')).to.eql([
        'Fair',
        'Last',
        'Last',
        'Meeting',
        'Meeting',
      ]);
      expect(clicks().map(({ event }) => event)).to.eql([MEETING]);
    });
  }

  it('move and resize one, and speak each step', async () => {
    const element = await schedule('view="week" editable', [MEETING]);
    const changes = detailsOf(element, 'eventchange');
    await edit(element);
    expect(part(element, 'notice').textContent).to.include('Arrows move it');
    await press('ArrowRight');
    await hears(element, 'Wednesday, March 4, 2026, 9:00 AM to 10:00 AM');
    await press('ArrowDown', 'Shift+ArrowDown', 'Control+Shift+ArrowUp', 'Control+Shift+ArrowUp');
    await hears(element, 'Wednesday, March 4, 2026, 8:45 AM to 10:30 AM');
    expect(changes()).to.have.length(0);
    await press('Enter');
    await hears(element, 'Changed: Meeting, Wednesday, March 4, 2026, 8:45 AM to 10:30 AM.');
    expect(element.events).to.eql([on(4, '08:45', '10:30', 'Meeting')]);
    expect(changes()[0]).to.include({ event: element.events[0], previous: MEETING });
    expect(at(element)).to.equal('Meeting');
  });

  it('carry one to another page, and put it back with Escape', async () => {
    const element = await schedule('view="week" editable', [MEETING]);
    await edit(element, 'PageDown', 'End', 'ArrowRight');
    expect([titleOf(element), at(element)]).to.eql(['Mar 15 – 21, 2026', 'Meeting']);
    await press('Escape');
    expect([titleOf(element), at(element), element.events[0]]).to.eql([
      'Mar 1 – 7, 2026',
      'Meeting',
      MEETING,
    ]);
    await hears(element, 'Put back: Meeting, Tuesday, March 3, 2026, 9:00 AM to 10:00 AM.');
  });

  it('move whole days in a month, and keep at least one', async () => {
    const element = await schedule('editable', [
      { id: 'Trip', from: '2026-03-03', to: '2026-03-04' },
    ]);
    const event = await edit(element, 'ArrowDown', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'Space');
    expect(event).to.eql({ id: 'Trip', from: '2026-03-10', to: '2026-03-10' });
  });

  it('move one to another group', async () => {
    const element = await schedule(
      'view="groups" editable',
      [on(4, '09:00', '10:00', 'A', { resourceId: 1 })],
      { groups: GROUPS },
    );
    const event = await edit(element, 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter');
    expect(event).to.eql(on(4, '09:00', '10:00', 'A', { resourceId: 3 }));
  });

  it('move one in the agenda, also to a day that is not listed', async () => {
    const element = await schedule('view="agenda" editable snap="30"', [MEETING]);
    expect(await edit(element, 'ArrowDown', 'PageDown', 'ArrowLeft', 'Enter')).to.include({
      start: '2026-04-02T09:30',
    });
    expect([titleOf(element), at(element)]).to.eql(['April 2026', 'Meeting']);
  });

  it('follow one that is dropped on a full day into that day’s list', async () => {
    const full = Array.from({ length: 8 }, (_, hour) =>
      on(4, `0${hour}:00`, `0${hour}:30`, `E${hour}`),
    );
    const element = await schedule('editable', [MEETING, ...full]);
    await edit(element, 'ArrowRight', 'Enter');
    expect([at(element), isHittable(focused(element))]).to.eql(['Meeting', true]);
    await press('Space', 'ArrowRight', 'Enter');
    expect([at(element), element.events[0].start]).to.eql(['Meeting', '2026-03-05T09:00']);
  });

  it('keep one within the hours that are shown', async () => {
    const element = await schedule('view="week" editable start-time="09:00" snap="60"', [MEETING]);
    expect(await edit(element, 'ArrowUp', 'ArrowDown', 'Enter')).to.include({
      start: '2026-03-03T10:00',
    });
  });

  it('put one back when focus leaves', async () => {
    const element = await schedule(
      'view="week" editable',
      [MEETING],
      {},
      (markup) => `${markup}<input>`,
    );
    expect(await edit(element, 'ArrowDown', 'Tab')).to.equal(MEETING);
    expect(parts(element, 'editing')).to.have.length(0);
    await edit(element, 'ArrowDown');
    element.nextElementSibling.focus();
    await hears(element, 'Put back: Meeting, Tuesday, March 3, 2026, 9:00 AM to 10:00 AM.');
  });

  it('reach the page only if they did nothing here', async () => {
    const element = await schedule('view="week" editable', [MEETING]);
    const keys = listen(element.parentNode, 'keydown');
    await edit(element, 'ArrowDown', 'Escape', 'Escape');
    expect(keys.map(({ key }) => key)).to.eql(['Escape']);
  });
});

describe('Focus', () => {
  it('stays with its event through a change of view, and else goes to a neighbour or a slot', async () => {
    const element = await schedule('view="week"', WEEK);
    eventOf(element, 'Fair').focus();
    await set(element, { view: 'agenda' });
    expect(at(element)).to.equal('Fair');
    await set(element, { view: 'month', events: WEEK.slice(0, 2) });
    expect(at(element)).to.equal('Last');
    await set(element, { date: '2026-07-01' });
    expect(nameOf(focused(element))).to.equal('Wednesday, July 1, 2026');
    await set(element, { view: 'agenda' });
    expect(element.matches(':focus-within')).to.equal(true);
  });

  it('is not taken from elsewhere', async () => {
    const element = await schedule(
      'view="week" editable',
      [MEETING],
      {},
      (markup) => `${markup}<input>`,
    );
    element.addEventListener('eventchange', () => element.nextElementSibling.focus());
    await edit(element, 'ArrowDown', 'Enter');
    await set(element, { view: 'month' });
    expect(document.activeElement.localName).to.equal('input');
  });
});
