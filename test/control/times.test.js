import { expect } from '@open-wc/testing';
import axe from 'axe-core';
import { click, itWith, press, tap, type } from '../support/input.js';
import {
  day,
  formEntries,
  listen,
  part,
  parts,
  settled,
  spoken,
  warningsOf,
} from '../support/page.js';
import { until } from '../support/waiting.js';
import { withClock } from './clock.js';
import { describeBoth, flagsOf, isField, mountInForm, pick } from './support.js';

const timeOf = (control, iso, index = 0) =>
  parts(control, 'times')[index].querySelector(`[data-time="${iso}"]`);

const listed = (control, index = 0) =>
  [...parts(control, 'times')[index].children].map(({ dataset }) => dataset.time).join(' ');

const focusedTime = (control) => control.shadowRoot.activeElement.dataset.time;

describeBoth('with a time of day', (tag) => {
  async function mountTimed(attributes = '', properties = {}) {
    const control = await mountInForm(tag, `granularity="minute" ${attributes}`, properties);
    if (isField(control)) control.showPicker();
    return settled(control);
  }

  async function retypeTime(control, text, index = 0) {
    const input = parts(control, 'time-input')[index];
    await click(input);
    await press('Control+a', 'Backspace');
    await type(text);
    await press('Shift+Tab');
    await settled(control);
    return input;
  }

  it('is unfinished until the day has its time', async () => {
    const control = await mountTimed();
    const changes = listen(control, 'change');
    const selects = listen(control, 'select');
    await pick(control, '2026-06-15');
    expect([control.value, flagsOf(control)]).to.eql(['2026-06-15', ['valueMissing']]);
    expect(spoken(control)).to.equal('Selected June 15, 2026. Choose a time.');
    // An app that keeps a Date writes it back.
    control.selected = new Date(control.selected);
    expect(control.value).to.equal('2026-06-15');
    expect(changes).to.have.length(0);

    const input = await retypeTime(control, '230p');
    expect(input.value).to.equal('2:30 PM');
    expect(formEntries(control.form)).to.eql([['d', '2026-06-15T14:30']]);
    expect(control.selected).to.eql(new Date(2026, 5, 15, 14, 30));
    expect(selects.map(({ detail }) => detail.complete)).to.eql([false, true]);
    expect(changes).to.have.length(1);
    expect(spoken(control)).to.match(/^Selected June 15, 2026\D+2:30 PM\.$/);
  });

  it('gives a time that was typed first to the day that follows', async () => {
    const control = await mountTimed('default-time="09:00"');
    await retypeTime(control, 'noon');
    await pick(control, '2026-06-15');
    expect(control.value).to.equal('2026-06-15T12:00');
  });

  it('keeps the time on another day, or says that it is not on offer there', async () => {
    const hours = 'business-hours="mon-fri 09:00-17:00; sat 10:00-14:00"';
    const control = await mountTimed(`${hours} default-time="15:00"`);
    await pick(control, '2026-06-15');
    expect(control.value).to.equal('2026-06-15T15:00');
    await retypeTime(control, '4');
    await pick(control, '2026-06-16');
    expect(control.value).to.equal('2026-06-16T16:00');
    await pick(control, '2026-06-20');
    expect(control.value).to.equal('2026-06-20');
    expect(part(control, 'notice').textContent).to.equal('4:00 PM is not available on this day.');
    expect(spoken(control)).to.include('4:00 PM is not available on this day. Choose a time.');
    expect(control.getModifiers('2026-06-21').disabled).to.equal(true);
  });

  it('keeps both times of a range whose days are chosen anew', async () => {
    const control = await mountTimed('mode="range" default-time="15:00/11:00"');
    await pick(control, '2026-06-15', '2026-06-17');
    expect(control.value).to.equal('2026-06-15T15:00/2026-06-17T11:00');
    await retypeTime(control, '9:30am', 1);
    await pick(control, '2026-06-25');
    expect(control.value).to.equal('2026-06-25T15:00/');
    await pick(control, '2026-06-22');
    expect(control.value).to.equal('2026-06-22T15:00/2026-06-25T09:30');
  });

  it('keeps text that is not a time, and says why', async () => {
    const control = await mountTimed('value="2026-06-15T09:00"');
    const input = await retypeTime(control, '25:00');
    const message = 'There is no such hour. For example, 2:30 PM';
    expect([input.value, input.ariaInvalid]).to.eql(['25:00', 'true']);
    expect([part(control, 'time-error').textContent, spoken(control)]).to.eql([message, message]);
    expect(control.validity.valid).to.equal(false);
    await pick(control, '2026-06-16');
    expect(input.value).to.equal('25:00');
    await retypeTime(control, '24:00');
    expect([control.value, part(control, 'time-error').hidden]).to.eql(['2026-06-17T00:00', true]);
  });

  it('steps through the allowed times by Up and Down', async () => {
    const hours = 'business-hours="09:10-10:00 13:00-14:00" time-step="30"';
    const control = await mountTimed(`${hours} value="2026-06-15T09:20"`);
    expect(flagsOf(control)).to.eql(['stepMismatch']);
    expect(control.validationMessage).to.equal(
      'The nearest allowed times are 9:10 AM and 9:40 AM.',
    );
    await click(part(control, 'time-input'));
    const times = [];
    for (const key of ['Up', 'Up', 'Up', 'Up', 'Down']) {
      await press(`Arrow${key}`);
      times.push(control.value.slice(11));
    }
    expect(times).to.eql(['09:40', '13:00', '13:30', '09:10', '13:30']);
    expect(part(control, 'time-input').value).to.equal('1:30 PM');
  });

  it('lists the open times, and lets a range end at closing time', async () => {
    const control = await mountTimed(
      'time-layout="list" mode="range" business-hours="09:00-11:00"',
    );
    expect(part(control, 'times').textContent).to.equal('Choose a date to see its times.');
    await pick(control, '2026-06-15', '2026-06-15');
    expect(listed(control)).to.equal('09:00 09:30 10:00 10:30');
    await click(timeOf(control, '10:00'));
    expect(listed(control, 1)).to.equal('10:30 11:00');
    await click(timeOf(control, '11:00', 1));
    expect(control.value).to.equal('2026-06-15T10:00/2026-06-15T11:00');
    expect(control.validity.valid).to.equal(true);
  });

  it('has one tab stop in a list of every minute, with keys to cross it', async () => {
    const control = await mountTimed('time-layout="list" time-step="1" dir="rtl"');
    await pick(control, '2026-06-15');
    expect(parts(control, 'time')).to.have.length(1440);
    const reached = [];
    for (const key of ['Tab', 'ArrowDown', 'ArrowLeft', 'PageDown', 'End', 'Home']) {
      await press(key);
      reached.push(focusedTime(control));
    }
    expect(reached).to.eql(['08:00', '08:01', '08:02', '08:10', '23:59', '00:00']);
    await press('5', 'p');
    expect(part(control, 'times').querySelectorAll('[tabindex="0"]')).to.have.length(1);
    await press('Enter');
    expect(control.value).to.equal('2026-06-15T17:00');
  });

  itWith('tap', 'takes a tap on a time', async () => {
    const control = await mountTimed('time-layout="list" value="2026-06-15T09:00"');
    await tap(timeOf(control, '09:30'));
    await until(() => control.value === '2026-06-15T09:30');
  });

  it('offers only the times of the availability, once they have arrived', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const control = await mountTimed('time-layout="list" business-hours="mon-fri 9-17"', {
      availability: () => promise,
    });
    await pick(control, '2026-06-13');
    expect(part(control, 'times').textContent).to.equal('Checking availability…');
    const numberTop = () => {
      const range = new Range();
      range.selectNodeContents(day(control, '2026-06-13'));
      return range.getBoundingClientRect().top;
    };
    const topBefore = numberTop();
    resolve([
      { days: true, times: [] },
      { days: '2026-06-13', times: ['19:45', '7:10'] },
    ]);
    await until(() => listed(control) === '07:10 19:45');
    expect(numberTop()).to.equal(topBefore);
    expect(control.getModifiers('2026-06-15').disabled).to.equal(true);
    control.value = '2026-06-13T12:00';
    expect(control.validationMessage).to.match(/12:00 PM is not available/);
  });

  it('follows the clock, and says when a day has nothing left', () =>
    withClock(new Date(2026, 5, 10, 15, 59).toISOString(), async ({ advance }) => {
      const rules = 'min="now+30min" business-hours="9-17" value="2026-06-10T16:30"';
      const control = await mountTimed(`time-layout="list" ${rules}`);
      expect([listed(control), control.validity.valid]).to.eql(['16:30', true]);
      advance(2 * 6e4);
      await settled(control);
      expect(flagsOf(control)).to.eql(['rangeUnderflow']);
      expect(part(control, 'times').textContent).to.equal('No times are available on this day.');
    }));

  it('counts presets from now, and gives whole days all their times', async () => {
    const presets = [
      { label: 'Last 15 minutes', value: 'now-15min/now' },
      { label: 'Today', value: 'today' },
      { label: 'Around now', value: 'now-1d/now+1d', clamp: true },
    ];
    const rules = 'mode="range" now="2026-06-10T00:07" max="now" time-step="5" keep-open';
    const control = await mountTimed(rules, { presets });
    const values = [];
    for (const preset of parts(control, 'preset')) {
      await click(preset);
      values.push(control.value);
    }
    expect(values).to.eql([
      '2026-06-09T23:50/2026-06-10T00:05',
      '2026-06-10T00:00/2026-06-10T00:05',
      '2026-06-09T00:05/2026-06-10T00:05',
    ]);
  });

  it('shows an instant on the clock of its zone, whatever the order of the properties', async () => {
    const control = await mountInForm(tag, '', {
      selected: new Date('2026-10-25T01:30:20Z'),
      timeZone: 'Europe/Berlin',
      granularity: 'minute',
    });
    expect(control.value).to.equal('2026-10-25T02:30');
    // As v-model does. The time is the second 02:30 of that night, and must stay so.
    control.value = '2026-10-25T02:30';
    expect(control.selected).to.eql(new Date('2026-10-25T01:30Z'));
    control.withOffset = true;
    expect(formEntries(control.form)).to.eql([['d', '2026-10-25T02:30+01:00']]);
    control.timeZone = 'America/New_York';
    expect(control.value).to.equal('2026-10-24T21:30-04:00');
  });

  it('goes back to its default time on a reset, and empties on clear()', async () => {
    const control = await mountTimed('value="2026-06-15T09:00"');
    await retypeTime(control, 'soon');
    control.form.reset();
    await settled(control);
    expect([control.value, part(control, 'time-input').value]).to.eql([
      '2026-06-15T09:00',
      '9:00 AM',
    ]);
    control.clear();
    await settled(control);
    expect([control.value, part(control, 'time-input').value]).to.eql(['', '']);
  });

  it('warns once, and takes only days, with another unit', async () => {
    let control;
    const warnings = await warningsOf(async () => (control = await mountTimed('unit="month"')));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('granularity: "minute" needs unit="day"');
    expect(parts(control, 'time-input')).to.eql([]);
  });

  for (const layout of ['input', 'list']) {
    it(`passes axe with the ${layout} layout`, async () => {
      const value = 'value="2026-06-15T09:10/2026-06-16T10:00" time-step="60"';
      const control = await mountTimed(
        `aria-label="Stay" mode="range" time-layout="${layout}" ${value}`,
      );
      const { violations } = await axe.run(control, { resultTypes: ['violations'] });
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`)).to.eql([]);
    });
  }
});

describe('<day-picker> with a time that is missing', () => {
  it('blocks the form, and takes the user to the time', async () => {
    const picker = await mountInForm('day-picker', 'granularity="minute" value="2026-06-15"');
    const submits = listen(picker.form, 'submit');
    picker.form.addEventListener('submit', (event) => event.preventDefault());
    await click(document.getElementById('send'));
    expect(picker.shadowRoot.activeElement).to.equal(part(picker, 'time-input'));
    await type('9am');
    await press('Enter');
    expect([submits.length, picker.value]).to.eql([1, '2026-06-15T09:00']);
  });
});
