// Writes the recipes of docs/own-input.md as pages, for the tests to load in a frame.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'tailwindcss';
import { root } from '../../tools/root.js';

const folder = join(root, 'test/hosts');
const manual = readFileSync(join(root, 'docs/own-input.md'), 'utf8');

const recipeOf = (title) =>
  new RegExp(`## ${title}\n.*?\`\`\`html\n(.*?)\`\`\``, 's').exec(manual)[1];

const write = (name, text) => writeFileSync(join(folder, 'dist', name), text);

const writePage = (name, head, body) =>
  write(
    `${name}.html`,
    `<!doctype html><html lang="en-US"><head><meta charset="utf-8"><title>${name}</title>
    <script type="module" src="/src/field.ts"></script>${head}</head><body>${body}</body></html>`,
  );

async function tailwindFor(markup) {
  const read = (name) => readFileSync(join(folder, 'node_modules/tailwindcss', name), 'utf8');
  const classes = [...markup.matchAll(/class="(.*?)"/g)].flatMap(([, names]) => names.split(' '));
  return (await compile(read('index.css'))).build(classes);
}

export async function writeRecipes() {
  const bootstrap =
    '<link rel="stylesheet" href="../node_modules/bootstrap/dist/css/bootstrap.min.css">';
  writePage(
    'bootstrap',
    bootstrap,
    `<form>${recipeOf('Bootstrap')}<input id="native" class="form-control"></form>`,
  );
  writePage(
    'tailwind',
    `<style>${await tailwindFor(recipeOf('Tailwind'))}</style>`,
    `<form>${recipeOf('Tailwind')}</form>`,
  );

  const [meta, ...form] = recipeOf('Turbo').split('\n');
  const turbo = `${meta}<script type="module" src="../node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js"></script>`;
  writePage('turbo', turbo, `<a id="away" href="turbo-away.html">Away</a>${form.join('\n')}`);
  writePage('turbo-away', turbo, '<p id="elsewhere">Elsewhere</p>');

  const htmx = '<script src="../node_modules/htmx.org/dist/htmx.min.js"></script>';
  writePage(
    'htmx',
    htmx,
    `<a id="away" hx-boost="true" href="htmx-away.html">Away</a>${recipeOf('htmx')}`,
  );
  writePage('htmx-away', htmx, '<p id="elsewhere">Elsewhere</p>');
  write('quote.html', '€90');
  write('input.html', '<input id="due" name="due" type="date" value="2027-06-01">');
}
