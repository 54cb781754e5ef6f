import { attempt, facts, mount, note, show, TODAY } from './support.js';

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
  value: '2026-03-14',
};

/** By default these follow the clock. */
const DATED = ['month', 'nextMonth', 'previousMonth', 'visibleRange'];

async function observeAttribute(tag, { name, fieldName }) {
  const element = await mount(tag, {}, { today: TODAY });
  const text = SAMPLES[name] ?? (element[fieldName] === false ? '' : '2');
  element.setAttribute(name, text);
  const value = element[fieldName];
  note(`<${tag} ${name}=${show(text)}> ${fieldName}`, value);
  element.removeAttribute(name);
  if (name !== 'today' && !DATED.includes(fieldName))
    note(`<${tag}> with ${name} removed, ${fieldName}`, element[fieldName]);

  const other = await mount(tag, {}, { today: TODAY });
  other[fieldName] = name === 'form' ? text : value;
  await other.updateComplete;
  if (other.hasAttribute(name) && (name !== 'today' || other.getAttribute(name) === text))
    note(`<${tag}> reflects ${fieldName} to ${name}`, other.getAttribute(name));
}

/** Defaults, attributes and reflection, for all that the manifest names. */
export async function observeMembers(elements) {
  for (const { tagName: tag, members, attributes } of elements) {
    for (const name of customElements.get(tag).observedAttributes) {
      if (attributes.some((each) => each.name === name)) facts.add(`<${tag}> observes ${name}`);
    }
    const [plain, dated] = [await mount(tag), await mount(tag, { today: TODAY })];
    for (const { kind, name } of members.filter((member) => member.name in plain)) {
      if (kind === 'method') note(`<${tag}> ${name}`, plain[name]);
      else note(`<${tag}> default ${name}`, (DATED.includes(name) ? dated : plain)[name]);
    }
    for (const attribute of attributes)
      await attempt(`<${tag}> ${attribute.name}`, () => observeAttribute(tag, attribute));
  }
}
