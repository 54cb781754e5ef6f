import { describe } from 'node:test';
import { bookingSuite } from './booking-suite.js';
import { scheduleSuite } from './schedule-suite.js';
import { useApp } from './visit.js';

describe('Vue, with v-model', () => bookingSuite(useApp('vue'), 'index.html'));

describe('Vue, with a schedule', () => scheduleSuite(useApp('vue')));
