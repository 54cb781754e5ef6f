import { describe } from 'node:test';
import { bookingSuite } from './booking-suite.js';
import { useApp } from './visit.js';

describe('Vue, with v-model', () => bookingSuite(useApp('vue'), 'index.html'));
