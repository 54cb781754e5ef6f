// Runs under Vitest, in jsdom and happy-dom, and under Jest.
import { fireEvent, screen } from '@testing-library/dom';
import { cleanup, render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { DayField, DayPicker } from 'day-picker-element/react';
import { DaySchedule, DayTimeline } from 'day-picker-element/react/schedule';
import { createElement as h } from 'react';

const { error, warn } = console;
let logged;

beforeEach(() => {
  logged = [];
  console.error = console.warn = (message) => logged.push(String(message));
});

afterEach(() => {
  cleanup();
  Object.assign(console, { error, warn });
  document.body.innerHTML = '';
  expect(logged.filter((message) => !message.startsWith('Lit is in dev mode'))).toEqual([]);
});

async function settled(element) {
  await new Promise((resolve) => setTimeout(resolve));
  while ((await element.updateComplete) === false);
  return element;
}

function mount(tag, attributes = '', content = '') {
  document.body.innerHTML = `<form lang="en-US"><fieldset><label for="d">Day</label>
    <${tag} id="d" name="d" today="2027-03-01" ${attributes}>${content}</${tag}>
  </fieldset><button>Send</button></form>`;
  return settled(document.getElementById('d'));
}

const find = (element, selector) => element.shadowRoot.querySelector(selector);

const entriesOf = (element) => [...new FormData(element.form)];

function listen(target, ...types) {
  const heard = [];
  for (const type of types) target.addEventListener(type, () => heard.push(type));
  return heard;
}

describe.each(['day-picker', 'day-field'])('<%s>', (tag) => {
  async function pick(element, ...days) {
    find(element, '[part=trigger]')?.click();
    for (const day of days) find(await settled(element), `[data-date="${day}"]`).click();
    await settled(element);
  }

  test('renders, takes a click and fires its events', async () => {
    const element = await mount(tag, 'caption-layout="dropdown" show-week-number animated');
    const heard = listen(element, 'select', 'input', 'change');
    await pick(element, '2027-03-05');
    expect([heard, entriesOf(element)]).toEqual([
      ['select', 'input', 'change'],
      [['d', '2027-03-05']],
    ]);
  });

  test('takes properties, and validates', async () => {
    const element = await mount(tag, 'required');
    expect([element.validity.valueMissing, element.form.checkValidity()]).toEqual([true, false]);
    Object.assign(element, { mode: 'range', value: '2027-03-05/2027-03-06', minNights: 2 });
    expect([element.validationMessage, element.reportValidity()]).toEqual([
      'Choose at least 2 nights.',
      false,
    ]);
    element.minNights = 1;
    expect([element.checkValidity(), element.form.checkValidity()]).toEqual([true, true]);
  });

  test('pages, and moves by a key', async () => {
    const element = await mount(tag, 'animated open');
    find(element, '[part~=next]').click();
    const day = find(await settled(element), '[data-date="2027-04-05"]');
    day.focus();
    fireEvent.keyDown(day, { key: 'ArrowDown', composed: true });
    expect((await settled(element)).shadowRoot.activeElement.dataset.date).toBe('2027-04-12');
  });

  test('is reset with its form, and disabled with its fieldset', async () => {
    const element = await mount(tag, 'value="2027-03-02"');
    await pick(element, '2027-03-05');
    element.form.reset();
    expect(entriesOf(element)).toEqual([['d', '2027-03-02']]);
    element.closest('fieldset').disabled = true;
    expect([entriesOf(await settled(element)), element.willValidate]).toEqual([[], false]);
  });
});

describe('<day-field>', () => {
  test('opens and closes its popup', async () => {
    const field = await mount('day-field');
    const states = [];
    field.addEventListener('toggle', (event) => states.push(event.newState));
    field.showPicker();
    const day = find(await settled(field), '[data-date="2027-03-01"]');
    fireEvent.keyDown(day, { key: 'Tab', composed: true });
    fireEvent.keyDown(day, { key: 'Escape', composed: true });
    expect([(await settled(field)).open, states]).toEqual([false, ['open', 'closed']]);
  });

  test('shows the error of its built-in input, in any format', async () => {
    const field = await mount('day-field');
    field.format = { dateStyle: 'long' };
    const input = find(await settled(field), 'input');
    fireEvent.input(input, { target: { value: 'soon' } });
    fireEvent.blur(input);
    expect(find(await settled(field), '[part=error]').textContent).toMatch(/^This is not a date/);
    expect(input.getAttribute('aria-label')).toBe('Day');
  });
});

describe('the React component', () => {
  function show(props) {
    const input = h('input', { id: 'due', name: 'due', type: 'date' });
    const submitted = [];
    const onSubmit = (event) => {
      event.preventDefault();
      submitted.push(new FormData(event.target).get('due'));
    };
    render(
      h(
        'form',
        { onSubmit },
        h('label', { htmlFor: 'due' }, 'Pay by'),
        h(DayField, { locale: 'de', ...props }, input),
        h('button', null, 'Send'),
      ),
    );
    return settled(document.querySelector('day-field')).then(() => submitted);
  }

  test('binds its props and handlers, and submits once by Enter', async () => {
    const values = [];
    const submitted = await show({
      max: '2027-12-31',
      onSelect: (event) => values.push(event.detail.value),
    });
    await userEvent.type(screen.getByLabelText('Pay by'), '5.3.2028{Enter}');
    await userEvent.clear(screen.getByLabelText('Pay by'));
    await userEvent.type(screen.getByLabelText('Pay by'), '5.3.2027{Enter}');
    expect([values, submitted]).toEqual([['2028-03-05', '2027-03-05'], ['2027-03-05']]);
  });

  test("takes fireEvent's change", async () => {
    const values = [];
    await show({ onChange: (event) => values.push(event.target.value) });
    fireEvent.change(screen.getByLabelText('Pay by'), { target: { value: '2027-03-05' } });
    expect(values).toEqual(['2027-03-05']);
  });
});

test.each(['month', 'week', 'agenda'])(
  'the schedule shows a %s, and takes a click',
  async (view) => {
    const clicked = [];
    const events = [{ id: 7, title: 'Review', start: '2026-03-02T09:00', end: '2026-03-02T10:00' }];
    const onEventClick = ({ detail }) => clicked.push(detail.event.title);
    render(h(DaySchedule, { view, date: '2026-03-02', events, onEventClick }));
    fireEvent.click(find(await settled(document.querySelector('day-schedule')), '[data-id="7"]'));
    expect(clicked).toEqual(['Review']);
  },
);

test('the timeline shows its rows, and takes a click', async () => {
  const clicked = [];
  const events = [{ id: 7, title: 'Choir', from: '2026-03-03', group: 1 }];
  const onEventClick = ({ detail }) => clicked.push(detail.event.title);
  render(h(DayTimeline, { start: '2026-03-01', groups: [{ id: 1 }], events, onEventClick }));
  fireEvent.click(find(await settled(document.querySelector('day-timeline')), '[data-id="7"]'));
  expect(clicked).toEqual(['Choir']);
});

describe('the React components', () => {
  test('take typing in a field that has no input of the page', async () => {
    const typed = [];
    const onChange = ({ target }) => typed.push(target.value);
    render(h(DayField, { 'aria-label': 'Due', locale: 'en-US', onChange }));
    await userEvent.type(await settled(screen.getByLabelText('Due')), '3/5/2027{Enter}');
    expect(typed.at(-1)).toBe('2027-03-05');
  });

  test('draw JSX from renderDay where queries find it', async () => {
    const renderDay = ({ day }) => day === '2027-03-05' && h('b', null, '€90');
    render(h(DayPicker, { month: '2027-03', renderDay }));
    expect((await screen.findByText('€90')).localName).toBe('b');
  });
});
