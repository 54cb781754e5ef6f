// Runs in the page: how our elements bear large inputs.
import { everyOtherDay, newBox, repeat, rest, time } from '../timing.js';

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

export const scale = {
  'Hover over an open range, 12 months shown': hover,
  'Complete a one-week range with exclude-disabled': completeRange('2029-12-01'),
  'Complete a 2,000-year range with exclude-disabled': completeRange('0029-12-01'),
  'Mount with 10,000 disabled dates': disabled(10_000),
  'Mount with 100,000 disabled dates': disabled(100_000),
  'Mount with 1,000 selected days': selected(1000),
  'Mount with 10,000 selected days': selected(10_000),
  'Mount 500 closed fields': fields,
};
