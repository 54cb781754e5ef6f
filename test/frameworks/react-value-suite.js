import { beforeEach, it } from 'node:test';
import { openStage } from './react-user.js';
import { dayButton, INPUT, NEXT, TRIGGER } from './user.js';

/** How the components keep a value, controlled or not. */
export function valueSuite(visit) {
  let user;
  beforeEach(async () => (user = await openStage(visit)));

  it('follows selected', async () => {
    await user.show(({ h, DayPicker, state, setState }) =>
      h(DayPicker, {
        mode: 'multiple',
        month: '2026-03',
        selected: state,
        onSelect: ({ detail }) => setState(detail.selected),
      }),
    );
    await user.pick('2026-03-12', '2026-03-10');
    await user.pickerHas('value', '2026-03-10 2026-03-12');
    await user.pick('2026-03-12', '2026-03-10');
    await user.pickerHas('value', '');
  });

  it('shows what the parent made of a choice', async () => {
    await user.show(({ h, DayPicker, state, setState }) =>
      h(DayPicker, {
        month: '2026-03',
        selected: state,
        onSelect: () => setState(new Date(2026, 2, 2)),
      }),
    );
    for (const day of ['2026-03-10', '2026-03-11']) {
      await user.pick(day);
      await user.pickerHas('value', '2026-03-02');
    }
  });

  it('goes back when the parent refuses, and stays on the month', async () => {
    await user.show(({ h, DayPicker, heard }) =>
      h(DayPicker, { value: '2026-03-10', onChange: ({ target }) => heard.push(target.value) }),
    );
    await user.click(NEXT);
    await user.pick('2026-04-07');
    await user.heardIs(['2026-04-07']);
    await user.pickerHas('value', '2026-03-10');
    await user.pickerHas('month', '2026-04-01');
  });

  it('goes back to an undefined selected', async () => {
    await user.show(({ h, DayPicker, heard }) =>
      h(DayPicker, {
        month: '2026-03',
        selected: undefined,
        onSelect: ({ detail }) => heard.push(detail.value),
      }),
    );
    await user.pick('2026-03-10');
    await user.heardIs(['2026-03-10']);
    await user.pickerHas('value', '');
  });

  it('takes back refused text when the typing ends, and not before', async () => {
    const render = await user.show(({ h, DayField }) => h(DayField, { value: '2026-03-10' }));
    await user.type('4/7/2026');
    await render();
    await user.sees(INPUT, 'value', '4/7/2026');
    await user.leave();
    await user.sees(INPUT, 'value', '03/10/2026');
  });

  it('keeps an open range and the month through renders with equal props', async () => {
    const render = await user.show(({ h, DayPicker, state, setState }) =>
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
    await user.pickerHas('value', '2026-03-30/');
    await user.pickerHas('month', '2026-04-01');
    await user.pick('2026-04-02');
    await user.pickerHas('value', '2026-03-30/2026-04-02');
    await user.pickerHas('month', '2026-04-01');
  });

  it('abandons a controlled open range by Escape', async () => {
    await user.show(({ h, DayPicker, state, setState }) =>
      h(DayPicker, {
        mode: 'range',
        selected: state ?? { from: '2026-03-02', to: '2026-03-04' },
        onSelect: ({ detail }) => setState(detail.selected),
      }),
    );
    await user.pick('2026-03-10');
    await user.pickerHas('value', '2026-03-10/');
    await user.page.keyboard.press('Escape');
    await user.pickerHas('value', '2026-03-02/2026-03-04');
  });

  it('replaces an open range with a changed prop', async () => {
    await user.show(({ h, DayPicker }) =>
      h(DayPicker, { mode: 'range', value: '2026-03-02/2026-03-04' }),
    );
    await user.pick('2026-03-10');
    await user.show(({ h, DayPicker }) => h(DayPicker, { mode: 'range', value: null }));
    await user.pickerHas('value', '');
  });

  it('keeps unreadable text that the parent answers with null', async () => {
    const render = await user.show(({ h, DayField, state = '2026-03-10', setState }) =>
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
    await user.show(({ h, DayField }) => h(DayField, { value: '' }));
    await user.type('soon');
    await user.leave();
    await user.sees(INPUT, 'value', 'soon');
    await user.show(({ h, DayField }) => h(DayField, { value: null }));
    await user.sees(INPUT, 'value', '');
  });

  it('starts at defaultValue, keeps a choice, and resets with the form', async () => {
    const render = await user.show(({ h, DayPicker }) =>
      h(
        'form',
        null,
        h(DayPicker, { defaultValue: '2026-03-10', value: undefined }),
        h('input', { type: 'reset' }),
      ),
    );
    await user.pickerHas('value', '2026-03-10');
    await user.pick('2026-03-12');
    await render();
    await user.pickerHas('value', '2026-03-12');
    await user.click('[type=reset]');
    await user.pickerHas('value', '2026-03-10');
  });

  it('submits to a form action, whose reset leaves a controlled value alone', async () => {
    await user.show(({ h, DayPicker, state = '2026-03-10', setState, heard }) =>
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
    await user.pickerHas('value', '2026-03-12');
  });

  it('stays on the month through a render with an equal new selected', async () => {
    const render = await user.show(({ h, DayPicker }) =>
      h(DayPicker, { selected: new Date(2026, 2, 10) }),
    );
    await user.click(NEXT);
    await render();
    await user.pickerHas('month', '2026-04-01');
  });

  it('keeps an uncontrolled open range through a render', async () => {
    const render = await user.show(({ h, DayPicker }) =>
      h(DayPicker, { mode: 'range', defaultValue: '2026-03-02/2026-03-04' }),
    );
    await user.pick('2026-03-30');
    await user.click(NEXT);
    await render();
    await user.pick('2026-04-02');
    await user.pickerHas('value', '2026-03-30/2026-04-02');
  });

  it("follows selected through a range in the field's popup", async () => {
    await user.show(({ h, DayField, state, setState }) =>
      h(DayField, {
        mode: 'range',
        selected: state ?? { from: '2026-03-02', to: '2026-03-04' },
        onSelect: ({ detail }) => detail.complete && setState(detail.selected),
      }),
    );
    await user.click(TRIGGER);
    for (const day of ['2026-03-10', '2026-03-12']) await user.click(dayButton(day, 'day-field'));
    await user.leave();
    await user.sees('day-field', 'value', '2026-03-10/2026-03-12');
  });
}
