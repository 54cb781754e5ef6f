import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import { openStage } from './react-user.js';
import { dayButton, INPUT, NEXT, TRIGGER } from './user.js';

/** How the components pass on handlers, refs, children and every prop but the value. */
export function propsSuite(visit) {
  let user;
  beforeEach(async () => (user = await openStage(visit)));

  it('calls each handler with its event', async () => {
    await user.show(({ h, DayPicker, heard }) => {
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
    await user.heardIs([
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
    await user.show(({ h, DayPicker, heard }) =>
      h(DayPicker, {
        mode: 'range',
        month: '2026-03',
        onChange: ({ target }) => heard.push(target.value),
      }),
    );
    await user.pick('2026-03-10', '2026-03-12');
    await user.heardIs(['2026-03-10/', '2026-03-10/2026-03-12']);
  });

  it('hands a ref the element, with its props set', async () => {
    await user.show(({ h, DayPicker, heard }) =>
      h(DayPicker, {
        value: '2026-03-10',
        ref: (picker) => void (heard[0] = picker?.isSelected('2026-03-10')),
      }),
    );
    await user.heardIs([true]);
  });

  it('follows a month that the parent tracks', async () => {
    await user.show(({ h, DayPicker, state = '2026-03', setState }) =>
      h(
        DayPicker,
        { month: state, onMonthChange: ({ detail }) => setState(detail.month) },
        h('button', { slot: 'footer', id: 'back', onClick: () => setState('2026-03') }, 'Back'),
      ),
    );
    await user.click(NEXT);
    await user.pickerHas('month', '2026-04-01');
    await user.click('#back');
    await user.pickerHas('month', '2026-03-01');
  });

  it('leaves the popup as the user left it', async () => {
    const render = await user.show(({ h, DayField }) =>
      h(DayField, { open: false, value: '2026-03-10' }),
    );
    await user.click(TRIGGER);
    await render();
    await user.sees('day-field', 'open', true);
    await user.sees(dayButton('2026-03-10', 'day-field'), 'isConnected', true);
  });

  it('clears the props that are removed', async () => {
    await user.show(({ h, DayPicker, heard }) =>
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
    await user.pickerHas('className', 'wide');
    await user.show(({ h, DayPicker }) => h(DayPicker));
    const defaults = {
      value: '',
      mode: 'single',
      numberOfMonths: 1,
      required: false,
      name: '',
      className: '',
    };
    for (const [name, value] of Object.entries(defaults)) await user.pickerHas(name, value);
    await user.pick('2026-03-12');
    await user.pickerHas('value', '2026-03-12');
    await user.heardIs([]);
  });

  it('calls onRefuse, and onValidityChange when a late answer judges the value', async () => {
    await user.show(({ h, React, DayPicker, heard, state = '', setState }) =>
      h(DayPicker, {
        month: '2026-03',
        value: state,
        min: '2026-03-05',
        availability: React.useCallback(
          () => (window.answered ??= new Promise((resolve) => (window.answer = resolve))),
          [],
        ),
        onChange: ({ target }) => setState(target.value),
        onRefuse: ({ detail }) => heard.push(detail.error),
        onValidityChange: ({ target }) => heard.push(target.validationMessage),
      }),
    );
    await user.pick('2026-03-04', '2026-03-15');
    await user.heardIs(['tooEarly', 'Checking availability…']);
    await user.page.evaluate(() => window.answer([{ days: 'sun', disabled: true }]));
    await user.eventually(() => user.page.evaluate('/not available/.test(heard)'), true);
    await user.page.$eval('day-picker', (picker) => picker.clear());
    await user.pickerHas('defaultValue', '');
  });

  it('calls onToggle and onInvalid', async () => {
    await user.show(({ h, DayField, heard }) =>
      h(DayField, {
        required: true,
        onToggle: ({ newState }) => heard.push(newState),
        onInvalid: ({ type }) => heard.push(type),
      }),
    );
    await user.click(TRIGGER);
    await user.page.keyboard.press('Escape');
    await user.heardIs(['open', 'closed']);
    await user.page.$eval('day-field', (field) => field.checkValidity());
    await user.heardIs(['open', 'closed', 'invalid']);
  });

  for (const name of ['DayField', 'DayPicker']) {
    it(`gives ${name} the focus by autoFocus, when a click mounts it`, async () => {
      await user.page.evaluate((component) => (window.component = component), name);
      await user.show(({ h, state, setState, ...components }) =>
        h(
          'div',
          null,
          h('button', { onClick: () => setState(true) }, 'Add'),
          state && h(components[window.component], { id: 'added', autoFocus: true }),
        ),
      );
      await user.click('button');
      await user.eventually(() => user.page.evaluate(() => document.activeElement.id), 'added');
    });
  }

  it("finds the day under one of React's own events", async () => {
    await user.show(({ h, DayPicker, heard }) =>
      h(DayPicker, {
        month: '2026-03',
        onKeyDown: (event) => heard.push(event.currentTarget.dayFromEvent(event.nativeEvent)),
      }),
    );
    await user.pick('2026-03-10');
    await user.page.keyboard.press('Delete');
    await user.heardIs(['2026-03-10']);
  });

  it('differs from a bare tag, whose onChange waits for a complete range', async () => {
    await user.show(({ h, heard }) =>
      h('day-picker', {
        mode: 'range',
        month: '2026-03',
        oninput: ({ target }) => heard.push(`input ${target.value}`),
        onChange: ({ target }) => heard.push(`change ${target.value}`),
      }),
    );
    await user.pick('2026-03-10', '2026-03-12');
    await user.heardIs([
      'input 2026-03-10/',
      'input 2026-03-10/2026-03-12',
      'change 2026-03-10/2026-03-12',
    ]);
  });

  it('takes autoFocus, form and readOnly as an input does', async () => {
    await user.show(({ h, DayField }) => [
      h('form', { key: 'form', id: 'booking' }),
      h(DayField, {
        key: 'field',
        autoFocus: true,
        form: 'booking',
        readOnly: true,
        name: 'due',
        value: '2026-03-10',
      }),
    ]);
    await user.eventually(
      () => user.page.evaluate('document.activeElement.localName'),
      'day-field',
    );
    await user.sees(INPUT, 'readOnly', true);
    assert.equal(
      await user.page.$eval('form', (form) => new FormData(form).get('due')),
      '2026-03-10',
    );
  });

  it('hears a new month once, though each render makes new Matchers', async () => {
    await user.show(({ h, DayPicker, setState, heard }) =>
      h(DayPicker, {
        defaultValue: '2026-03-10',
        disabledDays: (date) => date.getDay() === 0,
        modifiers: { booked: [new Date(2026, 3, 7)] },
        onMonthChange: ({ detail }) => {
          heard.push(detail.month);
          setState({});
        },
      }),
    );
    await user.click(NEXT);
    await user.heardIs(['2026-03-01', '2026-04-01']);
  });

  it('lets a slotted input be controlled by onInputCapture, and by no onChange', async () => {
    await user.show(({ h, DayPicker, state = '', setState, heard }) =>
      h(
        DayPicker,
        { onChange: () => heard.push('change'), onSelect: () => heard.push('select') },
        h('input', {
          slot: 'footer',
          value: state,
          onInputCapture: ({ target }) => setState(target.value.toUpperCase()),
          onChange: () => heard.push('slotted change'),
        }),
      ),
    );
    await user.page.type('input', 'noon');
    await user.leave();
    await user.sees('input', 'value', 'NOON');
    await user.heardIs([]);
  });

  it('does not take the events of a slotted field for its own', async () => {
    await user.show(({ h, DayField, DayPicker, heard }) =>
      h(
        DayPicker,
        { onBeforeSelect: () => heard.push('picker') },
        h(DayField, { slot: 'footer', onBeforeSelect: () => heard.push('field') }),
      ),
    );
    await user.type('4/7/2026\n');
    await user.heardIs(['field']);
  });
}
