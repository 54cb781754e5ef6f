import { expect } from '@open-wc/testing';
import { click, describeWith, press, setViewport, type } from '../support/input.js';
import { day, listen, part, parts, settled } from '../support/page.js';
import { until } from '../support/waiting.js';
import {
  byId,
  enter,
  errorOf,
  focusedPart,
  isOpen,
  mountField,
  open,
  paste,
  leave,
  texts,
} from './support.js';

const mountTimed = (attributes = '', properties = {}) =>
  mountField(`granularity="minute" ${attributes}`, properties);

describe('<day-field> with a time of day', () => {
  it('reads a date and a time together, and rewrites them', async () => {
    const field = await mountTimed();
    const changes = listen(field, 'change');
    expect(part(field, 'hint').textContent).to.equal('For example, 06/30/2026, 2:30 PM');
    await enter(field, 'tomorrow');
    expect([field.value, errorOf(field), changes.length]).to.eql([
      '2026-06-11',
      'Choose a time.',
      0,
    ]);
    await enter(field, 'tomorrow 9am');
    expect([field.value, changes.length]).to.eql(['2026-06-11T09:00', 1]);
    expect(texts(field)).to.eql(['06/11/2026, 9:00 AM']);
    expect(part(field, 'trigger').ariaLabel).to.match(/June 11, 2026\D+9:00 AM/);
    await enter(field, '6/11 9:75');
    expect([field.value, ...texts(field)]).to.eql(['', '6/11 9:75']);
    expect(errorOf(field)).to.include('Minutes and seconds go from 00 to 59.');
  });

  it('puts an end that is only a time on the day of the start', async () => {
    const field = await mountTimed('mode="range" locale="de"');
    await enter(field, '15.6. 14:30', 'start');
    await enter(field, '17', 'end');
    expect(field.value).to.equal('2026-06-15T14:30/2026-06-15T17:00');
    field.locale = 'en-US';
    await enter(field, '1pm', 'end');
    expect(errorOf(field)).to.equal('The end time is before the start time.');
    await paste(field, 'June 20, 2026, 2:30 – 4:00 PM', 'start');
    await leave(field);
    expect(texts(field)).to.eql(['06/20/2026, 2:30 PM', '06/20/2026, 4:00 PM']);
  });

  it('adds the time to a format that has none', async () => {
    const format = { dateStyle: 'medium' };
    const field = await mountTimed('value="2026-06-15T14:30" hour-cycle="h23"', { format });
    expect(texts(field)).to.eql(['Jun 15, 2026 14:30']);
  });

  it('stays open until Done is pressed with a time', async () => {
    const field = await mountTimed();
    await open(field);
    await click(day(field, '2026-06-15'));
    await click(part(field, 'done'));
    expect([isOpen(field), focusedPart(field)]).to.eql([true, 'time-input']);
    expect(part(field, 'time-error').textContent).to.equal('Choose a time.');
    await type('2p');
    await click(part(field, 'done'));
    expect([isOpen(field), focusedPart(field)]).to.eql([false, 'trigger']);
    expect(field.value).to.equal('2026-06-15T14:00');
  });

  it('takes Enter in a time input for Done, and Escape for a change of mind', async () => {
    const field = await mountTimed('value="2026-06-15T09:00"');
    const submits = listen(field.form, 'submit');
    for (const [text, key] of [
      ['10', 'Enter'],
      ['11', 'Escape'],
    ]) {
      await open(field);
      await press('Tab', 'Control+a');
      await type(text);
      await press(key);
      await settled(field);
      expect([isOpen(field), field.value], key).to.eql([false, '2026-06-15T10:00']);
    }
    expect(submits).to.eql([]);
  });

  it('restores the earlier value if it is closed while the time is missing', async () => {
    const field = await mountTimed('value="2026-06-15T16:00" business-hours="mon 9-17; sat 9-12"');
    await open(field);
    await click(day(field, '2026-06-20'));
    expect(texts(field)).to.eql(['06/20/2026']);
    await click(byId('before'));
    await settled(field);
    expect([isOpen(field), field.value]).to.eql([false, '2026-06-15T16:00']);
  });
});

describeWith('setViewport', '<day-field> on a phone', () => {
  beforeEach(() => setViewport({ width: 320, height: 568 }));
  afterEach(() => setViewport());

  function expectInSight(field, element) {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const popup = part(field, 'popup').getBoundingClientRect();
    expect(Math.min(left, top - popup.top, popup.top)).to.be.at.least(0);
    expect(right).to.be.at.most(320);
    expect(bottom).to.be.at.most(Math.min(568, popup.bottom));
  }

  for (const [attributes, name] of [
    ['time-layout="list"', 'times'],
    ['time-layout="input"', 'done'],
    ['number-of-months="2"', 'done'],
  ]) {
    it(`shows its times without scrolling, with ${attributes}`, async () => {
      const value = 'value="2026-06-15T14:30/2026-06-16T09:00"';
      const field = await mountTimed(`mode="range" ${value} ${attributes}`);
      await open(field);
      for (const element of parts(field, name)) expectInSight(field, element);
    });
  }

  it('shows a failure to load under months that scroll', async () => {
    const availability = () => Promise.reject(new Error('Down'));
    const field = await mountField('number-of-months="2"', { availability });
    await open(field);
    await until(() => part(field, 'load-error'));
    expectInSight(field, part(field, 'load-error'));
  });
});
