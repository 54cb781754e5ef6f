import { expect } from '@open-wc/testing';
import { click, hover, movePointerAway, type } from '../support/input.js';
import { captions, day, daysWith, listen, part, spoken } from '../support/page.js';
import { choose, observed, pick, picker, pressOn, set, surround } from './support.js';

const SELECTION = ['dayclick', 'beforeselect', 'select', 'input', 'change'];
const typesOf = (events) => events.splice(0).map(({ type }) => type);
const detailsOf = (events) => events.splice(0).map(({ detail }) => detail);

afterEach(movePointerAway);

describe('selection events', () => {
  for (const [way, act] of [
    ['a click', (element) => pick(element, '2026-06-10')],
    ['Enter', (element) => pressOn(element, '2026-06-10', 'Enter')],
    ['Space', (element) => pressOn(element, '2026-06-10', 'Space')],
  ]) {
    it(`bubble once each, in order, for ${way}`, async () => {
      const element = await picker();
      const events = listen(element.parentNode, ...SELECTION);
      await act(element);
      expect(events[0].detail.originalEvent.isTrusted).to.equal(true);
      expect(typesOf(events)).to.eql(SELECTION);
    });
  }

  it('describe the day and the value', async () => {
    const element = await picker('', { modifiers: { cheap: 'sat' } });
    const events = listen(element, ...SELECTION);
    await pick(element, '2026-06-13');
    const [dayclick, beforeselect, select, input, change] = events;
    const date = new Date(2026, 5, 13);
    expect(dayclick.detail).to.deep.include({
      day: '2026-06-13',
      date,
      modifiers: { cheap: true, weekend: true },
    });
    const coming = { day: '2026-06-13', date, value: '2026-06-13', selected: date };
    expect(beforeselect.detail).to.deep.include(coming);
    expect(select.detail).to.deep.include({ ...coming, complete: true });
    expect(select.detail.modifiers).to.eql({ cheap: true, weekend: true, selected: true });
    for (const event of [input, change]) {
      expect([event.composed, event instanceof CustomEvent]).to.eql([true, false]);
    }
  });

  it('come before and after the value changes', async () => {
    const element = await picker('value="2026-06-01"');
    const values = [];
    for (const type of SELECTION) element.addEventListener(type, () => values.push(element.value));
    await pick(element, '2026-06-10');
    expect(values).to.eql(['2026-06-01', '2026-06-01', '2026-06-10', '2026-06-10', '2026-06-10']);
  });

  it('report a cleared value', async () => {
    const element = await picker('value="2026-06-10"');
    const events = listen(element, ...SELECTION);
    await pick(element, '2026-06-10');
    expect(events[2].detail).to.include({ day: '2026-06-10', value: '', selected: undefined });
    expect(typesOf(events)).to.eql(SELECTION);
  });

  it('stop at a cancelled beforeselect, with nothing changed or spoken', async () => {
    const element = await picker('value="2026-06-01"');
    element.addEventListener('beforeselect', (event) => event.preventDefault());
    const events = listen(element, ...SELECTION);
    await pick(element, '2026-06-10');
    expect(typesOf(events)).to.eql(['dayclick', 'beforeselect']);
    expect(daysWith(element, 'selected')).to.eql(['2026-06-01']);
    expect(spoken(element)).to.equal('');
  });

  it('let a select listener put its own value in place', async () => {
    const element = await picker();
    element.addEventListener('select', () => (element.value = '2026-06-15'));
    await pick(element, '2026-06-10');
    expect(daysWith(element, 'selected')).to.eql(['2026-06-15']);
  });

  it('leave out change while a range is open', async () => {
    const element = await picker('mode="range"');
    const events = listen(element, ...SELECTION);
    await pick(element, '2026-06-10');
    expect(events[2].detail).to.include({ value: '2026-06-10/', complete: false });
    expect(typesOf(events)).to.eql(['dayclick', 'beforeselect', 'select', 'input']);
    await pick(element, '2026-06-08');
    expect(events[2].detail).to.deep.include({
      day: '2026-06-08',
      selected: { from: new Date(2026, 5, 8), to: new Date(2026, 5, 10) },
      complete: true,
    });
    expect(typesOf(events)).to.eql(SELECTION);
  });

  it('tell an app that follows input of the value that Escape restored', async () => {
    const element = await picker('mode="range" value="2026-06-01/2026-06-03"');
    const values = [];
    element.addEventListener('input', () => values.push(element.value));
    await pressOn(element, '2026-06-10', 'Enter', 'Escape');
    expect(values).to.eql(['2026-06-10/', '2026-06-01/2026-06-03']);
  });

  it('do not fire for a disabled day', async () => {
    const element = await picker('disabled-days="2026-06-10"');
    const events = listen(element, ...SELECTION);
    await pick(element, '2026-06-10');
    await pressOn(element, '2026-06-10', 'Enter', 'Space');
    expect(typesOf(events)).to.eql([]);
  });

  it('do not fire when properties are set', async () => {
    const element = await picker();
    const events = listen(element, ...SELECTION, 'monthchange', 'dayfocus', 'dayhover');
    await set(element, { value: '2026-06-10' });
    await set(element, { mode: 'multiple', selected: ['2026-06-11'], disabledDays: 'thu' });
    expect(typesOf(events)).to.eql([]);
  });
});

describe('the events of controls inside', () => {
  it('do not reach the host from a dropdown', async () => {
    const element = await picker('caption-layout="dropdown"');
    const events = listen(element, 'input', 'change');
    await choose(element, part(element, 'month-dropdown'), 'July');
    expect(captions(element)).to.eql(['July 2026']);
    expect(typesOf(events)).to.eql([]);
  });

  for (const slot of ['header', 'footer', 'day-2026-06-10']) {
    it(`reach an input in the ${slot} slot, but not the host`, async () => {
      const element = await picker('', {}, `<input slot="${slot}" size="2">`);
      const input = element.firstElementChild;
      const others = ['select', 'compositionstart', 'compositionupdate', 'compositionend'];
      const own = listen(input, 'input', 'change');
      const events = listen(element, 'input', 'change', ...others);
      await click(input);
      await type('a');
      input.blur();
      for (const name of others) input.dispatchEvent(new Event(name, { bubbles: true }));
      expect(typesOf(own)).to.eql(['input', 'change']);
      expect(typesOf(events)).to.eql([]);
    });
  }
});

describe('monthchange', () => {
  it('fires once on the first render', async () => {
    const page = (await picker()).parentNode;
    const events = listen(page, 'monthchange');
    page.innerHTML =
      '<day-picker today="2026-06-17" number-of-months="2" show-outside-days></day-picker>';
    await observed(page.firstElementChild);
    expect(detailsOf(events)).to.eql([
      { month: '2026-06-01', from: '2026-05-31', to: '2026-08-01' },
    ]);
  });

  for (const [way, act] of [
    ['the next button', (element) => click(part(element, 'next'))],
    ['a key', (element) => pressOn(element, '2026-06-30', 'ArrowRight')],
    ['a dropdown', (element) => choose(element, part(element, 'month-dropdown'), 'July')],
    ['goToMonth()', (element) => element.goToMonth('2026-07')],
    ['a value out of view', (element) => set(element, { value: '2026-07-20' })],
  ]) {
    it(`fires once for ${way}`, async () => {
      const element = await picker('caption-layout="dropdown"');
      const events = listen(element.parentNode, 'monthchange');
      await act(element);
      await observed(element);
      expect(detailsOf(events)).to.eql([
        { month: '2026-07-01', from: '2026-07-01', to: '2026-07-31' },
      ]);
    });
  }

  it('does not fire when month is set, or when the view stays', async () => {
    const element = await picker('max="2026-08-31"');
    const events = listen(element, 'monthchange');
    await set(element, { month: '2026-08' });
    element.goToMonth('2026-08-20');
    await click(part(element, 'next'));
    await pick(element, '2026-08-10');
    expect(captions(element)).to.eql(['August 2026']);
    expect(typesOf(events)).to.eql([]);
  });

  it('lets the app write the month back, and load its days', async () => {
    const element = await picker();
    element.addEventListener('monthchange', ({ detail }) => {
      Object.assign(element, { month: detail.month, disabledDays: detail.to });
    });
    expect(await pressOn(element, '2026-06-10', 'PageDown')).to.equal('2026-07-10');
    expect(daysWith(element, 'disabled')).to.eql(['2026-07-31']);
  });
});

describe('dayfocus and dayhover', () => {
  it('follow focus from day to day, across months, and out of the grid', async () => {
    const element = await picker();
    const [, after] = surround(element);
    const events = listen(element.parentNode, 'dayfocus');
    await pressOn(element, '2026-06-17', 'ArrowRight', 'PageDown', 'PageDown');
    after.focus();
    await observed(element);
    expect(events[0].detail).to.eql({
      day: '2026-06-17',
      date: new Date(2026, 5, 17),
      modifiers: { today: true },
    });
    expect(detailsOf(events).map((detail) => detail.day)).to.eql([
      '2026-06-17',
      '2026-06-18',
      '2026-07-18',
      '2026-08-18',
      null,
    ]);
  });

  it('follow the pointer once a day, disabled days included, and out of the grid', async () => {
    const element = await picker(
      'disabled-days="2026-06-11"',
      {},
      '<b slot="day-2026-06-10">$90</b>',
    );
    const events = listen(element.parentNode, 'dayhover');
    await hover(day(element, '2026-06-10'));
    await hover(element.firstElementChild);
    await hover(day(element, '2026-06-11'));
    await movePointerAway();
    expect(events[1].detail.modifiers).to.eql({ disabled: true });
    expect(detailsOf(events).map((detail) => detail.day)).to.eql([
      '2026-06-10',
      '2026-06-11',
      null,
    ]);
  });
});
