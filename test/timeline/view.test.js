import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { can, click, emulateMedia, hover, itWith, movePointerAway } from '../support/input.js';
import { part, parts, warningsOf } from '../support/page.js';
import {
  TUESDAY,
  boxOf,
  detailsOf,
  eventOf,
  eventually,
  groupOf,
  groupTitles,
  headersOf,
  hears,
  isInView,
  labelsOf,
  laidOut,
  nameOf,
  on,
  plain,
  plotOf,
  scrollBy,
  pointIn,
  set,
  shownIds,
  slotOf,
  slotsUnder,
  timeline,
  titleOf,
  vans,
  viewOf,
  wheel,
} from './support.js';

describe('The time in view', () => {
  it('is this week at first, and is told', async () => {
    const views = [];
    document.addEventListener('viewchange', ({ detail }) => views.push(detail), { once: true });
    const element = await timeline('');
    const week = { start: '2026-03-01T00:00:00+01:00', end: '2026-03-08T00:00:00+01:00' };
    expect([element.visibleRange, ...views]).to.eql([week, { view: 'timeline', ...week }]);
    expect(titleOf(element)).to.equal('Mar 1 – 7, 2026');
    expect(labelsOf(element, 'lower').join()).to.equal('Sun 1,Mon 2,Tue 3,Wed 4,Thu 5,Fri 6,Sat 7');
  });

  it('pages by a week or a month, from midnight to midnight, and comes back to today', async () => {
    const element = await timeline('start="2026-03-22"');
    await click(part(element, 'next'));
    expect(viewOf(element)).to.eql(['03-29T00:00', '04-05T00:00']);
    await click(part(element, 'today'));
    expect(viewOf(element)).to.eql(['03-01T00:00', '03-08T00:00']);
    await set(element, { start: '2026-03-01', end: '2026-04-01' });
    element.previous();
    expect(viewOf(element)).to.eql(['02-01T00:00', '03-01T00:00']);
    await set(element, { start: '2026-03-26', end: '2026-03-29' });
    element.next();
    expect(viewOf(element)).to.eql(['03-29T00:00', '04-01T00:00']);
  });

  it('keeps its zoom when start alone is moved, and for goTo()', async () => {
    const element = await timeline(TUESDAY);
    await set(element, { start: '2026-05-01T08:00' });
    expect(viewOf(element)).to.eql(['05-01T08:00', '05-01T20:00']);
    element.goTo('2026-06-01T12:00');
    expect(viewOf(element)).to.eql(['06-01T06:00', '06-01T18:00']);
    await set(element, { end: '2026-06-02' });
    expect(viewOf(element)).to.eql(['06-01T06:00', '06-02T00:00']);
  });

  it('stays within min and max', async () => {
    const element = await timeline('min="2026-03-03" max="2026-03-12"');
    expect(viewOf(element)).to.eql(['03-03T00:00', '03-10T00:00']);
    expect(part(element, 'previous').ariaDisabled).to.equal('true');
    part(element, 'grid').scrollLeft = 1e5;
    await eventually(() => element.end === '2026-03-13T00:00:00+01:00');
    await click(part(element, 'zoom-out'));
    expect(viewOf(element)).to.eql(['03-03T00:00', '03-13T00:00']);
    expect(part(element, 'zoom-out').ariaDisabled).to.equal('true');
  });

  it('leaves hidden days out', async () => {
    const trip = { id: 'Trip', from: '2026-03-06', to: '2026-03-09', group: 1 };
    const events = [trip, on(7, '09:00', '12:00', 'Hidden', { group: 1 })];
    const element = await timeline(
      'hidden-days="weekends" snap="1440" start="2026-03-05" end="2026-03-11"',
      events,
    );
    expect(labelsOf(element, 'lower')).to.eql(['Thu 5', 'Fri 6', 'Mon 9', 'Tue 10']);
    expect(shownIds(element)).to.eql(['Trip']);
    expect(slotsUnder(element, eventOf(element, 'Trip'))).to.eql(['03-06', '03-09', '1']);
    await click(part(element, 'previous'));
    expect(labelsOf(element, 'lower')).to.eql(['Fri 27', 'Mon 2', 'Tue 3', 'Wed 4']);
    await set(element, { hiddenDays: () => true });
    expect(shownIds(element)).to.eql([]);
  });
});

describe('A zoom', () => {
  it('by Ctrl and the wheel keeps the time under the pointer, and a plain wheel is left alone', async () => {
    const element = await timeline('', [{ id: 'A', start: '2026-03-05T12:00', group: 1 }]);
    const { left: x, top: y } = boxOf(eventOf(element, 'A'));
    expect(await wheel(element, { x, y }, { deltaY: -100 })).to.equal(true);
    expect(viewOf(element)).to.eql(['03-01T00:00', '03-08T00:00']);
    for (let turn = 0; turn < 6; turn++)
      expect(await wheel(element, { x, y }, { deltaY: -100, ctrlKey: true })).to.equal(false);
    expect(Date.parse(element.end) - Date.parse(element.start)).to.be.below(2 * 864e5);
    expect(boxOf(eventOf(element, 'A')).left).to.be.closeTo(x, 6);
  });

  it('by the buttons goes from an hour to five years, and is spoken', async () => {
    const element = await timeline('start="2026-03-03T09:00" end="2026-03-03T10:30"');
    await click(part(element, 'zoom-in'));
    await hears(element, 'Tuesday, March 3, 2026, 9:15 AM to 10:15 AM');
    expect(part(element, 'zoom-in').ariaDisabled).to.equal('true');
    await set(element, { start: '2026-01-01', end: '2040-01-01' });
    expect(element.end.slice(0, 7)).to.equal('2031-01');
    await set(element, { start: '2026-03-03', end: '2026-03-04', minZoom: 2880 });
    expect(viewOf(element)).to.eql(['03-03T00:00', '03-05T00:00']);
  });

  it('goes to a header that is activated', async () => {
    const element = await timeline('');
    await click(headersOf(element, 'lower')[2]);
    expect(viewOf(element)).to.eql(['03-03T00:00', '03-04T00:00']);
    await set(element, { start: '2026-03-01', end: '2026-03-08' });
    await click(headersOf(element, 'upper')[0].firstChild);
    expect(viewOf(element)).to.eql(['03-01T00:00', '04-01T00:00']);
  });
});

describe('The headers', () => {
  it('choose their units by the zoom', async () => {
    const element = await timeline('start="2026-01-01"');
    const firsts = [];
    for (const end of [
      '2026-01-01T01:00',
      '2026-01-01T12:00',
      '2026-01-21',
      '2026-05-01',
      '2027-01-01',
      '2031-01-01',
    ]) {
      await set(element, { end });
      firsts.push([labelsOf(element, 'upper')[0], ...labelsOf(element, 'lower').slice(0, 2)]);
    }
    expect(firsts).to.eql([
      ['Thursday, January 1, 2026', '12 AM', '12:15 AM'],
      ['Thursday, January 1, 2026', '12 AM', '1 AM'],
      ['January 2026', '1', '2'],
      ['January 2026', '28', '4'],
      ['2026', 'Jan', 'Feb'],
      ['2026', 'Jan', 'Apr'],
    ]);
  });

  it('show a day of 23 hours and one of 25 at their real lengths', async () => {
    const element = await timeline(
      'hour-cycle="h23" start="2026-03-29T00:00" end="2026-03-29T12:00"',
    );
    expect(labelsOf(element, 'lower').slice(0, 3)).to.eql(['00:00', '01:00', '03:00']);
    await set(element, { start: '2026-10-25T00:00', end: '2026-10-25T12:00' });
    expect(labelsOf(element, 'lower').slice(1, 5)).to.eql(['01:00', '02:00', '02:00', '03:00']);
    for (const [start, hours] of [
      ['2026-03-28', 23],
      ['2026-10-24', 25],
    ]) {
      await set(element, { start, end: new Date(Date.parse(start) + 7 * 864e5) });
      const [saturday, sunday] = headersOf(element, 'lower').map(
        (each) => boxOf(each.parentNode).width,
      );
      expect((sunday / saturday) * 24).to.be.closeTo(hours, 0.2);
    }
  });

  it('cut the months of the Persian calendar', async () => {
    const element = await timeline('locale="fa" start="2026-03-15" end="2026-03-29"');
    const months = headersOf(element, 'upper');
    expect(months[0].textContent).to.include('اسفند');
    expect(months[1].textContent).to.include('فروردین').and.to.include('۱۴۰۵');
    expect(boxOf(months[1]).left).to.be.closeTo(boxOf(slotOf(element, '21', '1')).left, 1);
  });
});

describe('Events', () => {
  it('stack where they overlap, and their row grows', async () => {
    const element = await timeline(TUESDAY, [
      on(3, '09:00', '11:00', 'A', { group: 1 }),
      on(3, '10:00', '12:00', 'B', { group: 1 }),
      on(3, '11:00', '13:00', 'C', { group: 1 }),
    ]);
    const [a, b, c] = ['A', 'B', 'C'].map((id) => boxOf(eventOf(element, id)));
    expect([b.top >= a.bottom, c.top]).to.eql([true, a.top]);
    expect(slotsUnder(element, eventOf(element, 'B'))).to.eql(['03-03T10:00', '03-03T11:00', '1']);
    expect(nameOf(eventOf(element, 'B'))).to.equal(
      'B, Tuesday, March 3, 2026, 10:00 AM to 12:00 PM, Room 1, conflict',
    );
    expect(nameOf(slotOf(element, '03T10:00', '1'))).to.equal(
      'Tuesday, March 3, 2026, 10:00 AM to 11:00 AM, Room 1, conflict, 2 events',
    );
  });

  it('keep their titles in view while they are partly out of it', async () => {
    const element = await timeline('', [
      { id: 'A', title: 'Long', from: '2025-01-01', to: '2026-03-03', group: 1 },
    ]);
    expect(isInView(element, eventOf(element, 'A').querySelector('[dir]'))).to.equal(true);
  });

  it('keep their titles in view as their starts are scrolled out of it', async () => {
    const element = await timeline('', [
      { id: 'A', title: 'Long', from: '2026-03-05', to: '2026-03-20', group: 1 },
    ]);
    for (let step = 0; step < 4; step++) {
      await scrollBy(element, 250);
      expect(isInView(element, eventOf(element, 'A').querySelector('[dir]'))).to.equal(true);
    }
  });

  it('that are too small are summed, and a sum opens their list', async () => {
    const events = ['09', '11', '14'].map((hour) =>
      on(3, `${hour}:00`, `${hour}:45`, hour, { group: 1 }),
    );
    const element = await timeline('start="2026-03-01" end="2026-03-29"', events);
    expect([shownIds(element), part(element, 'more').textContent]).to.eql([[], '3']);
    expect(nameOf(part(element, 'more'))).to.equal('3 events, Tuesday, March 3, 2026, Room 1');
    await click(part(element, 'more'));
    expect([nameOf(part(element, 'day-list')), shownIds(element), viewOf(element)]).to.eql([
      'Tuesday, March 3, 2026, Room 1',
      ['09', '11', '14'],
      ['03-01T00:00', '03-29T00:00'],
    ]);
    expect(element.shadowRoot.activeElement.dataset.id).to.equal('09');
  });

  it('in the background, closed hours and kinds of day are shaded and spoken', async () => {
    const element = await timeline(`${TUESDAY} business-hours="09:00-17:00" disabled-days="wed"`, [
      on(3, '12:00', '13:00', 'Lunch', { background: true }),
      on(3, '14:00', '16:00', 'Repair', { background: true, group: 2 }),
    ]);
    expect(slotsUnder(element, eventOf(element, 'Repair'))).to.eql([
      '03-03T14:00',
      '03-03T15:00',
      '2',
    ]);
    expect(
      ['08', '12', '14'].map(
        (hour) => nameOf(slotOf(element, `03T${hour}:00`, '2')).split('Room 2, ')[1],
      ),
    ).to.eql(['closed', 'Lunch', 'Repair']);
    await set(element, { start: '2026-03-01', end: '2026-03-08' });
    expect(['01', '04'].map((day) => slotOf(element, day, '1').part.value)).to.eql([
      'slot weekend',
      'slot today disabled',
    ]);
  });
});

describe('Groups', () => {
  const FLOORS = [
    { id: 1, title: 'Room 1', parent: 'g' },
    { id: 'g', title: 'Ground' },
    { id: 2, title: 'Room 2' },
  ];

  it('form a tree that folds, and scrollToEvent() unfolds it', async () => {
    const element = await timeline('', [{ id: 'A', from: '2027-01-01', group: 1 }], {
      groups: FLOORS,
    });
    const grid = element.shadowRoot.querySelector('[role=treegrid]');
    expect(groupTitles(element)).to.eql(['Ground', 'Room 1', 'Room 2']);
    await click(part(element, 'fold'));
    await set(element, { groups: [...FLOORS] });
    expect([groupTitles(element), part(element, 'fold').ariaExpanded, grid.ariaRowCount]).to.eql([
      ['Ground', 'Room 2'],
      'false',
      '4',
    ]);
    element.scrollToEvent('A');
    await laidOut(element);
    expect(isInView(element, eventOf(element, 'A'))).to.equal(true);
  });

  it('are unfolded at every level by scrollToEvent()', async () => {
    const groups = [
      { id: 'House' },
      { id: 'Floor', parent: 'House' },
      { id: 'Room', parent: 'Floor' },
    ];
    const element = await timeline('', [{ id: 'A', from: '2026-03-03', group: 'Room' }], {
      groups,
    });
    for (const fold of parts(element, 'fold').reverse()) await click(fold);
    await laidOut(element);
    expect(groupTitles(element)).to.eql(['House']);
    element.scrollToEvent('A');
    await laidOut(element);
    expect([groupTitles(element), shownIds(element)]).to.eql([['House', 'Floor', 'Room'], ['A']]);
  });

  it('can be chosen, and have the app’s content at both sides', async () => {
    const element = await timeline('visible-groups="1 3"', [{ from: '2026-03-03', group: 2 }], {
      renderGroup: ({ group }) => html`<div style="height: 60px">No. ${group.id}</div>`,
      renderGroupEnd: ({ group }) => `<b>${group.id}</b>`,
    });
    expect([groupTitles(element), shownIds(element)]).to.eql([['No. 1', 'No. 3'], []]);
    const end = part(element, 'group-end');
    expect(end.innerText).to.equal('<b>1</b>');
    expect(boxOf(end).left).to.be.closeTo(boxOf(slotOf(element, '07', '1')).right, 1.5);
    expect(boxOf(groupOf(element, 1)).height).to.be.at.least(60);
  });

  it('in a cycle get one warning, and are all shown', async () => {
    const groups = [
      { id: 'a', parent: 'b' },
      { id: 'b', parent: 'a' },
      { id: 'c', parent: 'c' },
    ];
    const warnings = await warningsOf(async () => {
      const element = await timeline('', [], { groups });
      await set(element, { events: [] });
      expect(groupTitles(element)).to.eql(['b', 'a', 'c']);
    });
    expect(warnings).to.eql([
      '<day-timeline> groups: {"id":"b","parent":"a"} closes a cycle of parents, and is shown at the top level.',
    ]);
  });

  it('that are unknown get one warning, and their events a last row', async () => {
    const events = ['A', 'B'].map((id) => ({ id, from: '2026-03-03', group: 'annex' }));
    const warnings = await warningsOf(async () => {
      const element = await timeline('', events);
      await click(part(element, 'next'));
      await click(part(element, 'previous'));
      expect([groupTitles(element).at(-1), shownIds(element)]).to.eql(['Other', ['A', 'B']]);
    });
    expect(warnings).to.eql([
      '<day-timeline> events: "annex" is not the id of a group. Its events are shown in the last row.',
    ]);
  });
});

describe('Lines', () => {
  it('show markers, now and the time under the pointer', async () => {
    const markers = [{ time: '2026-03-04T14:00', label: 'Deadline', color: 'red' }];
    const element = await timeline('start="2026-03-04T06:00" end="2026-03-04T18:00"', [], {
      markers,
    });
    const [ten, two] = ['10', '14'].map((hour) => slotOf(element, `04T${hour}:00`, '1'));
    expect(boxOf(part(element, 'now')).left).to.be.closeTo(pointIn(ten, 0, 2 / 3).x, 3);
    expect(boxOf(part(element, 'marker')).left).to.be.closeTo(boxOf(two).left, 3);
    expect([part(element, 'marker-label').innerText, nameOf(two).split(', ').at(-1)]).to.eql([
      'Deadline',
      'Deadline',
    ]);
    await hover(two);
    expect(plain(part(element, 'pointer').innerText)).to.match(/^2:(29|30|31) PM$/);
    await movePointerAway();
    expect(part(element, 'pointer').hidden).to.equal(true);
  });
});

describe('Bad input', () => {
  it('gets a warning that names it, and the rest is shown', async () => {
    const warnings = await warningsOf(async () => {
      const markers = [{ time: 'soon' }, { time: '2026-03-04' }];
      const element = await timeline('start="2026-03-03" end="2026-03-02" min-zoom="a"', [], {
        markers,
      });
      expect([viewOf(element), parts(element, 'marker').length]).to.eql([
        ['03-03T00:00', '03-10T00:00'],
        1,
      ]);
    });
    expect(warnings.map((text) => text.split('. ')[0]).sort()).to.eql([
      '<day-timeline> end: "2026-03-02" is not after start.',
      '<day-timeline> markers: {"time":"soon"} has no readable time',
      '<day-timeline> minZoom (min-zoom): "a" is not a whole number from 10 to 2630880.',
    ]);
  });
});

describe('At 320 px', () => {
  it('a week fits, with room for each day', async () => {
    const element = await timeline(
      '',
      [],
      {},
      (markup) => `<div style="width: 320px">${markup}</div>`,
    );
    expect(labelsOf(element, 'lower').join('')).to.equal('1234567');
    expect(element.parentNode.scrollWidth).to.equal(320);
    expect(plotOf(element).width / 7).to.be.at.least(24);
  });
});

describe('On paper', () => {
  afterEach(() => can.emulateMedia && emulateMedia());

  itWith('emulateMedia', 'every row is drawn, and then the screen is as it was', async () => {
    const events = [{ id: 'Last', from: '2026-03-07', group: 60 }];
    // The browser may report the scroll position that paper has reset, before it reports the paper.
    const paper = matchMedia('print');
    const onPaper = () => part(element, 'grid').dispatchEvent(new Event('scroll'));
    paper.addEventListener('change', onPaper, { once: true });
    const element = await timeline('', events, { groups: vans(60) });
    const views = detailsOf(element, 'viewchange');
    await emulateMedia({ type: 'print' });
    await laidOut(element);
    expect(groupTitles(element)).to.have.length(60);
    expect(slotsUnder(element, eventOf(element, 'Last'))).to.eql(['03-07', '03-07', '60']);
    expect(boxOf(eventOf(element, 'Last')).right).to.be.closeTo(boxOf(element).right, 3);
    await emulateMedia();
    await laidOut(element);
    expect([views(), labelsOf(element, 'lower')[0]]).to.eql([[], 'Sun 1']);
  });
});
