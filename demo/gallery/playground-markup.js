const DIST = 'node_modules/day-picker-element/dist';
const RIGHT_TO_LEFT = ['ar', 'fa', 'he'];

const escape = (text) => text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

const PRESETS = {
  range: [
    { label: 'Last 7 days', value: 'today-6/today' },
    { label: 'Next 3 months', value: 'today/today+3m' },
  ],
  other: [
    { label: 'Today', value: 'today' },
    { label: 'In a year', value: 'today+1y' },
  ],
};

/** Only the full scripts can drag a range. */
const needsFull = (attributes) =>
  attributes.mode === 'range' ||
  attributes['caption-layout'] === 'panels' ||
  ['unit', 'presets', 'broadcast-calendar'].some((name) => name in attributes);

function attributeOf([name, value]) {
  if (value === true) return name;
  return name === 'presets' ? `${name}='${value}'` : `${name}="${escape(value)}"`;
}

/** The element that the chosen options stand for. */
export function describe({ tag, accent, ...attributes }) {
  if (RIGHT_TO_LEFT.includes(attributes.lang)) attributes.dir = 'rtl';
  if (attributes.presets)
    attributes.presets = JSON.stringify(PRESETS[attributes.mode] ?? PRESETS.other);
  if (accent) attributes.style = `--day-picker-accent: ${accent}`;
  return { tag, attributes: { id: 'date', name: 'date', ...attributes } };
}

export const labelOf = ({ attributes }) => (attributes.mode ? 'Dates' : 'Date');

export function markupOf(description) {
  const { tag, attributes } = description;
  const script = `${tag}${needsFull(attributes) ? '.full' : ''}.min.js`;
  const files = [script, ...(attributes.lang ? [`messages/${attributes.lang}.js`] : [])];
  const written = Object.entries(attributes).map(attributeOf);
  const inOneLine = `<${tag} ${written.join(' ')}></${tag}>`;
  return [
    ...files.map((file) => `<script src="${DIST}/${file}"></script>`),
    '',
    `<label for="${attributes.id}">${labelOf(description)}</label>`,
    inOneLine.length <= 80 ? inOneLine : `<${tag}\n  ${written.join('\n  ')}\n></${tag}>`,
  ].join('\n');
}
