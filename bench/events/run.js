import { bundle, shipped } from '../bundles.js';
import { printHeader, printRow, ratio } from '../table.js';
import { median } from '../timing.js';
import { scheduleActions, timelineActions, fullCalendarActions } from './actions.js';
import { drive } from './driver.js';
import { ownActions } from './own-actions.js';

const VIEWPORT = { width: 1200, height: 800 };
/** The first timings of an action only warm its code up. */
const WARM_UPS = 2;

const BUILDS = {
  'day-schedule': { script: shipped('day-schedule') },
  'day-timeline': { script: shipped('day-timeline') },
  // It does not run on React 19.
  'react-calendar-timeline': { alias: { react: 'react18', 'react-dom': 'react-dom18' } },
};

/** Each name's timings of an action. They take turns, so that a slow spell falls on all of them. */
async function takeTurns(drivers, action, weighs) {
  const samples = drivers.map(() => []);
  for (let turn = 0, left = drivers.length; left > 0; turn++) {
    const sample = await drivers[turn % drivers.length].next(action, weighs);
    if (sample) samples[turn % drivers.length].push(sample);
    else left--;
  }
  return samples.map((each) => each.slice(WARM_UPS));
}

/** For each action, each name's timings from all rounds. */
async function sample(browser, rounds, names, actions, weighs = () => false) {
  for (const name of names) await bundle(name, `events/subjects/${name}.js`, BUILDS[name]);
  const results = new Map(Object.keys(actions).map((action) => [action, names.map(() => [])]));
  for (let round = 0; round < rounds; round++) {
    await browser.inFreshPages(names.length, VIEWPORT, async (pages) => {
      const drivers = await Promise.all(pages.map((page, index) => drive(page, names[index])));
      for (const [action, all] of results) {
        const samples = await takeTurns(drivers, action, weighs(action));
        samples.forEach((each, index) => all[index].push(...each));
      }
    });
  }
  return results;
}

/** `names` starts with ours and the peer to compare with, and ends with the floor. */
async function compare(browser, rounds, names, actions) {
  const results = await sample(browser, rounds, names, actions);
  printHeader('Action (ms)', ...names, `Lead on ${names[1]}`, 'Times the floor');
  for (const [action, samples] of results) {
    const medians = samples.map((each) => median(each.map(({ ms }) => ms)));
    const ratios = [ratio(medians[1], medians[0]), ratio(medians[0], medians.at(-1))];
    printRow(action, ...medians.map((ms) => ms.toFixed(1)), ...ratios);
  }
}

export async function compareWithFullCalendar(browser, rounds) {
  const names = ['day-schedule', 'fullcalendar'];
  printHeader('Action (ms)', ...names, 'Lead on fullcalendar');
  for (const [action, samples] of await sample(browser, rounds, names, fullCalendarActions)) {
    const medians = samples.map((each) => median(each.map(({ ms }) => ms)));
    printRow(action, ...medians.map((ms) => ms.toFixed(1)), ratio(medians[1], medians[0]));
  }
}

export async function measureOwn(browser) {
  printHeader('Action', 'Median (ms)', 'Slowest (ms)', 'Heap kept');
  const weighs = (action) => action.startsWith('Mount');
  for (const [name, actions] of Object.entries(ownActions)) {
    for (const [action, [samples]] of await sample(browser, 1, [name], actions, weighs)) {
      const times = samples.map(({ ms }) => ms);
      const megabytes = median(samples.map(({ bytes }) => bytes)) / 1e6;
      const heap = weighs(action) ? `${megabytes.toFixed(1)} MB` : '';
      printRow(action, median(times).toFixed(1), Math.max(...times).toFixed(1), heap);
    }
  }
}

export async function benchEvents(browser, rounds) {
  const schedules = ['day-schedule', 'fullcalendar', 'react-big-calendar', 'bare-schedule'];
  await compare(browser, rounds, schedules, scheduleActions);
  await compareWithFullCalendar(browser, rounds);
  const timelines = ['day-timeline', 'react-calendar-timeline', 'bare-timeline'];
  await compare(browser, rounds, timelines, timelineActions);
  await measureOwn(browser);
}
