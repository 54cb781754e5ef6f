import { expect } from '@open-wc/testing';
import { eventOf, nameOf, slotOf, titleOf } from '../schedule/support.js';
import { click, press, type } from '../support/input.js';
import { day, part, parts } from '../support/page.js';
import { choose, openExample, styleOf, until } from './support.js';

async function open(name) {
  const page = await openExample(name);
  return { ...page, schedule: page.find('day-schedule') };
}

const eventNamed = (schedule, text) =>
  parts(schedule, 'event').find((event) => event.ariaLabel?.includes(text));

async function move(event, ...keys) {
  event.focus();
  await press('Space', ...keys, 'Enter');
}

describe('a personal calendar', () => {
  beforeEach(() => localStorage.clear());

  it('adds, edits and deletes an event, and undoes that', async () => {
    const { schedule, find, button, output } = await open('calendar');
    await click(slotOf(schedule, '2026-06-09'));
    await type('Picnic');
    await choose(find('[name=emoji]'), '🍝');
    await press('Enter');
    expect(nameOf(eventNamed(schedule, 'Picnic'))).to.equal(
      '🍝 Picnic, Tuesday, June 9, 2026, all day',
    );

    await click(eventNamed(schedule, 'Picnic'));
    Object.assign(find('[name=from]'), { value: '12:00' });
    Object.assign(find('[name=until]'), { value: '13:30' });
    await click(button('Save'));
    expect(nameOf(eventNamed(schedule, 'Picnic'))).to.match(/June 9, 2026, 12:00 PM to 1:30 PM$/);

    await click(eventNamed(schedule, 'Picnic'));
    await click(button('Delete'));
    expect([!!eventNamed(schedule, 'Picnic'), output()]).to.eql([false, 'Deleted Picnic.']);
    await click(button('Undo'));
    expect(!!eventNamed(schedule, 'Picnic')).to.equal(true);
  });

  it('has holidays, and follows its navigator', async () => {
    const { schedule, control } = await open('calendar');
    expect(nameOf(slotOf(schedule, '2026-06-21'))).to.include('Midsummer');
    await click(part(control, 'next'));
    await click(day(control, '2026-07-08'));
    expect(titleOf(schedule)).to.equal('July 2026');
  });

  it('keeps a move, the language and dark mode across a reload', async () => {
    const first = await open('calendar');
    await move(eventNamed(first.schedule, 'Dentist'), 'ArrowRight');
    await choose(first.find('[name=language]'), 'Deutsch');
    await choose(first.find('[name=scheme]'), 'Dark');
    const { schedule } = await open('calendar');
    expect(nameOf(eventNamed(schedule, 'Dentist'))).to.match(/Freitag, 5. Juni 2026, 0?9:30/);
    expect(styleOf(schedule).colorScheme).to.equal('dark');
  });
});

describe('a clinic’s day', () => {
  it('books free time, but none that is past or blocked', async () => {
    const { schedule, output } = await open('clinic');
    for (const time of ['09:00', '12:30'])
      await click(slotOf(schedule, `2026-06-10T${time}`, 'nurse'));
    expect(output()).to.equal('');
    await click(slotOf(schedule, '2026-06-10T10:30', 'nurse'));
    expect(output()).to.equal('Booked Walk-in: 10:30, Nurse');
  });

  it('moves an appointment, but not onto another or into the past', async () => {
    const { schedule, output } = await open('clinic');
    await move(eventOf(schedule, 'Test results'), 'ArrowRight', 'ArrowRight');
    expect(part(schedule, 'notice').textContent).to.equal('That time is taken.');
    await press('ArrowLeft', 'ArrowUp', 'ArrowUp', 'Enter');
    expect(part(schedule, 'notice').textContent).to.equal('Not available.');
    await press('ArrowDown', 'Enter');
    expect(output()).to.equal('Moved Test results: 10:15, Physiotherapist');
  });
});

describe('a team’s week', () => {
  it('marks conflicts, changes its zone, and reverts a save that fails', async () => {
    const { schedule, find, output } = await open('team');
    const critique = () => nameOf(eventNamed(schedule, 'Critique'));
    await until(() => eventNamed(schedule, 'Critique'));
    expect(critique()).to.match(/June 9, 2026, 12:00 PM to 1:30 PM, Design, conflict$/);
    await choose(find('select'), 'New York');
    expect(critique()).to.include('7:00 AM to 8:30 AM');

    await click(find('input'));
    await move(eventNamed(schedule, 'Critique'), 'ArrowRight');
    await until(() => output() === 'The server said no. Critique is back where it was.');
    await until(() => critique().includes('June 9'));
    await click(find('input'));
    await move(eventNamed(schedule, 'Critique'), 'ArrowRight');
    await until(() => output() === 'Saved Critique.');
    expect(critique()).to.match(/June 10, 2026, 7:00 AM to 8:30 AM, Design$/);
  });
});
