import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { root } from '../../tools/root.js';
import { errorsInSnippets } from '../frameworks/snippets.js';

// Each framework's page is compiled in that framework's app. The architecture page quotes the source.
// The tutorial is plain JavaScript, and tutorial.test.js runs it.
const ELSEWHERE = /^(react|vue|svelte|angular|architecture|tutorial)\.md$/;

it("the manual's TypeScript compiles", () => {
  const pages = readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md') && !ELSEWHERE.test(name))
    .map((name) => `docs/${name}`);
  assert.deepEqual(errorsInSnippets(['README.md', ...pages], root, 'manual'), []);
});
