import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { root } from '../../tools/root.js';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));

const proseOf = (page) => readFileSync(join(root, page), 'utf8').replace(/^```.*?^```$/gms, '');

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

/** The links and pictures of a page that lead into the repository. */
const linksOf = (page) =>
  [...proseOf(page).matchAll(/(?:\]\(|<img src=")(?!\w+:)([^)"#]*)#?([^)"]*)/g)].map(
    ([, path, anchor]) => ({ page, target: path ? join(dirname(page), path) : page, anchor }),
  );

it("the manual's links lead to files and headings that exist", () => {
  const broken = pages
    .flatMap(linksOf)
    .filter(
      ({ target, anchor }) =>
        !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor)),
    )
    .map(({ page, target, anchor }) => `${page}: ${target}#${anchor}`);
  assert.deepEqual(broken, []);
});

it('the README links to every page of the manual', () => {
  const linked = linksOf('README.md').map(({ target }) => target);
  assert.deepEqual(
    pages.filter((page) => page !== 'README.md' && !linked.includes(join(page))),
    [],
  );
});
