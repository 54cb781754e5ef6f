import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import { openStage } from './react-user.js';
import { dayButton, NEXT, TRIGGER } from './user.js';

const price = (id) => `.price[data-for="${id}"]`;

const BOARD = {
  groups: [{ id: 'a' }, { id: 'b' }],
  defaultEvents: [1, 2].map((id) => ({
    id,
    group: 'a',
    start: `2026-03-0${id + 2}T01:00`,
    end: `2026-03-0${id + 2}T23:00`,
  })),
  editable: true,
};

/** React nodes from `renderDay`, `renderEvent`, `renderGroup` and `renderGroupEnd`. */
export function contentSuite(visit, version) {
  let user;
  beforeEach(async () => {
    user = await openStage(visit, version);
    await user.page.evaluate((board) => Object.assign(window, { board }), BOARD);
  });

  const shows = (id, text) =>
    user.eventually(
      () =>
        user.page.$$eval(price(id), (nodes) =>
          nodes.filter((node) => node.checkVisibility()).map((node) => node.textContent),
        ),
      [text],
    );
  const mountedIs = (count) => user.eventually(() => user.page.evaluate('mounted.count'), count);

  const march = ({ h, DayPicker, Price, Currency, state = '€', setState, heard }) =>
    h(
      Currency.Provider,
      { value: state },
      h('button', { id: 'pounds', onClick: () => setState('£') }, 'Pounds'),
      h(DayPicker, {
        month: '2026-03',
        renderDay: ({ day }) => h(Price, { id: day }),
        onClick: () => heard.push('click'),
      }),
    );

  it("draws JSX in its day, with the page's CSS, and has it spoken", async () => {
    await user.page.addStyleTag({ content: '.price { color: rgb(1, 2, 3) }' });
    await user.show(march);
    await shows('2026-03-10', '€90');
    const [day, content] = await Promise.all(
      [dayButton('2026-03-10'), price('2026-03-10')].map((selector) => user.page.$(selector)),
    );
    const cell = await day.evaluateHandle((button) => button.closest('[part~=cell]'));
    const [outer, inner] = [await cell.boundingBox(), await content.boundingBox()];
    assert.ok(inner.x >= outer.x && inner.x < outer.x + outer.width);
    assert.ok(inner.y >= outer.y && inner.y < outer.y + outer.height);
    assert.equal(await content.evaluate((node) => getComputedStyle(node).color), 'rgb(1, 2, 3)');
    const { name, description } = await user.page.accessibility.snapshot({ root: day });
    assert.match(`${name} ${description}`, /March 10.*€\s?90/);
  });

  it('keeps its state through a choice and a render, and follows its context', async () => {
    await user.show(march);
    await user.click(price('2026-03-10'));
    await user.pickerHas('value', '2026-03-10');
    await user.heardIs(['click']);
    await user.click('#pounds');
    await shows('2026-03-10', '£91');
    await shows('2026-03-11', '£90');
  });

  it("unmounts a month's nodes as it goes, and gives no day another's state", async () => {
    await user.show(march);
    await user.click(price('2026-03-10'));
    await mountedIs(31);
    await user.click(NEXT);
    await mountedIs(30);
    await user.sees('day-picker', 'textContent', '€90'.repeat(30));
    await user.show(({ h, DayPicker }) => h(DayPicker));
    await mountedIs(0);
  });

  it('unmounts the nodes when the function goes, or returns text', async () => {
    const scene = ({ h, DayPicker, Price }) =>
      h(DayPicker, {
        month: '2026-03',
        renderDay: { jsx: () => [h(Price, { key: 1 }), '!'], text: () => 'Free' }[window.kind],
      });
    for (const [kind, count] of [
      ['jsx', 31],
      ['text', 0],
      ['jsx', 31],
      ['none', 0],
    ]) {
      await user.page.evaluate(`window.kind = '${kind}'`);
      await user.show(scene);
      await mountedIs(count);
    }
  });

  it("draws JSX in the field's popup", async () => {
    await user.show(({ h, DayField, Price }) =>
      h(DayField, { month: '2026-03', renderDay: ({ day }) => h(Price, { id: day }) }),
    );
    await user.click(TRIGGER);
    await user.click(price('2026-03-10'));
    await user.sees('day-field', 'value', '2026-03-10');
  });

  for (const [name, view, key] of [
    ['DaySchedule', { view: 'week', date: '2026-03-03', scrollTime: '00:00' }, 'ArrowRight'],
    ['DaySchedule', { view: 'month', date: '2026-03-03' }, 'ArrowDown'],
    ['DayTimeline', { start: '2026-03-01', end: '2026-03-08' }, 'ArrowDown'],
  ]) {
    it(`keeps the state of a moved event in ${view.view ?? 'a timeline'}, and unmounts it later`, async () => {
      await user.page.evaluate((given) => Object.assign(window, given), { component: name, view });
      const render = await user.show(({ h, Price, ...components }) =>
        h(components[window.component], {
          ...window.board,
          ...window.view,
          id: 'board',
          renderEvent: ({ event }) => h(Price, { id: event.id }),
        }),
      );
      await user.click(price(1));
      for (const each of ['Space', key, 'Enter']) await user.page.keyboard.press(each);
      await render();
      await user.eventually(
        () =>
          user.page.$eval(
            '#board',
            ({ events: [{ start, group }] }) => `${start} ${group}` !== '2026-03-03T01:00 a',
          ),
        true,
      );
      await shows(1, '$91');
      await shows(2, '$90');
      await user.page.$eval('#board', (board) => (board.events = board.events.slice(1)));
      await mountedIs(1);
      await user.click('#board >>> [part~=next]');
      await user.page.$eval('#board', (board) => board.goTo('2027-01-01'));
      await mountedIs(0);
    });
  }

  it("draws a schedule's days and groups", async () => {
    await user.show(({ h, DaySchedule, Price }) =>
      h(DaySchedule, {
        ...window.board,
        view: 'groups',
        date: '2026-03-03',
        renderDay: ({ day }) => h(Price, { id: day }),
        renderGroup: ({ group }) => h(Price, { id: group.id }),
      }),
    );
    await shows('b', '$90');
    await user.click('day-schedule >>> [data-view=week]');
    await shows('2026-03-04', '$90');
    await mountedIs(7);
  });

  it("draws both sides of a timeline's groups, whose rows grow to fit", async () => {
    await user.show(({ h, DayTimeline, Price }) =>
      h(DayTimeline, {
        groups: window.board.groups,
        renderGroup: ({ group }) =>
          h('div', { style: { height: 100 } }, h(Price, { id: group.id })),
        renderGroupEnd: ({ group }) => h(Price, { id: `end ${group.id}` }),
      }),
    );
    await shows('end b', '$90');
    const topOf = (id) => user.page.$eval(price(id), (node) => node.getBoundingClientRect().top);
    await user.eventually(async () => (await topOf('b')) - (await topOf('a')) >= 100, true);
  });
}
