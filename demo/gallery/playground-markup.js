// A full address, so that the markup works in a file anywhere on this machine.
const DIST = new URL('../../dist', import.meta.url).href;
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

/** A whole page. `scheme` is its colour scheme, such as `dark`. */
export function markupOf(description, scheme) {
  const { tag, attributes } = description;
  const files = [`${tag}.min.js`, ...(attributes.lang ? [`messages/${attributes.lang}.js`] : [])];
  const written = Object.entries(attributes).map(attributeOf);
  const inOneLine = `<${tag} ${written.join(' ')}></${tag}>`;
  return [
    '<!doctype html>',
    '<html lang="en" style="font-family: system-ui">',
    '<meta charset="utf-8" />',
    '<meta name="viewport" content="width=device-width" />',
    `<meta name="color-scheme" content="${scheme}" />`,
    `<title>${labelOf(description)}</title>`,
    "<!-- This is the demo server. For your own site, copy from the package's dist/. -->",
    ...files.map((file) => `<script src="${DIST}/${file}"></script>`),
    '',
    `<p><label for="${attributes.id}">${labelOf(description)}</label></p>`,
    inOneLine.length <= 80 ? inOneLine : `<${tag}\n  ${written.join('\n  ')}\n></${tag}>`,
  ].join('\n');
}
