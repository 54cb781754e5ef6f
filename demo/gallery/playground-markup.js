const DIST = 'node_modules/day-picker-element/dist';
const RIGHT_TO_LEFT = ['ar', 'fa', 'he'];

const escape = (text) => text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The element that the chosen options stand for. */
export function describe({ tag, accent, ...attributes }) {
  if (RIGHT_TO_LEFT.includes(attributes.lang)) attributes.dir = 'rtl';
  if (accent) attributes.style = `--day-picker-accent: ${accent}`;
  return { tag, attributes: { id: 'date', name: 'date', ...attributes } };
}

export const labelOf = ({ attributes }) => (attributes.mode ? 'Dates' : 'Date');

export function markupOf(description) {
  const { tag, attributes } = description;
  const files = [`${tag}.min.js`, ...(attributes.lang ? [`messages/${attributes.lang}.js`] : [])];
  const written = Object.entries(attributes).map(([name, value]) =>
    value === true ? name : `${name}="${escape(value)}"`,
  );
  const inOneLine = `<${tag} ${written.join(' ')}></${tag}>`;
  return [
    ...files.map((file) => `<script src="${DIST}/${file}"></script>`),
    '',
    `<label for="${attributes.id}">${labelOf(description)}</label>`,
    inOneLine.length <= 80 ? inOneLine : `<${tag}\n  ${written.join('\n  ')}\n></${tag}>`,
  ].join('\n');
}
