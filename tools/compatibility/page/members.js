import { attempt, BOARD_TAGS, facts, mount, note, NOW, show, TODAY } from './support.js';

/** Attribute texts, where `""` (for a flag) or `"2"` would not do. */
const SAMPLES = {
  autocomplete: 'bday',
  calendar: 'persian',
  'caption-layout': 'dropdown-years',
  'disabled-days': 'weekends',
  form: 'form',
  'hidden-days': '2026-03-20',
  locale: 'de',
  max: '2026-04-20',
  min: '2026-02-20',
  mode: 'range',
  modifiers: '{"booked":"2026-03-20"}',
  month: '2026-05',
  numerals: 'arab',
  'time-zone': 'Asia/Tokyo',
  today: '2026-03-05',
  unit: 'month',
  value: '2026-03-14',
  presets: '[{"label":"Today","value":"today"}]',
  'business-hours': '09:00-17:00',
  date: '2026-05-06',
  end: '2026-03-20T12:00',
  'end-time': '18:00',
  events: '[{"id":1,"start":"2026-03-04"}]',
  groups: '[{"id":"a","title":"A"}]',
  'hour-cycle': 'h23',
  markers: '[{"time":"2026-03-04T12:00"}]',
  'max-zoom': '50000',
  'min-zoom': '120',
  now: '2026-03-05T12:00',
  'scroll-time': '08:00',
  snap: '5',
  src: '/events.json',
  start: '2026-02-25T12:00',
  'start-time': '07:00',
  step: '15',
  view: 'week',
  views: 'week day',
  'visible-groups': 'a',
};

/** By default these follow the clock. */
const DATED = ['month', 'nextMonth', 'previousMonth', 'visibleRange', 'date', 'start', 'end'];

/** The attributes that stop an element's clock. */
const clockOf = (tag) => (BOARD_TAGS.includes(tag) ? { today: TODAY, now: NOW } : { today: TODAY });

async function observeAttribute(tag, { name, fieldName }) {
  const clock = clockOf(tag);
  const element = await mount(tag, {}, clock);
  const text = SAMPLES[name] ?? (element[fieldName] === false ? '' : '2');
  element.setAttribute(name, text);
  const value = element[fieldName];
  note(`<${tag} ${name}=${show(text)}> ${fieldName}`, value);
  element.removeAttribute(name);
  if (!(name in clock) && !DATED.includes(fieldName))
    note(`<${tag}> with ${name} removed, ${fieldName}`, element[fieldName]);

  const other = await mount(tag, {}, clock);
  other[fieldName] = name === 'form' ? text : value;
  await other.updateComplete;
  if (other.hasAttribute(name) && (!(name in clock) || other.getAttribute(name) === text))
    note(`<${tag}> reflects ${fieldName} to ${name}`, other.getAttribute(name));
}

/** Defaults, attributes and reflection, for all that the manifest names. */
export async function observeMembers(elements) {
  for (const { tagName: tag, members, attributes } of elements) {
    for (const name of customElements.get(tag).observedAttributes) {
      if (attributes.some((each) => each.name === name)) facts.add(`<${tag}> observes ${name}`);
    }
    const [plain, dated] = [await mount(tag), await mount(tag, clockOf(tag))];
    for (const { kind, name } of members.filter((member) => member.name in plain)) {
      if (kind === 'method') note(`<${tag}> ${name}`, plain[name]);
      else note(`<${tag}> default ${name}`, (DATED.includes(name) ? dated : plain)[name]);
    }
    for (const attribute of attributes.filter(({ fieldName }) => fieldName))
      await attempt(`<${tag}> ${attribute.name}`, () => observeAttribute(tag, attribute));
  }
}
