// A user, an app and a server act in any order. No edit may be lost, and none may outlast its failure.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { edited } from '../../src/events/edit.ts';
import { EventStore } from '../../src/events/event-store.ts';
import { applyMutation } from '../../src/events/mutation.ts';
import { zoneFor } from '../../src/time/zone.ts';
import { day, noWarning } from '../time/support.js';

const HOUR = 36e5;
const DAY = 24 * HOUR;
const WEEK = 7 * DAY;
const FIRST = Date.UTC(2026, 2, 2);
const context = { zone: zoneFor('UTC'), timeZone: 'UTC', today: day('2026-03-02') };

const MUTATIONS = [
  { start: HOUR, end: HOUR },
  { start: -HOUR, end: -HOUR },
  { start: WEEK, end: WEEK },
  { start: -WEEK, end: -WEEK },
  { start: 0, end: HOUR },
  { start: -HOUR, end: 0 },
  { start: 0, end: 0, group: 'a' },
  { start: DAY, end: DAY, group: 'b' },
];

const text = (instant) => new Date(instant).toISOString().slice(0, 16);
const flush = async () => {
  for (let count = 0; count < 6; count++) await undefined;
};
const byName = (a, b) => a.name.localeCompare(b.name);
const takeAt = (list, pick) => list.splice(pick % list.length, 1)[0];

/** The store, and a model of the server and the network around it. */
class World {
  /** What the server holds, by name. */
  server = new Map();
  /** Saves and requests that are under way. The server acts on each some time before it answers. */
  saves = [];
  requests = [];
  /** For each name, the user's edits that have not failed. A deletion has no `event`. */
  edits = new Map();
  week = 0;

  constructor({ hasLoader, hasIds, keepsOrder }) {
    Object.assign(this, { hasLoader, keepsOrder });
    for (const [index, name] of ['A', 'B', 'C'].entries()) {
      const start = FIRST + index * 4 * DAY + 9 * HOUR;
      const event = { name, title: name, start: text(start), end: text(start + HOUR), group: 'a' };
      this.server.set(name, hasIds ? { id: name, ...event } : event);
      this.edits.set(name, [{ event: this.server.get(name) }]);
    }
    const host = { context: () => context, warn: () => noWarning, changed() {}, failed() {} };
    this.store = new EventStore(host);
    this.source = this.store.own;
    if (hasLoader) this.source.setLoader((range) => this.#ask(range));
    else this.assign();
  }

  get range() {
    return { start: FIRST + this.week * WEEK, end: FIRST + (this.week + 1) * WEEK };
  }

  get shown() {
    return this.store.list.within(this.range);
  }

  within(events, { start, end } = this.range) {
    const touches = (event) => event.start < text(end) && text(start) < event.end;
    return structuredClone(events.filter((event) => event && touches(event))).sort(byName);
  }

  #ask({ start, end }) {
    const range = { start: Date.parse(start), end: Date.parse(end) };
    return new Promise((resolve, reject) => this.requests.push({ range, resolve, reject }));
  }

  #save(instance, event) {
    const { name } = instance.raw;
    const record = { event };
    const edit = this.source.edit(instance, event);
    const save = new Promise((resolve, reject) =>
      this.saves.push({ name, record, resolve, reject }),
    );
    this.edits.get(name).push(record);
    this.source.waitUntil(edit, save, () => {});
  }

  move(pick, kind) {
    const instance = this.shown[pick % this.shown.length];
    const placement = instance && applyMutation(instance, MUTATIONS[kind % 8], context.zone);
    if (placement) this.#save(instance, edited(instance, placement, new Map(), context));
  }

  delete(pick) {
    if (this.shown.length) this.#save(this.shown[pick % this.shown.length], undefined);
  }

  page(pick) {
    this.week = (pick % 3) - 1;
  }

  reload() {
    this.store.reload();
  }

  /** The app gives a new array: what the server holds, or what the element shows. */
  assign(pick = 0) {
    if (this.hasLoader) return;
    const events = pick % 2 ? [...this.source.events] : structuredClone([...this.server.values()]);
    this.source.setEvents(events);
  }

  /** The server acts on a save. One time in three, it refuses. */
  applySave(pick, kind) {
    const waiting = this.saves.filter(({ outcome }) => !outcome);
    let save = waiting[pick % waiting.length];
    if (!save) return;
    if (this.keepsOrder) save = waiting.find(({ name }) => name === save.name);
    save.outcome = kind % 3 ? 'resolve' : 'reject';
    if (save.outcome === 'reject') return;
    if (save.record.event) this.server.set(save.name, structuredClone(save.record.event));
    else this.server.delete(save.name);
  }

  /** Its answer arrives. A server that acts in any order is heard in the order in which it acted. */
  settleSave(pick, kind) {
    this.applySave(pick, kind);
    const done = this.saves.filter(({ outcome }) => outcome);
    const save = done[pick % done.length];
    if (!save) return;
    takeAt(this.saves, this.saves.indexOf(save));
    const edits = this.edits.get(save.name);
    if (save.outcome === 'reject') takeAt(edits, edits.indexOf(save.record));
    save[save.outcome]();
  }

  readRequest(pick) {
    const request = this.requests[pick % this.requests.length];
    if (request) request.events ??= this.within([...this.server.values()], request.range);
  }

  answerRequest(pick, kind) {
    if (!this.requests.length) return;
    this.readRequest(pick);
    const { events, resolve, reject } = takeAt(this.requests, pick);
    if (kind % 5) resolve(events);
    else reject(new Error('Down'));
  }

  async act(name, ...numbers) {
    this[name](...numbers);
    await flush();
    this.store.cover(this.range);
  }

  async comeToRest(pick) {
    while (this.saves.length) await this.act('settleSave', pick++, pick);
    for (const { loading } of this.store.failed) loading.reset();
    this.store.cover(this.range);
    while (this.requests.length) await this.act('answerRequest', pick++, 1);
  }
}

const USER = ['move', 'move', 'move', 'delete', 'page', 'reload', 'assign'];
const NETWORK = ['settleSave', 'settleSave', 'readRequest', 'answerRequest', 'answerRequest'];

function forAllRuns(settings, actions, check) {
  const step = fc.tuple(fc.constantFrom(...actions), fc.nat(59), fc.nat(119));
  const run = async (steps, pick) => {
    const world = new World(settings);
    await world.act('page', 1);
    await world.comeToRest(0);
    for (const each of steps) {
      await world.act(...each);
      check?.(world);
    }
    await world.comeToRest(pick);
    const shown = world.shown.map(({ raw }) => raw).sort(byName);
    expect(shown).to.eql(world.within([...world.server.values()]));
    expect(world.shown.filter(({ isPending }) => isPending)).to.eql([]);
  };
  const steps = fc.array(step, { maxLength: 40, size: 'max' });
  return fc.assert(fc.asyncProperty(steps, fc.nat(59), run), {
    seed: 26,
    numRuns: 250,
    includeErrorInReport: true,
  });
}

/** At every step, an event with a save under way is where the user's last live edit put it. */
function expectNoEditLost(world) {
  for (const name of new Set(world.saves.map((save) => save.name))) {
    const shown = world.shown.filter(({ raw }) => raw.name === name);
    const { event } = world.edits.get(name).at(-1);
    expect(shown.map(({ raw }) => raw)).to.eql(world.within([event]));
    expect(shown.every(({ isPending }) => isPending)).to.equal(true);
  }
}

describe('Edits, deletions, pages, reloads, saves and answers in any order', () => {
  for (const hasLoader of [true, false]) {
    for (const hasIds of [true, false]) {
      const title = `${hasLoader ? 'a source' : 'arrays'} ${hasIds ? 'with' : 'without'} ids`;
      it(`lose no edit, and end at what the server holds, for ${title}`, () =>
        forAllRuns(
          { hasLoader, hasIds, keepsOrder: true },
          [...USER, ...NETWORK, 'applySave'],
          expectNoEditLost,
        ));
    }
  }

  it('end at what the server holds, even if it takes the saves of one event out of order', () =>
    forAllRuns({ hasLoader: true, hasIds: true, keepsOrder: false }, [...USER, ...NETWORK]));
});
