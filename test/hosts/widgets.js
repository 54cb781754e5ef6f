// Each element, and what a user does with it. The host suites run all of them in each host.
import { expect } from '@open-wc/testing';
import { isOpen, texts } from '../field/support.js';
import { eventOf, laidOut, slotOf, titleOf } from '../schedule/support.js';
import '../timeline/support.js';
import { click, drag, press, type } from '../support/input.js';
import { captions, day, focusedDay, part, settled } from '../support/page.js';

const RANGE = 'id="widget" today="2026-06-10" mode="range" aria-label="Stay"';

// The page's reset is meant to reach its own inputs, so these have a size of their own.
const OWN_INPUT = '<input type="date" style="box-sizing: border-box; width: 140px; height: 32px">';

async function clickRange(element) {
  await click(part(element, 'next'));
  expect(captions(element)).to.eql(['July 2026']);
  await click(day(element, '2026-07-01'));
  await click(day(element, '2026-07-31'));
  expect(element.value).to.equal('2026-07-01/2026-07-31');
}

async function pressRange(element) {
  await press('ArrowDown', 'ArrowRight', 'Enter', 'PageDown', 'ArrowUp', 'End');
  expect(focusedDay(element)).to.equal('2026-07-11');
  await press('Space');
  expect(element.value).to.equal('2026-06-18/2026-07-11');
}

async function openByKey(field) {
  field.focus();
  await press('Alt+ArrowDown');
  await settled(field);
}

const field = {
  name: '<day-field>',
  markup: `<day-field ${RANGE}></day-field>`,
  stops: ['start', 'end', 'trigger'],
  measured: ['field', 'input', 'trigger'],
  async useByPointer(field) {
    await click(part(field, 'start'));
    await click(part(field, 'trigger'));
    await clickRange(field);
    expect(isOpen(field)).to.equal(false);
  },
  async useByKeys(field) {
    await openByKey(field);
    await pressRange(field);
    await press('End', 'ArrowDown', 'End', 'ArrowLeft', 'Delete');
    await type('5');
    expect(texts(field)).to.eql(['06/18/2025', '07/11/2026']);
  },
  begin: openByKey,
  isBusy: isOpen,
};

/**
 * `stops` are the parts that Tab reaches, in order. `measured` are parts whose size no reset may
 * change. `begin` starts something that Escape cancels, and `isBusy` says whether it is under way.
 */
export const widgets = [
  {
    name: '<day-picker>',
    markup: `<day-picker ${RANGE}></day-picker>`,
    stops: ['previous', 'next', 'day'],
    measured: ['root', 'day', 'next'],
    useByPointer: clickRange,
    async useByKeys(picker) {
      picker.focus();
      await pressRange(picker);
    },
    begin: (picker) => click(day(picker, '2026-06-15')),
    isBusy: (picker) => picker.value !== '',
  },
  field,
  {
    ...field,
    name: "<day-field> with the page's inputs",
    markup: `<day-field ${RANGE}>${OWN_INPUT.repeat(2)}</day-field>`,
    measured: ['hint', 'trigger'],
  },
  {
    name: '<day-schedule>',
    markup: `<day-schedule id="widget" now="2026-06-01T12:00" date="2026-06-10" views="month" editable aria-label="Plans"
      events='[{ "id": "trip", "from": "2026-06-10" }]' style="width: 440px; height: 380px"></day-schedule>`,
    stops: ['previous', 'today', 'next', 'slot', 'event'],
    measured: ['root', 'slot', 'event', 'next'],
    async useByPointer(schedule) {
      await laidOut(schedule);
      await drag(eventOf(schedule, 'trip'), slotOf(schedule, '2026-06-19'));
      expect(schedule.events[0].from).to.equal('2026-06-19');
      await click(part(schedule, 'next'));
      expect(titleOf(schedule)).to.equal('July 2026');
    },
    async useByKeys(schedule) {
      schedule.focus();
      await press('F2', 'Space', 'ArrowDown', 'ArrowRight', 'Shift+ArrowRight', 'Enter');
      expect(schedule.events[0]).to.include({ from: '2026-06-18', to: '2026-06-19' });
    },
    async begin(schedule) {
      await laidOut(schedule);
      await click(eventOf(schedule, 'trip'));
      await press('Space');
    },
    isBusy: (schedule) => !!part(schedule, 'editing'),
  },
  {
    name: '<day-timeline>',
    markup: `<day-timeline id="widget" now="2026-06-01T12:00" start="2026-06-07" editable aria-label="Rooms"
      groups='[{ "id": "a" }, { "id": "b" }]' events='[{ "id": "stay", "from": "2026-06-09", "group": "a" }]'
      style="width: 440px; height: 300px"></day-timeline>`,
    stops: ['previous', 'today', 'next', 'zoom-out', 'zoom-in', 'slot', 'event'],
    measured: ['root', 'slot', 'event', 'group', 'zoom-in'],
    async useByPointer(timeline) {
      await laidOut(timeline);
      await drag(eventOf(timeline, 'stay'), slotOf(timeline, '2026-06-11', 'b'));
      expect(timeline.events[0]).to.include({ from: '2026-06-11', group: 'b' });
      await click(part(timeline, 'next'));
      expect(titleOf(timeline)).to.equal('Jun 14 – 20, 2026');
    },
    async useByKeys(timeline) {
      await laidOut(timeline);
      timeline.focus();
      await press('ArrowRight', 'ArrowRight');
      await press('F2', 'Space', 'ArrowDown', 'Shift+ArrowRight', '+', 'Enter');
      expect(timeline.events[0]).to.include({ to: '2026-06-10', group: 'b' });
    },
    async begin(timeline) {
      await laidOut(timeline);
      await click(eventOf(timeline, 'stay'));
      await press('Space');
    },
    isBusy: (timeline) => !!part(timeline, 'editing'),
  },
];
