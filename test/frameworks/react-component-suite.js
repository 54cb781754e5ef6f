import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, beforeEach, it } from 'node:test';
import { buildSync } from 'esbuild';
import { folderOf } from './apps.js';
import { dayButton, INPUT, userOf } from './user.js';

const NEXT = 'day-picker >>> [part~=next]';
const TRIGGER = 'day-field >>> [part~=trigger]';

function bundleStage() {
  const contents = readFileSync(new URL('react-stage.js', import.meta.url), 'utf8');
  const stdin = { contents, resolveDir: folderOf('react') };
  return buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text;
}

/** What the components add to the elements. Each scene is a function that runs in the page. */
export function componentSuite(visit) {
  let stage;
  let user;
  before(() => (stage = bundleStage()));
  beforeEach(async () => {
    user = userOf(await visit());
    await user.page.addScriptTag({ content: stage });
  });

  /** Renders a scene, and returns the function that renders it again. */
  async function show(scene) {
    const render = () => user.page.evaluate(`show(${scene})`);
    await render();
    return render;
  }
  const heardIs = (expected) => user.eventually(() => user.page.evaluate('heard'), expected);
  const pickerHas = (name, expected) => user.sees('day-picker', name, expected);

  it('calls each handler with its event', async () => {
    await show(({ h, DayPicker, heard }) => {
      const names = 'MonthChange DayHover DayFocus DayClick BeforeSelect Select Change WeekClick';
      const handlers = names
        .split(' ')
        .map((name) => [`on${name}`, ({ type }) => heard.push(`${name} ${type}`)]);
      return h(DayPicker, {
        month: '2026-03',
        showWeekNumber: true,
        ...Object.fromEntries(handlers),
      });
    });
    await user.pick('2026-03-10');
    await heardIs([
      'MonthChange monthchange',
      'DayHover dayhover',
      'DayFocus dayfocus',
      'DayClick dayclick',
      'BeforeSelect beforeselect',
      'Select select',
      'Change input',
    ]);
    await user.click('day-picker >>> [part~=week-number]');
    assert.equal(await user.page.evaluate('heard.at(-1)'), 'WeekClick weekclick');
  });

  it('calls onChange once for each value, an open range included', async () => {
    await show(({ h, DayPicker, heard }) =>
      h(DayPicker, {
        mode: 'range',
        month: '2026-03',
        onChange: ({ target }) => heard.push(target.value),
      }),
    );
    await user.pick('2026-03-10', '2026-03-12');
    await heardIs(['2026-03-10/', '2026-03-10/2026-03-12']);
  });

  it('hands a ref the element, with its props set', async () => {
    await show(({ h, DayPicker, heard }) =>
      h(DayPicker, {
        value: '2026-03-10',
        ref: (picker) => void (heard[0] = picker?.isSelected('2026-03-10')),
      }),
    );
    await heardIs([true]);
  });

  it('follows selected', async () => {
    await show(({ h, DayPicker, state, setState }) =>
      h(DayPicker, {
        mode: 'multiple',
        month: '2026-03',
        selected: state,
        onSelect: ({ detail }) => setState(detail.selected),
      }),
    );
    await user.pick('2026-03-12', '2026-03-10');
    await pickerHas('value', '2026-03-10 2026-03-12');
    await user.pick('2026-03-12', '2026-03-10');
    await pickerHas('value', '');
  });

  it('shows what the parent made of a choice', async () => {
    await show(({ h, DayPicker, state, setState }) =>
      h(DayPicker, {
        month: '2026-03',
        selected: state,
        onSelect: () => setState(new Date(2026, 2, 2)),
      }),
    );
    for (const day of ['2026-03-10', '2026-03-11']) {
      await user.pick(day);
      await pickerHas('value', '2026-03-02');
    }
  });

  it('goes back when the parent refuses, and stays on the month', async () => {
    await show(({ h, DayPicker, heard }) =>
      h(DayPicker, { value: '2026-03-10', onChange: ({ target }) => heard.push(target.value) }),
    );
    await user.click(NEXT);
    await user.pick('2026-04-07');
    await heardIs(['2026-04-07']);
    await pickerHas('value', '2026-03-10');
    await pickerHas('month', '2026-04-01');
  });

  it('goes back to an undefined selected', async () => {
    await show(({ h, DayPicker, heard }) =>
      h(DayPicker, {
        month: '2026-03',
        selected: undefined,
        onSelect: ({ detail }) => heard.push(detail.value),
      }),
    );
    await user.pick('2026-03-10');
    await heardIs(['2026-03-10']);
    await pickerHas('value', '');
  });

  it('takes back refused text when the typing ends, and not before', async () => {
    const render = await show(({ h, DayField }) => h(DayField, { value: '2026-03-10' }));
    await user.type('4/7/2026');
    await render();
    await user.sees(INPUT, 'value', '4/7/2026');
    await user.leave();
    await user.sees(INPUT, 'value', '03/10/2026');
  });

  it('keeps an open range and the month through renders with equal props', async () => {
    const render = await show(({ h, DayPicker, state, setState }) =>
      h(DayPicker, {
        mode: 'range',
        month: new Date(2026, 2),
        selected: state ?? { from: new Date(2026, 2, 2), to: new Date(2026, 2, 4) },
        disabled: [{ dayOfWeek: 0 }],
        onSelect: ({ detail }) => detail.complete && setState(detail.selected),
      }),
    );
    await user.pick('2026-03-30');
    await user.click(NEXT);
    await user.leave();
    await render();
    await pickerHas('value', '2026-03-30/');
    await pickerHas('month', '2026-04-01');
    await user.pick('2026-04-02');
    await pickerHas('value', '2026-03-30/2026-04-02');
    await pickerHas('month', '2026-04-01');
  });

  it('abandons a controlled open range by Escape', async () => {
    await show(({ h, DayPicker, state, setState }) =>
      h(DayPicker, {
        mode: 'range',
        selected: state ?? { from: '2026-03-02', to: '2026-03-04' },
        onSelect: ({ detail }) => setState(detail.selected),
      }),
    );
    await user.pick('2026-03-10');
    await pickerHas('value', '2026-03-10/');
    await user.page.keyboard.press('Escape');
    await pickerHas('value', '2026-03-02/2026-03-04');
  });

  it('replaces an open range with a changed prop', async () => {
    await show(({ h, DayPicker }) =>
      h(DayPicker, { mode: 'range', value: '2026-03-02/2026-03-04' }),
    );
    await user.pick('2026-03-10');
    await show(({ h, DayPicker }) => h(DayPicker, { mode: 'range', value: null }));
    await pickerHas('value', '');
  });

  it('keeps unreadable text that the parent answers with null', async () => {
    const render = await show(({ h, DayField, state = '2026-03-10', setState }) =>
      h(DayField, { value: state, onChange: ({ target }) => setState(target.value || null) }),
    );
    await user.click(INPUT);
    await user.page.keyboard.press('End');
    await user.page.keyboard.type(' soon');
    await user.leave();
    await render();
    await user.sees(INPUT, 'value', '03/10/2026 soon');
  });

  it('clears unreadable text when the value becomes null', async () => {
    await show(({ h, DayField }) => h(DayField, { value: '' }));
    await user.type('soon');
    await user.leave();
    await user.sees(INPUT, 'value', 'soon');
    await show(({ h, DayField }) => h(DayField, { value: null }));
    await user.sees(INPUT, 'value', '');
  });

  it('follows a month that the parent tracks', async () => {
    await show(({ h, DayPicker, state = '2026-03', setState }) =>
      h(
        DayPicker,
        { month: state, onMonthChange: ({ detail }) => setState(detail.month) },
        h('button', { slot: 'footer', id: 'back', onClick: () => setState('2026-03') }, 'Back'),
      ),
    );
    await user.click(NEXT);
    await pickerHas('month', '2026-04-01');
    await user.click('#back');
    await pickerHas('month', '2026-03-01');
  });

  it('leaves the popup as the user left it', async () => {
    const render = await show(({ h, DayField }) =>
      h(DayField, { open: false, value: '2026-03-10' }),
    );
    await user.click(TRIGGER);
    await render();
    await user.sees('day-field', 'open', true);
    await user.sees(dayButton('2026-03-10', 'day-field'), 'isConnected', true);
  });

  it('starts at defaultValue, keeps a choice, and resets with the form', async () => {
    const render = await show(({ h, DayPicker }) =>
      h(
        'form',
        null,
        h(DayPicker, { defaultValue: '2026-03-10', value: undefined }),
        h('input', { type: 'reset' }),
      ),
    );
    await pickerHas('value', '2026-03-10');
    await user.pick('2026-03-12');
    await render();
    await pickerHas('value', '2026-03-12');
    await user.click('[type=reset]');
    await pickerHas('value', '2026-03-10');
  });

  it('submits to a form action, whose reset leaves a controlled value alone', async () => {
    await show(({ h, DayPicker, state = '2026-03-10', setState, heard }) =>
      h(
        'form',
        { action: (data) => void heard.push(data.get('day')), onReset: () => heard.push('reset') },
        h(DayPicker, {
          name: 'day',
          value: state,
          onChange: ({ target }) => setState(target.value),
        }),
        h('input', { type: 'submit' }),
      ),
    );
    await user.pick('2026-03-12');
    await user.click('[type=submit]');
    await user.sees('day-picker', 'defaultValue', '2026-03-12');
    await user.eventually(() => user.page.evaluate('heard[0]'), '2026-03-12');
    await user.page.$eval('form', (form) => form.reset());
    await pickerHas('value', '2026-03-12');
  });

  it('clears the props that are removed', async () => {
    await show(({ h, DayPicker, heard }) =>
      h(DayPicker, {
        mode: 'multiple',
        value: '2026-03-10',
        disabledDays: '2026-03-12',
        numberOfMonths: 2,
        required: true,
        name: 'days',
        className: 'wide',
        onSelect: () => heard.push('select'),
      }),
    );
    await pickerHas('className', 'wide');
    await show(({ h, DayPicker }) => h(DayPicker));
    const defaults = {
      value: '',
      mode: 'single',
      numberOfMonths: 1,
      required: false,
      name: '',
      className: '',
    };
    for (const [name, value] of Object.entries(defaults)) await pickerHas(name, value);
    await user.pick('2026-03-12');
    await pickerHas('value', '2026-03-12');
    await heardIs([]);
  });

  it('lets a slotted input be controlled, and does not take its events for its own', async () => {
    await show(({ h, DayPicker, state = '', setState, heard }) =>
      h(
        DayPicker,
        { onChange: () => heard.push('change'), onSelect: () => heard.push('select') },
        h('input', {
          slot: 'footer',
          value: state,
          onChange: ({ target }) => setState(target.value.toUpperCase()),
        }),
      ),
    );
    await user.page.type('input', 'noon');
    await user.sees('input', 'value', 'NOON');
    await heardIs([]);
  });
}
