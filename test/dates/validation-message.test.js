import { expect } from '@open-wc/testing';
import { validate, validationMessage } from '../../src/dates.ts';
import '../../src/messages/de.ts';
import { consoleWarnings } from '../time/support.js';

const STAY = { mode: 'range', locale: 'en-US', minNights: 2 };
const availability = [{ days: '2027-06-08', disabled: true, label: 'sold out' }];

describe('validationMessage', () => {
  for (const [value, options, message] of [
    ['2027-06-01/2027-06-03', {}, ''],
    ['2027-06-01/2027-06-02', {}, 'Choose at least 2 nights.'],
    ['2027-06-01/2027-06-02', { locale: 'de' }, 'Wählen Sie mindestens 2 Nächte.'],
    ['2027-06-01/2027-06-02', { messages: { tooFewNights: 'Stay {count}' } }, 'Stay 2'],
    ['2027-06-08/2027-06-12', { availability }, 'June 8, 2027 is not available (sold out).'],
    [
      '2027-06-08/2027-06-12',
      { availability: JSON.stringify(availability) },
      'June 8, 2027 is not available (sold out).',
    ],
    ['soon', {}, 'This is not a date.'],
    // Icelandic has no pack, and an invalid value must never get an empty sentence.
    ['', { required: true, locale: 'is' }, 'Choose a date.'],
  ]) {
    it(`gives "${message}" for "${value}" with ${Object.keys(options)}`, () => {
      expect(validationMessage(value, { ...STAY, ...options })).to.equal(message);
    });
  }
});

describe('validate', () => {
  it('takes an uploaded file for no date', () => {
    expect(validate(new File([], 'stay'), STAY)).to.eql({ error: 'notADate' });
  });

  it('warns that it does not call an availability function', () => {
    const warnings = consoleWarnings(() => validate('', { availability: () => [] }));
    expect(warnings.join()).to.include('Pass the list');
  });
});
