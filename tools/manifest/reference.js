const code = (text) =>
  text === undefined ? '' : text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
const cell = (text = '') => text.replaceAll('|', '\\|').replace(/\n+/g, ' ');

const parameter = ({ name, type, optional, rest }) =>
  `${rest ? '...' : ''}${name}${optional ? '?' : ''}: ${type.text}`;
const signature = ({ name, parameters }) => `${name}(${parameters.map(parameter).join(', ')})`;

const named = (title, heading, key) => ({
  title,
  headings: [heading, 'Description'],
  rows: (element) => element[key].map(({ name, description }) => [code(name), description]),
});

const SECTIONS = [
  {
    title: 'Properties and attributes',
    headings: ['Property', 'Attribute', 'Type', 'Default', 'Description'],
    rows: ({ members, attributes }) => [
      ...members
        .filter(({ kind }) => kind === 'field')
        .map((field) => [
          code(field.name) + (field.readonly ? ' (read only)' : ''),
          code(field.attribute),
          code(field.type.text),
          code(field.default),
          field.description,
        ]),
      ...attributes
        .filter(({ fieldName }) => !fieldName)
        .map((each) => [
          '',
          code(each.name),
          code(each.type?.text),
          code(each.default),
          each.description,
        ]),
    ],
  },
  {
    title: 'Methods',
    headings: ['Method', 'Returns', 'Description'],
    rows: ({ members }) =>
      members
        .filter(({ kind }) => kind === 'method')
        .map((method) => [
          code(signature(method)),
          code(method.return.type.text),
          method.description,
        ]),
  },
  {
    title: 'Events',
    headings: ['Event', 'Type', 'Description'],
    rows: ({ events }) =>
      events.map((event) => [code(event.name), code(event.type.text), event.description]),
  },
  named('Slots', 'Slot', 'slots'),
  named('Parts', 'Part', 'cssParts'),
  named('States', 'State', 'cssStates'),
  {
    title: 'Custom properties',
    headings: ['Property', 'Default', 'Description'],
    rows: ({ cssProperties }) =>
      cssProperties.map((each) => [code(each.name), code(each.default), each.description]),
  },
];

const line = (cells) => `| ${cells.map(cell).join(' | ')} |`;

function table({ title, headings, rows }, element, base) {
  const inherited = new Set(base ? rows(base).map(line) : []);
  const lines = rows(element)
    .map(line)
    .filter((row) => !inherited.has(row));
  if (lines.length === 0) return [];
  return [`### ${title}`, [line(headings), line(headings.map(() => '---')), ...lines].join('\n')];
}

function chapter(element, base) {
  return [
    `## \`<${element.tagName}>\``,
    element.description,
    base && `It has all that \`<${base.tagName}>\` has. The tables list what it adds or changes.`,
    ...SECTIONS.flatMap((section) => table(section, element, base)),
  ];
}

const isBuiltOn = (element, base) =>
  base.members.every(({ name }) => element.members.some((member) => member.name === name));

/** The reference page, in Markdown. An element that extends the first lists only what it adds. */
export function referenceOf([base, ...others]) {
  return [
    '# Reference',
    '<!-- Written by `npm run manifest`. To change it, edit the JSDoc in src/. -->',
    'Editors and other tools can read the same facts from [`custom-elements.json`](../custom-elements.json).',
    ...chapter(base),
    ...others.flatMap((element) => chapter(element, isBuiltOn(element, base) && base)),
  ]
    .filter(Boolean)
    .join('\n\n');
}
