import { expect } from '@open-wc/testing';
import { eventOf, nameOf, plain, slotOf, titleOf } from '../schedule/support.js';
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
    const { schedule, find, button, output, window } = await open('calendar');
    await click(slotOf(schedule, '2026-06-09'));
    await type('Picnic');
    await choose(find('[name=emoji]'), '🍝');
    await press('Enter');
    await until(() => output() === 'Saved Picnic.');
    expect(nameOf(eventNamed(schedule, 'Picnic'))).to.equal(
      '🍝 Picnic, Tuesday, June 9, 2026, all day',
    );

    await click(eventNamed(schedule, 'Picnic'));
    Object.assign(find('[name=from]'), { value: '12:00' });
    Object.assign(find('[name=until]'), { value: '13:30' });
    await click(button('Save'));
    await until(() => !find('dialog').open);
    expect(nameOf(eventNamed(schedule, 'Picnic'))).to.match(/June 9, 2026, 12:00 PM to 1:30 PM$/);

    await click(eventNamed(schedule, 'Picnic'));
    await click(button('Delete'));
    await until(() => !find('dialog').open);
    expect([!!eventNamed(schedule, 'Picnic'), output()]).to.eql([false, 'Deleted Picnic.']);
    expect(button('Undo').getBoundingClientRect().bottom).to.be.within(0, window.innerHeight);
    await click(button('Undo'));
    await until(() => output() === 'Undone.');
    expect(!!eventNamed(schedule, 'Picnic')).to.equal(true);
  });

  it('takes an event that runs overnight, and keeps one that ends at midnight', async () => {
    const { schedule, find, button } = await open('calendar');
    const saveWith = async (end) => {
      await click(eventNamed(schedule, 'Dentist'));
      if (end) find('[name=until]').value = end;
      const days = find('day-field').value;
      await click(button('Save'));
      await until(() => !find('dialog').open);
      return [days, nameOf(eventNamed(schedule, 'Dentist')).replace(/.* to /, '')];
    };
    await saveWith('00:00');
    expect(await saveWith()).to.eql(['2026-06-04/2026-06-04', '12:00 AM']);
    expect((await saveWith('02:00'))[1]).to.equal('Friday, June 5, 2026, 2:00 AM');
  });

  it('makes an event repeat, and renames this and the following', async () => {
    const { schedule, find, button } = await open('calendar');
    const named = (text) =>
      parts(schedule, 'event').filter((event) => event.ariaLabel?.includes(text));
    await click(eventNamed(schedule, 'Dentist'));
    await choose(find('[name=rrule]'), 'Every week');
    await click(button('Save'));
    await until(() => named('Dentist').length === 5);
    await click(named('Dentist').find((event) => event.ariaLabel.includes('June 18')));
    await choose(find('[name=applies]'), 'This and following');
    find('[name=summary]').value = 'Braces';
    await click(button('Save'));
    await until(() => !find('dialog').open);
    expect([named('Dentist').length, named('Braces').length]).to.eql([2, 3]);
    await click(button('Undo'));
    await until(() => named('Dentist').length === 5 && !named('Braces').length);
  });

  it('keeps the changes of two tabs', async () => {
    const tabs = [await open('calendar'), await open('calendar')];
    for (const [index, name] of ['Dentist', 'Lisbon'].entries()) {
      await move(eventNamed(tabs[index].schedule, name), 'ArrowRight');
      await until(() => tabs[index].output() === `Moved ${name}.`);
    }
    const { schedule } = await open('calendar');
    expect(nameOf(eventNamed(schedule, 'Dentist'))).to.include('June 5');
    expect(nameOf(eventNamed(schedule, 'Lisbon'))).to.include('June 12');
  });

  it('has holidays that can be switched off, and follows its navigator', async () => {
    const { schedule, control, find } = await open('calendar');
    await until(() => nameOf(slotOf(schedule, '2026-06-21')).includes('Midsummer'));
    await click(find('#holidays'));
    expect(nameOf(slotOf(schedule, '2026-06-21'))).to.not.include('Midsummer');
    await click(part(control, 'next'));
    await click(day(control, '2026-07-08'));
    expect(titleOf(schedule)).to.equal('July 2026');
  });

  it('keeps a move, the language and dark mode across a reload', async () => {
    const first = await open('calendar');
    await move(eventNamed(first.schedule, 'Dentist'), 'ArrowRight');
    await until(() => first.output() === 'Moved Dentist.');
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
    await until(() => output() === 'Booked Walk-in: 10:30, Nurse');
  });

  it('says why it takes no booking at lunch or after hours, on any day', async () => {
    const { schedule, output } = await open('clinic');
    await click(part(schedule, 'next'));
    const reason = 'That time is outside the available hours.';
    for (const time of ['08:00', '13:00', '17:00']) {
      await click(slotOf(schedule, `2026-06-11T${time}`, 'nurse'));
      expect([part(schedule, 'notice').textContent, output()]).to.eql([reason, '']);
    }
    await click(slotOf(schedule, '2026-06-11T17:00', 'physio'));
    await until(() => output() === 'Booked Walk-in: 17:00, Physiotherapist');
  });

  it('puts back a move and a deletion that the server refuses', async () => {
    const { schedule, find } = await open('clinic');
    const before = schedule.events;
    await choose(find('#saves'), 'Fail');
    await move(eventOf(schedule, 'Test results'), 'ArrowDown');
    eventOf(schedule, 'Filling').focus();
    await press('Delete');
    await until(() => eventOf(schedule, 'Filling') && !parts(schedule, 'pending').length);
    expect(plain(part(schedule, 'notice').textContent)).to.include('could not be saved');
    expect([...schedule.events]).to.eql([...before]);
  });

  it('moves an appointment, but not onto another or into the past', async () => {
    const { schedule, output } = await open('clinic');
    await move(eventOf(schedule, 'Test results'), 'ArrowRight', 'ArrowRight');
    expect(part(schedule, 'notice').textContent).to.equal('That time is taken.');
    await press('ArrowLeft', 'ArrowUp', 'ArrowUp', 'Enter');
    expect(part(schedule, 'notice').textContent).to.equal('That time has passed.');
    await press('ArrowDown', 'Enter');
    await until(() => output() === 'Moved Test results: 10:15, Physiotherapist');
  });
});

describe('a team’s week', () => {
  it('marks conflicts, changes its zone, and reverts a save that fails', async () => {
    const { schedule, find, output } = await open('team');
    const critique = () => nameOf(eventNamed(schedule, 'Critique'));
    await until(() => eventNamed(schedule, 'Critique'));
    expect(critique()).to.match(/June 9, 2026, 12:00 PM to 1:30 PM, Design, conflict$/);
    await choose(find('#zone'), 'New York');
    expect(critique()).to.include('7:00 AM to 8:30 AM');

    await choose(find('#saves'), 'Fail');
    await move(eventNamed(schedule, 'Critique'), 'ArrowRight');
    await until(() => output() === 'The server said no. Critique was not saved.');
    await until(() => critique().includes('June 9'));
    await choose(find('#saves'), 'Work');
    await move(eventNamed(schedule, 'Critique'), 'ArrowRight');
    await until(() => output() === 'Saved Critique.');
    await until(() => !parts(schedule, 'pending').length);
    expect(critique()).to.match(/June 10, 2026, 7:00 AM to 8:30 AM, Design$/);
  });
});
