import { expect } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { day, part, parts } from '../support/page.js';
import { choose, clickDays, isOpen, openExample, tabTo, until } from './support.js';

const timeOf = (control, iso, index = 0) =>
  parts(control, 'times')[index].querySelector(`[data-time="${iso}"]`);

async function submitByKeys({ button }, name) {
  await tabTo(button(name));
  await press('Enter');
}

// The server takes only slots that are still to come, so these tests go by the real date.
describe('an appointment', () => {
  const isoIn = (days) => new Date(Date.now() + days * 864e5).toISOString().slice(0, 10);

  /** Opens the example in Tokyo, and finds the first free slot from the day after tomorrow on. */
  async function openInTokyo() {
    const page = await openExample('appointment', { today: isoIn(0) });
    await choose(page.find('select'), 'Asia/Tokyo');
    const response = await fetch(
      `/api/appointments?zone=Asia/Tokyo&from=${isoIn(2)}&to=${isoIn(9)}`,
    );
    const { days, times } = (await response.json()).find((item) => item.times.length);
    const isBooked = () => until(() => page.output().endsWith(`Sent ${days}T${times[0]}+09:00`));
    return { ...page, iso: days, time: times[0], isBooked };
  }

  it('is booked by mouse, and its slot is gone afterwards', async () => {
    const { control, button, iso, time, isBooked } = await openInTokyo();
    await click(part(control, 'trigger'));
    if (!day(control, iso)) await click(part(control, 'next'));
    await until(() => !control.matches(':state(loading)'));
    await clickDays(control, iso);
    await click(timeOf(control, time));
    expect(isOpen(control)).to.equal(false);
    await click(button('Book'));
    await isBooked();
    control.value = `${iso}T${time}`;
    await until(() => /is not available/.test(control.validationMessage));
  });

  it('is booked by keyboard', async () => {
    const page = await openInTokyo();
    const { control, iso } = page;
    await tabTo(part(control, 'trigger'));
    await press('Enter');
    await until(
      () => control.shadowRoot.activeElement.dataset.date && !control.matches(':state(loading)'),
    );
    while (control.shadowRoot.activeElement.dataset.date < iso) await press('ArrowRight');
    await press('Enter');
    await until(() => part(control, 'time'));
    await press('Tab', 'Home', 'Enter');
    await submitByKeys(page, 'Book');
    await page.isBooked();
  });

  it('is booked by typing', async () => {
    const { control, iso, time, isBooked } = await openInTokyo();
    await click(part(control, 'input'));
    await type(`${iso} ${time}`);
    await until(() => control.validity.valid);
    await press('Enter');
    await isBooked();
  });
});

describe('a car rental', () => {
  const SENT = 'Sent pickup=2026-06-12T08:30&return=2026-06-13T13:00';

  it('is sent by mouse', async () => {
    const { control, button, output } = await openExample('car-rental');
    await click(part(control, 'trigger'));
    await clickDays(control, '2026-06-12', '2026-06-13');
    await click(timeOf(control, '08:30'));
    await click(timeOf(control, '13:00', 1));
    await click(button('Find a car'));
    expect(output()).to.equal(SENT);
  });

  it('is sent by keyboard', async () => {
    const page = await openExample('car-rental');
    const focused = () => page.control.shadowRoot.activeElement.dataset.date;
    await tabTo(part(page.control, 'trigger'));
    await press('Enter');
    await until(focused);
    while (focused() < '2026-06-12') await press('ArrowRight');
    await press('Enter', 'ArrowRight', 'Enter', 'Tab', 'ArrowDown', 'Enter', 'Tab', 'End', 'Enter');
    await submitByKeys(page, 'Find a car');
    expect(page.output()).to.equal(SENT);
  });

  it('is sent by typing', async () => {
    const { control, output } = await openExample('car-rental');
    await click(part(control, 'start'));
    await type('6/12 8:30');
    await press('Tab');
    await type('June 13 at 1');
    await press('Enter');
    expect(output()).to.equal(SENT);
  });
});

describe('a log filter', () => {
  /** The instants that were sent, and how long ago the period ended. */
  function sent({ output, window }) {
    const [, from, to] = /^Sent from=(\S+[+-]\d\d:\d\d)&to=(\S+[+-]\d\d:\d\d)$/.exec(output());
    return { from: Date.parse(from), to: Date.parse(to), age: window.Date.now() - Date.parse(to) };
  }

  it('sends the last 15 minutes by mouse', async () => {
    const page = await openExample('log-filter');
    await click(part(page.control, 'trigger'));
    await click(parts(page.control, 'preset')[0]);
    await click(page.button('Search'));
    const { from, to, age } = sent(page);
    expect(to - from).to.equal(15 * 6e4);
    expect(age).to.be.within(0, 6e4);
  });

  it('sends the last 24 hours by keyboard', async () => {
    const page = await openExample('log-filter');
    await tabTo(part(page.control, 'trigger'));
    await press('Enter');
    await tabTo(parts(page.control, 'preset')[2]);
    await press('Enter');
    await submitByKeys(page, 'Search');
    const { from, to } = sent(page);
    expect(to - from).to.equal(864e5);
  });

  it('sends typed timestamps', async () => {
    const page = await openExample('log-filter');
    for (const text of ['2026-06-08T10:00:05Z', '2026-06-08 10:02:00 UTC']) {
      await press('Tab', 'Control+a');
      await type(text);
    }
    await press('Enter');
    expect(sent(page)).to.include({
      from: Date.UTC(2026, 5, 8, 10, 0, 5),
      to: Date.UTC(2026, 5, 8, 10, 2),
    });
  });
});
