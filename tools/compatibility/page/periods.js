// Units, presets and panels.
import { observeValue } from './stored.js';
import {
  attempt,
  click,
  enterText,
  facts,
  inside,
  mount,
  note,
  part,
  PICKER_TAGS,
  show,
  TODAY,
} from './support.js';

const UNITS = {
  week: { values: ['2026-03-11', '2026-W11'], texts: ['2026-W11', 'week 11, 2026', '3/11/2026'] },
  month: { values: ['2026-03-11', '2026-03'], texts: ['03/2026', 'March 2026', '2026-03'] },
  year: { values: ['2026-03-11', '2026'], texts: ['2026', '27'] },
};

const CLICKED = { week: '2026-03-11', month: '2026-05-01', year: '2027-01-01' };

const PRESETS = [
  { label: 'Last 7 days', value: 'today-6/today' },
  { label: 'One day', value: '2026-03-02' },
  { label: 'Too late', value: '2026-03-02/2026-04-20' },
  { label: 'None', value: '' },
];

async function observeUnit(unit, { values, texts }) {
  for (const tag of PICKER_TAGS) {
    for (const value of values) await observeValue(tag, { unit, value, name: 'day' });
    const range = { unit, mode: 'range', value: '2026-03-11/2027-05-20' };
    await observeValue(tag, { ...range, 'start-name': 'from', 'end-name': 'to' });
  }
  await observeValue('day-picker', { unit, mode: 'multiple', value: '2026-03-11 2027-05-20' });

  const picker = await mount('day-picker', { unit, today: TODAY });
  const cell = inside(picker).find(
    (node) => node.localName === 'button' && node.dataset.date === CLICKED[unit],
  );
  await click(cell);
  note(`<day-picker unit="${unit}"> clicking ${CLICKED[unit]}`, {
    value: picker.value,
    parts: ['day', 'period', 'selected'].filter((name) => cell.part.contains(name)),
  });
  for (const text of texts) {
    const field = await mount('day-field', { unit, today: TODAY });
    await enterText(part(field, 'input'), text);
    note(`<day-field unit="${unit}"> typing ${show(text)}`, field.value);
  }
}

async function observePresets(tag) {
  const element = await mount(tag, { mode: 'range', today: TODAY, max: 'today', presets: PRESETS });
  for (const { label, value } of PRESETS) {
    if (tag === 'day-field' && !element.open) await click(part(element, 'trigger'));
    const button = inside(element).find(
      (node) => node.part.contains('preset') && node.textContent.includes(label),
    );
    await click(button);
    note(`<${tag}> clicking the preset ${show(value)}`, element.value);
    if (tag === 'day-picker' && button.part.contains('selected'))
      facts.add(`<${tag}> the preset ${show(value)} has part selected`);
  }
  if (part(element, 'presets')) facts.add(`<${tag}> draws part presets`);
}

async function observePanels() {
  const picker = await mount('day-picker', { captionLayout: 'panels', today: TODAY });
  await click(part(picker, 'caption-button'));
  await click(inside(picker).find((node) => node.dataset.date === '2026-07-01'));
  note('<day-picker> choosing July in a panel', { month: picker.month, value: picker.value });
}

export async function observePeriods() {
  for (const [unit, samples] of Object.entries(UNITS))
    await attempt(`unit ${unit}`, () => observeUnit(unit, samples));
  for (const tag of PICKER_TAGS) await attempt(`<${tag}> presets`, () => observePresets(tag));
  await attempt('panels', observePanels);
}
