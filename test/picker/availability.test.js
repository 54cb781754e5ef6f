import { expect } from '@open-wc/testing';
import { validate } from '../../src/dates.ts';
import { click, drag, press, type } from '../support/input.js';
import {
  day,
  daysWith,
  listen,
  mount,
  part,
  parts,
  settled,
  spoken,
  warningsOf,
} from '../support/page.js';
import { until } from '../support/waiting.js';
import { boxOf } from './measure.js';
import { cellOf, daysFrom, nameOf, period, pick, picker, plain, set, textOf } from './support.js';

const BOOKED = { days: '2026-06-15/2026-06-17', disabled: true, label: 'fully booked' };
const noticeOf = (element) => part(element, 'notice') && textOf(part(element, 'notice'));
const contentOf = (element, iso) =>
  cellOf(element, iso).querySelector('[part=day-content]')?.textContent;
const errorOf = (element) => validate(element.value, element)?.error;

describe('a list of availability', () => {
  it('disables, prices, names and marks days, from an attribute', async () => {
    const items = [{ days: 'sat sun', content: '<i>€90', modifiers: 'cheap low' }, BOOKED];
    const element = await picker(
      `availability='${JSON.stringify(items)}' disabled-days="2026-06-01"`,
    );
    expect(daysWith(element, 'disabled')).to.eql([
      '2026-06-01',
      ...daysFrom('2026-06-15', '2026-06-17'),
    ]);
    expect([contentOf(element, '2026-06-06'), contentOf(element, '2026-06-08')]).to.eql([
      '<i>€90',
      undefined,
    ]);
    expect(element.getModifiers('2026-06-06')).to.eql({ weekend: true, cheap: true, low: true });
    expect(nameOf(element, '2026-06-15')).to.equal('Monday, June 15, 2026, fully booked');
    const id = day(element, '2026-06-06').getAttribute('aria-describedby');
    expect(element.shadowRoot.getElementById(id).textContent).to.equal('<i>€90');
    await pick(element, '2026-06-16');
    expect(noticeOf(element)).to.equal('June 16, 2026 is not available (fully booked).');
  });

  it('gives way to a slot and to renderDay', async () => {
    const properties = {
      availability: [{ days: true, content: 90 }],
      renderDay: ({ day }) => day.endsWith('02') && 'own',
    };
    const element = await picker('', properties, '<b slot="day-2026-06-03">slot</b>');
    expect(daysFrom('2026-06-01', '2026-06-03').map((iso) => contentOf(element, iso))).to.eql([
      '90',
      'own',
      '',
    ]);
  });

  it("takes a stay's limits from its first day", async () => {
    const availability = [{ days: '2026-06-20/..', minNights: 7 }];
    const element = await picker('mode="range" min-nights="2"', { availability });
    await pick(element, '2026-06-19', '2026-06-21');
    expect(element.value).to.equal('2026-06-19/2026-06-21');
    await pick(element, '2026-06-20');
    expect(noticeOf(element)).to.equal('Choose at least 7 nights.');
    await pick(element, '2026-06-24');
    expect(element.value).to.equal('2026-06-24/');
  });

  it('keeps a villa from Saturday to Saturday, by click, drag and preset', async () => {
    const availability = [
      { days: true, noStart: true, noEnd: true, label: 'Saturdays only' },
      { days: 'sat', noStart: false, noEnd: false, label: '', minNights: 7 },
    ];
    const presets = [{ label: 'Midweek', value: '2026-06-09/2026-06-16' }];
    const element = await picker('mode="range"', { availability, presets });
    const events = listen(element, 'refuse');
    expect(nameOf(element, '2026-06-09')).to.equal(
      'Tuesday, June 9, 2026, not a start date, not an end date, Saturdays only',
    );
    await pick(element, '2026-06-09');
    expect([element.value, noticeOf(element)]).to.eql([
      '',
      'June 9, 2026 cannot be the start date (Saturdays only).',
    ]);
    await click(part(element, 'preset'));
    await drag(day(element, '2026-06-06'), day(element, '2026-06-16'));
    await pick(element, '2026-06-06', '2026-06-16');
    expect(element.value).to.equal('2026-06-06/');
    expect(events.map(({ detail }) => detail.error)).to.eql([
      'noStart',
      'noStart',
      'noEnd',
      'noEnd',
    ]);
    await pick(element, '2026-06-13');
    expect([element.value, element.validity.valid]).to.eql(['2026-06-06/2026-06-13', true]);
  });

  it('applies to months', async () => {
    const availability = [
      { days: '2026-03', disabled: true },
      { days: '2026-04', content: '€900' },
      { days: '2026-05-01', content: '€30' },
    ];
    const element = await picker('unit="month"', { availability });
    const cells = ['03', '04', '05'].map((month) => period(element, `2026-${month}-01`));
    expect(cells.map((cell) => [cell.ariaDisabled, cell.nextSibling?.textContent])).to.eql([
      ['true', undefined],
      [null, '€900'],
      [null, undefined],
    ]);
  });

  it('warns once of each bad item, and applies the others', async () => {
    let element;
    const availability = [
      7,
      { days: 'someday', disabled: true },
      { days: '2026-06-02', disabled: '1', minNights: 'x' },
      { days: 'sat', min_nights: 2 },
      { ...BOOKED, price: 3, content: null },
    ];
    const warnings = await warningsOf(async () => (element = await picker('', { availability })));
    expect(warnings).to.have.length(4);
    [
      /7 at index 0 is not an item/,
      /someday.* at index 1 .* is not a Matcher/,
      /index 2 has a minNights that is not/,
      /min_nights\. Use minNights/,
    ].forEach((pattern, index) => expect(warnings[index]).to.match(pattern));
    expect(daysWith(element, 'disabled')).to.eql([
      '2026-06-02',
      ...daysFrom('2026-06-15', '2026-06-17'),
    ]);
  });

  it('refuses what is no list, and a list past the limit', async () => {
    const warnings = await warningsOf(async () =>
      set(await picker('availability="{oops"'), { availability: Array(100_001).fill(BOOKED) }),
    );
    expect(warnings.map((text) => /not a list|limit is 100,000/.exec(text)?.[0])).to.eql([
      'not a list',
      'limit is 100,000',
    ]);
  });
});

/** A source whose answers the test gives. */
function heldSource() {
  const requests = [];
  const load = (request) =>
    new Promise((answer, fail) => requests.push({ ...request, answer, fail }));
  return { load, requests, asked: () => requests.map(({ from, to }) => `${from}/${to}`) };
}

async function answer(element, request, items = []) {
  request.answer(items);
  await new Promise((resolve) => setTimeout(resolve));
  return settled(element);
}

describe('a source of availability', () => {
  it('is asked about whole months around the view, and never twice', async () => {
    const { load, requests, asked } = heldSource();
    const element = await picker('calendar="persian" month="2026-06-10"', { availability: load });
    expect(asked()).to.eql(['2026-04-01/2026-07-31']);
    await answer(element, requests[0]);
    await click(part(element, 'next'));
    expect([
      daysWith(await settled(element), 'loading'),
      element.matches(':state(loading)'),
    ]).to.eql([[], false]);
    await answer(element, requests[1]);
    await click(part(element, 'previous'));
    await set(element, { calendar: 'gregory', month: '2026-06' });
    expect(asked()).to.eql(['2026-04-01/2026-07-31', '2026-08-01/2026-08-31']);
  });

  it('shows that it is loading, and nothing moves when prices arrive', async () => {
    const { load, requests } = heldSource();
    const element = await picker('min="2026-06-03" max="2026-06-30"', { availability: load });
    const boxes = () => JSON.stringify([element, ...parts(element, 'day')].map(boxOf));
    const before = boxes();
    expect([daysWith(element, 'loading'), element.matches(':state(loading)')]).to.eql([
      daysFrom('2026-06-03', '2026-06-30'),
      true,
    ]);
    await answer(element, requests[0], [{ days: true, content: '€1,200.50' }]);
    expect([daysWith(element, 'loading'), element.matches(':state(loading)'), boxes()]).to.eql([
      [],
      false,
      before,
    ]);
  });

  it('counts an answer only for the days that were asked about', async () => {
    const { load, requests } = heldSource();
    const element = await picker('', { availability: load });
    await answer(element, requests[0], [{ days: true, disabled: true }]);
    expect([
      element.getModifiers('2026-07-31').disabled,
      element.getModifiers('2026-08-03'),
    ]).to.eql([true, { loading: true }]);
  });

  it('keeps the old answers through a reload, and drops one that comes late', async () => {
    const { load, requests } = heldSource();
    const element = await picker('', { availability: load });
    await answer(element, requests[0], [{ days: true, content: 'first' }]);
    element.reload();
    await settled(element);
    await set(element, { availability: (request) => load(request) });
    expect([contentOf(element, '2026-06-10'), requests[1].signal.aborted]).to.eql(['first', true]);
    await answer(element, requests[2], [{ days: true, content: 'third' }]);
    await answer(element, requests[1], [{ days: true, content: 'second' }]);
    expect(contentOf(element, '2026-06-10')).to.equal('third');
  });

  it('keeps a choice that is made meanwhile, and checks it when the answer comes', async () => {
    const { load, requests } = heldSource();
    const element = await picker('mode="range" min-nights="9" exclude-disabled', {
      availability: load,
    });
    await pick(element, '2026-06-12', '2026-06-19');
    expect([element.value, errorOf(element), element.validity.valid]).to.eql([
      '2026-06-12/2026-06-19',
      'checking',
      false,
    ]);
    expect([noticeOf(element), element.matches(':state(user-invalid)')]).to.eql([undefined, false]);
    await answer(element, requests[0], [{ days: true, minNights: 2 }, BOOKED]);
    const message = 'The range includes a date that is not available (fully booked).';
    expect([element.validationMessage, noticeOf(element)]).to.eql([message, message]);
    await until(() => plain(spoken(element)) === message);
  });

  it('is asked about the months of a value that were never in view', async () => {
    const { load, requests, asked } = heldSource();
    const element = await picker('mode="range" exclude-disabled', { availability: load });
    await answer(element, requests[0]);
    element.value = '2026-06-20/2026-11-02';
    expect(errorOf(element)).to.equal('checking');
    await settled(element);
    expect(asked()[1]).to.equal('2026-08-01/2026-11-30');
    await answer(element, requests[1], [{ days: '2026-09-09', disabled: true }]);
    expect([errorOf(element), noticeOf(element)]).to.eql(['includesUnavailable', undefined]);
  });

  it('is not asked about a value of more than 120 months', async () => {
    const { load, asked } = heldSource();
    const element = await picker('mode="range" value="2026-06-20/2036-06-01"', {
      availability: load,
    });
    expect([element.validationMessage, asked()]).to.eql([
      'The dates may cover at most 120 months.',
      ['2026-05-01/2026-07-31'],
    ]);
  });

  it('forgets the months that were needed longest ago', async () => {
    const { load, requests, asked } = heldSource();
    const element = await picker('', { availability: load });
    for (let year = 2027; year <= 2070; year++) {
      await answer(element, requests.at(-1));
      await set(element, { month: `${year}-06` });
    }
    await set(element, { month: '2060-06' });
    await set(element, { month: '2026-06' });
    expect(asked().slice(-2)).to.eql(['2070-05-01/2070-07-31', '2026-05-01/2026-07-31']);
  });

  for (const [title, respond] of Object.entries({
    rejects: ({ fail }) => fail(new Error('down')),
    'gives no list': (request) => request.answer({ items: [] }),
  })) {
    it(`that ${title} is reported, blocks nothing, and can be tried again`, async () => {
      const { load, requests } = heldSource();
      const element = await picker('value="2026-06-16"', { availability: load });
      const events = listen(element.parentNode, 'loaderror');
      respond(requests[0]);
      await until(() => spoken(element) === 'Availability could not be loaded.');
      expect(textOf(part(element, 'load-error'))).to.equal(
        'Availability could not be loaded. Try again',
      );
      expect(events.map(({ detail }) => [detail.error instanceof Error, detail.from])).to.eql([
        [true, '2026-05-01'],
      ]);
      expect([element.validity.valid, daysWith(element, 'loading'), requests.length]).to.eql([
        true,
        [],
        1,
      ]);
      part(element, 'retry').focus();
      await press('Enter');
      expect((await settled(element)).shadowRoot.activeElement.dataset.date).to.equal('2026-06-16');
      await answer(element, requests[1], [BOOKED]);
      expect([part(element, 'load-error'), errorOf(element)]).to.eql([undefined, 'unavailable']);
    });
  }

  it('stops asking when the element leaves the page, and asks again when it is back', async () => {
    const { load, requests } = heldSource();
    const element = await picker('', { availability: load });
    const { parentNode } = element;
    element.remove();
    expect(requests[0].signal.aborted).to.equal(true);
    parentNode.append(element);
    await answer(await settled(element), requests[1], [BOOKED]);
    expect(daysWith(element, 'disabled')).to.have.length(3);
  });
});

describe('a closed field', () => {
  it('asks only about its value, and shows the error when the answer comes', async () => {
    const { load, requests, asked } = heldSource();
    const field = await mount('<day-field today="2026-03-01" aria-label="Date"></day-field>', {
      availability: load,
    });
    expect(asked()).to.eql([]);
    part(field, 'input').focus();
    await type('June 16 2026');
    await press('Tab');
    await settled(field);
    expect([asked().at(-1), errorOf(field), part(field, 'error').hidden]).to.eql([
      '2026-06-01/2026-06-30',
      'checking',
      true,
    ]);
    for (const request of requests) await answer(field, request, [BOOKED]);
    const message = 'June 16, 2026 is not available (fully booked).';
    expect([part(field, 'error').hidden, textOf(part(field, 'error'))]).to.eql([false, message]);
    await until(() => plain(spoken(field)) === message);
  });
});
