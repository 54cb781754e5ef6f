import { formData, mount, note, PICKER_TAGS, show, TODAY } from './support.js';

const VALUES = {
  single: [
    '',
    '2026-03-14',
    '0001-01-01',
    '9999-12-31',
    '2024-02-29',
    'today+7',
    '2026-03-14T23:30:00-08:00',
    '2026-03-14T00:00:00Z',
  ],
  multiple: ['', '2026-03-14', '2026-03-14 2026-03-16', '2026-03-16,2026-03-14'],
  range: ['', '2026-03-14/2026-03-20', '2026-03-14/2026-03-14', '2026-03-14/'],
  custom: ['2026-03-14', '2026-03-14 2026-03-16', '2026-03-14/2026-03-20'],
};

const FIELD_MODES = ['single', 'range'];

const NAMINGS = [
  { name: 'day' },
  { 'start-name': 'arrive', 'end-name': 'leave' },
  { name: 'day', 'end-name': 'leave' },
];

const MATCHERS = [
  '2026-03-05',
  '2026-03-05 2026-03-07,2026-03-09',
  '2026-03-05/2026-03-08',
  '../2026-03-05',
  '2026-03-12/..',
  'today',
  'today+2 today-1',
  'today/today+2',
  'past',
  'future',
  'weekends',
  'sat sun',
  'Mon,TUE wed thu fri',
];

const FORTNIGHT = Array.from({ length: 14 }, (_, index) => index + 1);

export async function observeValue(tag, attributes) {
  const element = await mount(tag, { today: TODAY }, attributes);
  const markup = Object.entries(attributes).map(([name, text]) => `${name}=${show(text)}`);
  note(`<${tag} ${markup.join(' ')}>`, {
    value: element.value,
    selected: element.selected,
    formData: formData(element.form),
  });
}

async function observeMatcher(text) {
  for (const [modifier, attributes] of Object.entries({
    disabled: { 'disabled-days': text },
    hidden: { 'hidden-days': text },
    booked: { modifiers: JSON.stringify({ booked: text }) },
  })) {
    const element = await mount('day-picker', { today: TODAY }, attributes);
    const days = FORTNIGHT.filter((day) => element.getModifiers(new Date(2026, 2, day))[modifier]);
    note(`Matcher ${show(text)} makes ${modifier}, of 1 to 14 March`, days);
  }
}

/** What an app may have stored: `value` strings, form data and Matcher text. */
export async function observeStored() {
  for (const tag of PICKER_TAGS) {
    for (const mode of tag === 'day-field' ? FIELD_MODES : Object.keys(VALUES)) {
      for (const value of VALUES[mode]) {
        for (const names of mode === 'range' ? NAMINGS : NAMINGS.slice(0, 1))
          await observeValue(tag, { mode, value, ...names });
      }
    }
  }
  for (const text of MATCHERS) await observeMatcher(text);
}
