// The suites of a form control, run again with inputs of the page's own.
import './use-own-inputs.js';
import '../control/form-data.test.js';
import '../control/validity.test.js';
