import { expect } from '@open-wc/testing';
import { NONSENSE, expectOneWarning, warningsOn } from '../control/nonsense.js';
import { errorsOf } from '../control/support.js';
import { part, parts, warningsOf } from '../support/page.js';
import { MEETING, eventOf, on, schedule, set, shownIds, titleOf } from './support.js';

/** Each property, with the kinds of nonsense that are in fact fine for it. */
const PROPERTIES = {
  events: ['function', 'cyclicList'],
  groups: [],
  visibleGroups: ['text', 'longText', 'cyclicList'],
  view: [],
  views: [],
  date: [],
  now: [],
  snap: [],
  step: [],
  numberOfDays: [],
  startTime: [],
  endTime: [],
  scrollTime: [],
  businessHours: [],
  secondTimeZone: [],
  hourCycle: [],
  editable: ['true'],
  deletable: ['true'],
  constrain: ['function'],
  eventOrder: ['function'],
  renderEvent: ['function'],
  renderGroup: ['function'],
  renderDay: ['function'],
  src: ['text', 'longText'],
};

describe('Nonsense', () => {
  for (const [name, fine] of Object.entries(PROPERTIES)) {
    it(`as ${name} gets one warning, and loses nothing`, async () => {
      for (const [kind, input] of Object.entries(NONSENSE)) {
        if (fine.includes(kind) || (name === 'views' && kind === 'cyclicList')) continue;
        const element = await schedule('view="agenda" date="2026-03-04"', [MEETING], {
          today: '2026-03-04',
        });
        expectOneWarning(await warningsOn(element, () => (element[name] = input)), name, kind);
        expect(shownIds(element), kind).to.eql(['Meeting']);
        element.remove();
      }
    });
  }

  it('given to a method gets a warning', async () => {
    const element = await schedule();
    expectOneWarning(await warningsOn(element, () => element.goTo('soon')), 'goTo()');
    expectOneWarning(await warningsOn(element, () => element.scrollToEvent('nobody')), 'nobody');
    expect(titleOf(element)).to.equal('March 2026');
  });

  it('as an end-time before the start-time is named as that', async () => {
    const element = await schedule('view="day" start-time="22:00"');
    expectOneWarning(
      await warningsOn(element, () => (element.endTime = '06:00')),
      'not after start-time',
    );
    expect(parts(element, 'slot')).to.have.length(5);
  });
});

describe('A bad event', () => {
  it('gets one warning that names it, and the rest are shown', async () => {
    const element = await schedule();
    const events = [
      { notes: 'x'.repeat(200), id: 'vague', start: 'soon' },
      { title: 'Seconds', start: 1772528400 },
      on(3, '10:00', '09:00', 'backwards'),
      { id: 'reversed', from: '2026-03-04', to: '2026-03-03' },
      MEETING,
      on(4, '09:00', '10:00', 'Meeting'),
      null,
    ];
    const warnings = await warningsOn(element, () => (element.events = events));
    const patterns = [
      /vague.*no readable start/,
      /Seconds.*milliseconds/,
      /backwards.*ends before/,
      /reversed.*ends before/,
      /Meeting.*repeats the id/,
      /null is not an event/,
    ];
    expect(warnings).to.have.length(patterns.length);
    for (const [index, pattern] of patterns.entries()) expect(warnings[index]).to.match(pattern);
    expect([shownIds(element), element.events]).to.eql([['Meeting'], events]);
  });

  it('cannot bring styles in through its colour', async () => {
    const element = await schedule('view="week"');
    const events = [{ ...MEETING, color: 'red; display: none' }];
    expectOneWarning(await warningsOn(element, () => (element.events = events)), 'color');
    expect(eventOf(element, 'Meeting').offsetHeight).to.be.above(0);
  });

  it('among thousands does not flood the console', async () => {
    const element = await schedule();
    const events = Array.from({ length: 1000 }, (_, id) => ({ id }));
    const warnings = await warningsOn(element, () => (element.events = events));
    expect(warnings.slice(20)).to.eql(['<day-schedule> events: 980 more events were left out.']);
  });
});

describe('A function that throws', () => {
  it('is reported, and the usual content stands in', async () => {
    const element = await schedule('', [MEETING]);
    const errors = await errorsOf(() => set(element, { renderEvent: () => null.title }));
    expect(errors).to.have.length(1);
    expect(eventOf(element, 'Meeting').textContent).to.include('Meeting');
  });
});

describe('The limits', () => {
  it('are 200,000 events, of which only those in view are drawn', async () => {
    const start = Date.UTC(2026, 2, 1);
    const events = Array.from({ length: 200_001 }, (_, id) => ({ id, start: start + id * 36e5 }));
    const element = await schedule('view="day"');
    expectOneWarning(await warningsOf(() => set(element, { events })), 'The limit is 200,000');
    expect(shownIds(element)).to.have.length(24);
  });

  it('are 20,000 groups, and 200 of them as columns', async () => {
    const groups = Array.from({ length: 20_001 }, (_, id) => ({ id }));
    const element = await schedule('view="groups" start-time="09:00" end-time="10:00"');
    const warnings = await warningsOf(() => set(element, { groups }));
    expect(warnings.map((warning) => /The limit is [\d,]+/.exec(warning)[0])).to.eql([
      'The limit is 20,000',
      'The limit is 200',
    ]);
    expect(parts(element, 'group')).to.have.length(200);
  });

  for (const view of ['month', 'week', 'groups', 'agenda']) {
    it(`of the years, and days that are all hidden, leave the ${view} working`, async () => {
      const element = await schedule(`view="${view}" date="0001-01-01"`, [
        { id: 'Ever', from: '0001-01-01', to: '9999-12-31' },
      ]);
      expect([shownIds(element), part(element, 'previous').ariaDisabled]).to.eql([
        ['Ever'],
        'true',
      ]);
      await set(element, { date: '9999-12-31' });
      expect([shownIds(element), part(element, 'next').ariaDisabled]).to.eql([['Ever'], 'true']);
      await set(element, { date: '2026-03-04', hiddenDays: true });
      element.next();
      await set(element, {});
      expect(parts(element, 'slot')).to.have.length(0);
    });
  }
});
