// Occurrences are moved in any scope, while saves end in any order and old answers arrive.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { EventStore } from '../../src/events/event-store.ts';
import { applyMutation } from '../../src/events/mutation.ts';
import { changedSeries } from '../../src/events/series-edit.ts';
import { zoneFor } from '../../src/time/zone.ts';
import { day, noWarning } from '../time/support.js';

const timeZone = 'Europe/Paris';
const context = {
  zone: zoneFor(timeZone),
  timeZone,
  today: day('2026-03-02'),
  groups: new Map(),
  recurrence: true,
};
const YEAR = { start: Date.UTC(2026, 0), end: Date.UTC(2027, 0) };
const COUNT = 8;
const SERIES = Object.freeze({
  id: 'gym',
  title: 'Gym',
  start: '2026-03-09T09:00',
  end: '2026-03-09T10:00',
  rrule: `FREQ=WEEKLY;BYDAY=MO,TH;COUNT=${COUNT}`,
});

const flush = async () => {
  for (let count = 0; count < 6; count++) await undefined;
};

/** The server keeps its first version throughout, so that only the element knows of the edits. */
async function mount() {
  const host = { context: () => context, warn: () => noWarning, changed() {}, failed() {} };
  const store = new EventStore(host);
  const saves = [];
  const shown = () => store.list.within(YEAR);
  async function reload() {
    store.reload();
    store.cover(YEAR);
    await flush();
  }
  function move({ pick, scope, minutes }) {
    const instance = shown()[pick % COUNT];
    if (store.own.isBeingSplit(instance)) return;
    const by = minutes * 6e4;
    const placement = applyMutation(instance, { start: by, end: by }, context.zone);
    const { event, added } = changedSeries(
      instance,
      instance.occurrence,
      placement,
      scope,
      context,
    );
    const save = new Promise((resolve, reject) => saves.push({ resolve, reject }));
    store.own.waitUntil(store.own.edit(instance, event, added), save, () => {});
    expect(shown().map(({ start }) => start)).to.include(placement.start);
  }
  async function settle(pick, outcome) {
    saves.splice(pick % saves.length, 1)[0]?.[outcome]();
    await flush();
  }
  store.own.setLoader(() => [structuredClone(SERIES)]);
  await reload();
  return { store, saves, reload, move, settle, starts: () => shown().map(({ start }) => start) };
}

const step = fc.record({
  action: fc.constantFrom('move', 'move', 'settle', 'reload'),
  pick: fc.nat(100),
  scope: fc.constantFrom('this', 'following', 'all'),
  minutes: fc.constantFrom(15, -30, 1440),
});

const forAllSteps = (check) =>
  fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 12 }), fc.nat(100), check), {
    seed: 27,
    numRuns: 200,
  });

describe('Edits of a series, with old answers between them', () => {
  it('never lose or double an occurrence, and end as they began if every save fails', () =>
    forAllSteps(async (steps, order) => {
      const { store, saves, reload, move, settle, starts } = await mount();
      const original = starts();
      for (const each of steps) {
        if (each.action === 'move') move(each);
        else await (each.action === 'settle' ? settle(each.pick, 'reject') : reload());
        expect(starts()).to.have.length(COUNT);
      }
      while (saves.length) {
        await settle(order, 'reject');
        expect(starts()).to.have.length(COUNT);
      }
      expect([starts(), store.own.events]).to.eql([original, [SERIES]]);
    }));

  it('stay as the user left them if every save succeeds', () =>
    forAllSteps(async (steps, order) => {
      const { saves, reload, move, settle, starts } = await mount();
      for (const each of steps) if (each.action === 'move') move(each);
      const edited = starts();
      await reload();
      while (saves.length) await settle(order, 'resolve');
      expect(starts()).to.eql(edited);
    }));
});
