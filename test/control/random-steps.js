// The steps of a random run. Each is plain data, so that a failing run can be read and replayed.
import fc from 'fast-check';
import { parts } from '../support/page.js';

export const isoOf = (offset) =>
  new Date(Date.UTC(2026, 5, 1 + offset)).toISOString().split('T')[0];

const nearDay = fc.integer({ min: -10, max: 45 }).map(isoOf);
const orNothing = (arbitrary) => fc.option(arbitrary, { freq: 3 });
const count = (min, max) => orNothing(fc.integer({ min, max }));
const oneOf = fc.constantFrom;
const someDays = fc
  .array(fc.oneof(nearDay, oneOf('weekends', 'wed', '2026-06-08/2026-06-12')), { maxLength: 3 })
  .map((items) => items.join(' '));

const RULES = {
  unit: oneOf('day', 'day', 'week', 'month', 'year'),
  broadcastCalendar: oneOf(false, false, true),
  required: fc.boolean(),
  min: orNothing(fc.integer({ min: -40, max: 10 }).map(isoOf)),
  max: orNothing(fc.integer({ min: 24, max: 90 }).map(isoOf)),
  minCount: count(0, 2),
  maxCount: count(2, 4),
  minNights: count(0, 3),
  maxNights: count(3, 12),
  excludeDisabled: fc.boolean(),
  allowDisabledEnd: fc.boolean(),
  extendRange: fc.boolean(),
  disabledDays: someDays,
  hiddenDays: someDays,
};

const VIEW = {
  numberOfMonths: count(1, 2),
  pagedNavigation: fc.boolean(),
  reverseMonths: fc.boolean(),
  showOutsideDays: fc.boolean(),
  showWeekNumber: fc.boolean(),
  fixedWeeks: fc.boolean(),
  hideNavigation: fc.boolean(),
  captionLayout: oneOf('label', 'dropdown-months', 'panels', 'panels'),
  weekStartsOn: count(0, 6),
  calendar: oneOf('gregory', 'persian', 'hebrew'),
  dir: oneOf('ltr', 'rtl'),
  month: nearDay,
  presets: fc.array(
    fc.record({ label: oneOf('Preset'), value: fc.oneof(nearDay, oneOf('today-6/today', '')) }),
    { maxLength: 3 },
  ),
};

export const settings = fc.record({ ...RULES, ...VIEW }, { requiredKeys: [] });

const change = (arbitraries) =>
  fc.oneof(...Object.entries(arbitraries).map(([name, value]) => fc.record({ [name]: value })));

const MOVES = 'ArrowLeft ArrowRight ArrowUp ArrowDown Home End PageUp PageDown'.split(' ');

export const stepsFor = (modes) =>
  fc.array(
    fc.oneof(
      { weight: 6, arbitrary: fc.record({ click: fc.nat(40) }) },
      {
        weight: 4,
        arbitrary: fc.record({ key: oneOf(...MOVES), shiftKey: oneOf(false, false, true) }),
      },
      fc.record({ key: oneOf('Enter', 'Escape') }),
      fc.record({ page: oneOf('previous', 'next') }),
      { weight: 2, arbitrary: fc.record({ press: oneOf('caption-button', 'preset') }) },
      { weight: 3, arbitrary: fc.record({ drag: fc.tuple(fc.nat(40), fc.nat(40)) }) },
      { weight: 2, arbitrary: fc.record({ set: change(RULES) }) },
      { weight: 2, arbitrary: fc.record({ set: change(VIEW) }) },
      fc.record({ set: change({ mode: oneOf(...modes), value: orNothing(nearDay) }) }),
      fc.record({ app: oneOf('move', 'reset') }),
    ),
    { minLength: 15, maxLength: 30 },
  );

function activate(button) {
  button?.focus();
  button?.click();
}

export const cellsOf = (control) => [...parts(control, 'day'), ...parts(control, 'period')];

function point(type, button) {
  button.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = button.getBoundingClientRect();
  const place = { clientX: x + width / 2, clientY: y + height / 2 };
  const mouse = { pointerType: 'mouse', isPrimary: true, buttons: type === 'pointerup' ? 0 : 1 };
  button.dispatchEvent(
    new PointerEvent(type, { ...place, ...mouse, bubbles: true, composed: true }),
  );
}

function dragBetween(from, to) {
  if (!from) return;
  point('pointerdown', from);
  point('pointermove', to);
  point('pointerup', to);
}

/** Events are made here and not sent by the driver, which would take minutes for as many steps. */
export function take({ click, key, shiftKey, page, press, drag, set, app }, control) {
  const days = cellsOf(control);
  const active = control.shadowRoot.activeElement;
  if (click !== undefined) activate(days[click % days.length]);
  else if (drag) dragBetween(...drag.map((index) => days[index % days.length]));
  else if (page ?? press) activate(parts(control, page ?? press)[0]);
  else if (set) Object.assign(control, set);
  else if (app === 'reset') control.form.reset();
  else if (app === 'move') control.form.appendChild(document.createElement('p')).append(control);
  else if (key === 'Enter') activate(days.find((button) => button === active));
  else {
    const options = { key, shiftKey, bubbles: true, cancelable: true, composed: true };
    active?.dispatchEvent(new KeyboardEvent('keydown', options));
  }
}
