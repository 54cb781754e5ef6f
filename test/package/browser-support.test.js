import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import ts from 'typescript';
import { browsersNamedIn, lacking } from '../../tools/browser-support/data.js';
import { featuresUsedIn } from '../../tools/browser-support/source.js';
import { root } from '../../tools/root.js';

const browsers = browsersNamedIn('It needs Chrome 125, Firefox 126 or Safari 17.5.');

const css = (text) => `css\`${text}\``;

const TOO_NEW = [
  [css('a { text-decoration: underline 2px }'), 'text-decoration.includes_thickness'],
  [css('a { text-decoration: underline dotted }'), 'text-decoration.includes_color-and-style'],
  [css('a { color: ${"red"}; anchor-name: --a }'), 'anchor-name'],
  [css('a { ${""} text-wrap: pretty }'), 'text-wrap.pretty'],
  [css('a { --b: lch(from red l c h) }'), 'lch.relative_syntax'],
  [css('a { width: calc-size(auto, size) }'), 'calc-size'],
  [css('a:open { top: 0 }'), 'selectors.open'],
  [css('@starting-style { a { top: 0 } }'), 'starting-style'],
  [css('@media (prefers-reduced-transparency) { a { top: 0 } }'), 'prefers-reduced-transparency'],
  [css('@supports not (anchor-name: --a) { a { anchor-name: --a } }'), 'anchor-name'],
  ['html`<button commandfor=${"a"}></button>`', 'commandfor'],
  ['html`<div popover @click=${0}></div>`', 'HTMLElement.popover'],
  ['new Set().union(new Set())', 'Set.union'],
  ['Promise.try(() => 0)', 'Promise.try'],
  ['[1].values().map(String)', 'Iterator.map'],
  ['URL.parse("a")', 'URL.parse_static'],
  ['requestIdleCallback(() => 0)', 'requestIdleCallback'],
  ['new Intl.DurationFormat()', 'Intl.DurationFormat'],
  ['(new (class extends HTMLElement {})()).moveBefore', 'moveBefore'],
  ['const { startViewTransition } = document', 'startViewTransition'],
  ['document.body.focus({ focusVisible: true })', 'options_focusVisible_parameter'],
  ['document.body.addEventListener("scrollend", () => 0)', 'scrollend_event'],
  ['document.body.matches(":open")', 'selectors.open'],
];

const SUPPORTED = [
  css('a { text-decoration: underline; text-decoration-thickness: 2px }'),
  css('@supports (anchor-name: --a) { a { anchor-name: --a } }'),
  '[1].toSorted().at(0)',
  '({ union: 1 }).union',
];

describe('the check of browser support', () => {
  const folder = mkdtempSync(join(tmpdir(), 'day-picker-'));
  after(() => rmSync(folder, { recursive: true }));
  const lines = [...TOO_NEW.map(([code]) => code), ...SUPPORTED];
  const file = join(folder, 'sample.ts');
  writeFileSync(file, lines.join(';\n'));
  const uses = featuresUsedIn(ts.createProgram([file], { target: ts.ScriptTarget.ESNext }));

  const missingIn = (code) =>
    uses
      .filter(({ line }) => lines[line - 1] === code)
      .map(({ feature }) => feature)
      .filter((feature) => lacking(feature, browsers).length > 0);

  for (const [code, name] of TOO_NEW) {
    it(`finds ${name} in ${code}`, () => {
      assert.ok(missingIn(code).some((feature) => feature.endsWith(`.${name}`)));
    });
  }
  for (const code of SUPPORTED) it(`passes ${code}`, () => assert.deepEqual(missingIn(code), []));

  it('finds what the README needs in the browsers that it names', () => {
    const named = browsersNamedIn(readFileSync(join(root, 'README.md'), 'utf8'));
    for (const feature of [
      'api.ElementInternals',
      'html.global_attributes.popover',
      'css.selectors.state',
      'css.types.color.light-dark',
    ])
      assert.deepEqual(lacking(feature, named), []);
  });
});
