import { describe } from 'node:test';
import { bookingSuite } from './booking-suite.js';
import { unreadableTextSuite } from './unreadable-text-suite.js';
import { itCompilesTheManual } from './snippets.js';
import { timesSuite } from './times-suite.js';
import { userOf } from './user.js';
import { useApp } from './visit.js';

describe('Svelte', () => {
  const visit = useApp('svelte');
  describe('a booking', () => bookingSuite(visit, 'index.html'));
  unreadableTextSuite(visit, 'index.html');
});

itCompilesTheManual('svelte');

describe('Svelte, with times', () => {
  const visit = useApp('svelte');
  timesSuite(async () => userOf(await visit('index.html?times')));
});
