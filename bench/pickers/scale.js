// Runs in the page: how our elements bear large inputs.
import { everyOtherDay, median, newBox, repeat, rest, time } from '../timing.js';

const dayOf = (picker, iso) => picker.shadowRoot.querySelector(`[data-date="${iso}"]`);
const has = (picker, iso, part) => dayOf(picker, iso)?.part.contains(part);

function create(tag, properties, box = newBox()) {
  return box.appendChild(
    Object.assign(document.createElement(tag), { month: '2030-01', ...properties }),
  );
}

async function hover() {
  const picker = create('day-picker', { mode: 'range', numberOfMonths: 12, value: '2030-01-05/' });
  await rest();
  const days = picker.shadowRoot.querySelectorAll('[data-date]');
  return repeat(31, (index) => {
    const day = days[300 + index];
    return time(
      () => day.dispatchEvent(new PointerEvent('pointerover', { bubbles: true, composed: true })),
      () => day.part.contains('preview'),
    );
  });
}

/** The view is the same for both lengths: the range's last week. */
const completeRange = (start) => () => {
  const picker = create('day-picker', {
    mode: 'range',
    excludeDisabled: true,
    disabledDays: everyOtherDay(1000),
  });
  return repeat(15, () => {
    Object.assign(picker, { value: `${start}/`, month: '2029-12' });
    return time(
      () => dayOf(picker, '2029-12-08').click(),
      () => has(picker, '2029-12-08', 'range-end'),
    );
  });
};

/** The time to mount, and the heap that stays in use. */
const mountWith = (makeProperties, part) => async () => {
  const properties = makeProperties();
  const heap = async () => (await rest(), globalThis.gc(), performance.memory.usedJSHeapSize);
  const before = await heap();
  let picker;
  const ms = await repeat(5, () => {
    picker?.remove();
    return time(
      () => (picker = create('day-picker', properties)),
      () => has(picker, '2030-01-02', part),
    );
  });
  const kB = Math.round(((await heap()) - before) / 1000);
  return `${ms.toFixed(1)} ms, ${kB} kB`;
};

const disabled = (count) => mountWith(() => ({ disabledDays: everyOtherDay(count) }), 'disabled');

const selected = (count) =>
  mountWith(
    () => ({ mode: 'multiple', name: 'days', value: everyOtherDay(count).join(' ') }),
    'selected',
  );

const fields = () =>
  repeat(3, async () => {
    const box = newBox();
    const ms = await time(
      () => everyOtherDay(500).forEach((value) => create('day-field', { value }, box)),
      () => box.lastChild.shadowRoot.querySelector('input')?.value,
    );
    box.remove();
    return ms;
  });

/** One price for each day, and a booking every other week. */
const prices = (count) =>
  Array.from({ length: count }, (_, index) => ({
    days: new Date(Date.UTC(2030, 0, 1 + index)).toISOString().slice(0, 10),
    ...(index % 14 === 13
      ? { disabled: true, label: 'booked' }
      : { content: `€${90 + (index % 50)}`, minNights: 2 }),
  }));

/** Two pickers take turns, one with no availability and one with 1,000 items. */
const withAndWithout = (properties, measure) => async () => {
  const pickers = [undefined, prices(1000)].map((availability) =>
    create('day-picker', { mode: 'range', minNights: 2, ...properties, availability }),
  );
  await rest();
  const times = [[], []];
  for (let index = 0; index < 27; index++)
    for (const [which, picker] of pickers.entries())
      times[which].push(await measure(picker, index));
  const [none, many] = times.map((each) => median(each.slice(3)));
  return `${none.toFixed(2)} ms, ${many.toFixed(2)} ms (${(many / none).toFixed(2)}×)`;
};

function nextMonth(picker) {
  const { nextMonth: wanted } = picker;
  return time(
    () => picker.shadowRoot.querySelector('[part~=next]').click(),
    () => picker.shadowRoot.querySelector('[data-date]').dataset.date === wanted,
  );
}

function hoverEnd(picker, index) {
  const day = dayOf(picker, `2030-01-${15 + (index % 12)}`);
  return time(
    () => day.dispatchEvent(new PointerEvent('pointerover', { bubbles: true, composed: true })),
    () => day.part.contains('preview'),
  );
}

const assignPrices = (count) => () => {
  const picker = create('day-picker', { mode: 'range' });
  return repeat(9, () => {
    const availability = prices(count);
    picker.availability = undefined;
    return time(
      () => (picker.availability = availability),
      () => has(picker, '2030-01-14', 'disabled'),
    );
  });
};

/** From the choice of a day until its list has every minute. */
const openMinutes = () =>
  repeat(5, async () => {
    const picker = create('day-picker', { granularity: 'minute', timeLayout: 'list', timeStep: 1 });
    await picker.updateComplete;
    const ms = await time(
      () => dayOf(picker, '2030-01-15').click(),
      () => picker.shadowRoot.querySelectorAll('[data-time]').length === 1440,
    );
    picker.remove();
    return ms;
  });

export const scale = {
  'Open a list of 1,440 times': openMinutes,
  'Next month of one: no availability, and 1,000 items': withAndWithout({}, nextMonth),
  'Next month of two: no availability, and 1,000 items': withAndWithout(
    { numberOfMonths: 2 },
    nextMonth,
  ),
  'Hover over an open range: no availability, and 1,000 items': withAndWithout(
    { numberOfMonths: 2, value: '2030-01-05/' },
    hoverEnd,
  ),
  'Assign 1,000 items of availability': assignPrices(1000),
  'Assign 10,000 items of availability': assignPrices(10_000),
  'Hover over an open range, 12 months shown': hover,
  'Complete a one-week range with exclude-disabled': completeRange('2029-12-01'),
  'Complete a 2,000-year range with exclude-disabled': completeRange('0029-12-01'),
  'Mount with 10,000 disabled dates': disabled(10_000),
  'Mount with 100,000 disabled dates': disabled(100_000),
  'Mount with 1,000 selected days': selected(1000),
  'Mount with 10,000 selected days': selected(10_000),
  'Mount 500 closed fields': fields,
};
