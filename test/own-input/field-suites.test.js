// The suites of the built-in input, run again on inputs of the page's own.
import './use-own-inputs.js';
import '../field/errors.test.js';
import '../field/events.test.js';
import '../field/range.test.js';
import '../field/typing.test.js';
