import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { folderOf } from './apps.js';
import { bookingSuite, INITIAL, openBooking } from './booking-suite.js';
import { contentSuite } from './react-content-suite.js';
import { hydrationSuite } from './react-hydration-suite.js';
import { lateStateSuite } from './react-late-state-suite.js';
import { boardPropsSuite } from './react-board-props-suite.js';
import { propsSuite } from './react-props-suite.js';
import { valueSuite } from './react-value-suite.js';
import { openStage } from './react-user.js';
import { INPUT } from './user.js';
import { scheduleSuite, timelineSuite } from './schedule-suite.js';
import { itCompilesTheManual } from './snippets.js';
import { timesSuite } from './times-suite.js';
import { useApp } from './visit.js';

const read = (path) => readFileSync(join(folderOf('react'), path), 'utf8');

const PAGES = {
  'the components': 'index.html',
  'the components, hydrated': 'rendered.html',
  'the bare tags': 'index.html?tags',
  'react-hook-form': 'index.html?hook-form',
};

for (const [kind, path] of Object.entries(PAGES)) {
  describe(`React, with ${kind}`, () => bookingSuite(useApp('react'), path));
}

describe('React, on the server', () => {
  it('renders the tags and their children', () => {
    assert.match(
      read('dist/rendered.html'),
      /<day-picker[^>]*><input[^>]*><small slot=.*<day-field[^>]*><input[^>]* id="due"/,
    );
  });

  it('finds the entry marked as client code', () => {
    assert.match(read('node_modules/day-picker-element/dist/react.js'), /^['"]use client['"]/);
  });
});

describe('react-hook-form', () => {
  const visit = useApp('react');

  it('marks a control as touched when focus leaves it', async () => {
    const user = await openBooking(visit, PAGES['react-hook-form']);
    await user.pick('2026-03-16', '2026-03-18');
    await user.sees('#touched', 'textContent', '');
    await user.type('4/7/2026');
    await user.sees('#touched', 'textContent', 'stay');
    await user.leave();
    await user.sees('#touched', 'textContent', 'stay due');
  });

  it('focuses the invalid field on submit, and submits by Enter once it is valid', async () => {
    const user = await openBooking(visit, PAGES['react-hook-form']);
    await user.click('#clear');
    await user.click('#send');
    await user.eventually(() => user.page.evaluate(() => document.activeElement.id), 'due');
    await user.sees('#sent', 'textContent', '');
    await user.click('#restart');
    await user.type('4/7/2026\n');
    await user.sees('#sent', 'textContent', JSON.stringify({ ...INITIAL, due: '2026-04-07' }));
  });
});

describe("react-hook-form's reset", () => {
  const visit = useApp('react');

  for (const binding of ['register', 'Controller']) {
    for (const empty of ['', null]) {
      it(`clears unreadable text with ${binding} and ${JSON.stringify(empty)}, as no other render does`, async () => {
        const user = await openStage(visit);
        await user.page.evaluate((given) => Object.assign(window, given), { binding, empty });
        await user.show(({ h, DayField, useForm, Controller }) => {
          const { control, register, reset, formState } = useForm({
            defaultValues: { due: window.empty },
          });
          const field =
            window.binding === 'register'
              ? h(DayField, register('due'))
              : h(Controller, { control, name: 'due', render: ({ field }) => h(DayField, field) });
          const onClick = () => reset({ due: window.empty });
          return h(
            'form',
            null,
            h('button', { type: 'button', onClick }, 'Reset'),
            field,
            h('p', null, Object.keys(formState.touchedFields)),
          );
        });
        await user.type('soon');
        await user.leave();
        await user.sees('p', 'textContent', 'due');
        await user.sees(INPUT, 'value', 'soon');
        await user.click('button');
        await user.sees(INPUT, 'value', '');
      });
    }
  }
});

describe('the React components, with a value', () => valueSuite(useApp('react')));
describe('the React components, with other props', () => propsSuite(useApp('react')));
describe('the React components, with state that arrives late', () =>
  lateStateSuite(useApp('react')));
describe('the React schedule and timeline, with changing props', () =>
  boardPropsSuite(useApp('react')));

describe('React, with times', () => {
  const visit = useApp('react');

  timesSuite(async () => {
    const user = await openStage(visit);
    await user.show(({ h, DayField, DayPicker, React }) => {
      const [date, setDate] = React.useState(new Date('2026-03-10T00:00Z'));
      const [text, setText] = React.useState('');
      const shared = { granularity: 'minute', timeZone: 'Asia/Tokyo' };
      return h(
        'div',
        null,
        h(DayPicker, {
          ...shared,
          timeLayout: 'list',
          businessHours: 'mon-fri 9-12; sat 10-12',
          selected: date,
          // Unlike the other apps, this one does not hear of a day until it has its time.
          onChange: ({ target }) => setDate(target.selected),
        }),
        h(DayField, { ...shared, value: text, onChange: ({ target }) => setText(target.value) }),
        h('p', { id: 'date' }, date.toISOString()),
        h('p', { id: 'text' }, text),
        h('button', { id: 'later', onClick: () => setDate(new Date(+date + 18e5)) }, 'Later'),
      );
    });
    return user;
  });
});

for (const version of [18, 19]) {
  describe(`React ${version}, with JSX from the render functions`, () =>
    contentSuite(useApp('react'), version));
  describe(`React ${version}, hydrating the page's own input`, () =>
    hydrationSuite(useApp('react'), version));
}

describe('React, with a schedule', () => scheduleSuite(useApp('react'), { hasComponent: true }));

describe('React, with a timeline', () => timelineSuite(useApp('react')));

itCompilesTheManual('react');
