import { expect } from '@open-wc/testing';
import { validate } from '../../src/dates.ts';
import { consoleWarnings, local } from '../time/support.js';

// From a Tuesday to a Friday.
const STAY = '2026-03-10/2026-03-13';
const LIST = '2026-03-10 2026-03-12';
const CHECK_OUT = { excludeDisabled: true, allowDisabledEnd: true };

describe('validate', () => {
  for (const [value, options, error] of [
    ['', undefined],
    [null, null],
    ['', { mode: 'multiple', minCount: 2 }],
    ['', { required: true }, 'required'],
    [[], { required: true }, 'required'],
    ['2026-03-10', { min: '2026-03-10', max: '2026-03-10', required: true }],
    ['2026-03-10', { min: '2026-03-11' }, 'tooEarly'],
    [local('2026-03-10'), { today: '2026-03-01', max: 'today+8' }, 'tooLate'],
    ['2026-03-10', { disabledDays: 'tue' }, 'unavailable'],
    ['2026-03-10', { disabled: { dayOfWeek: 2 } }, 'unavailable'],
    ['2026-03-10', { hiddenDays: 'past', today: '2026-03-11' }, 'unavailable'],
    ['2026-03-10', { disabled: true }],
    ['2026-03-13', { disabledDays: 'weekends', locale: 'he' }, 'unavailable'],
    ['2026-03-13', { disabledDays: 'weekends', locale: 'de' }],
    ['2026-03-09T23:00:00Z', { min: '2026-03-10', timeZone: 'Europe/Berlin' }],
    ['2026-03-09T23:00:00Z', { min: '2026-03-10', timeZone: 'UTC' }, 'tooEarly'],
    [LIST, { minCount: 2, maxCount: 2, disabledDays: 'wed' }],
    [LIST, { minCount: 3 }, 'tooFewDays'],
    [LIST, { maxCount: 1 }, 'tooManyDays'],
    [LIST, { max: '2026-03-11' }, 'tooLate'],
    ['2026-03-10', { mode: 'multiple', minCount: 2 }, 'tooFewDays'],
    ['2026-03-10 2026-03-10', { mode: 'multiple', minCount: 2 }, 'tooFewDays'],
    [STAY, { minNights: 3, maxNights: 3 }],
    [STAY, { minNights: 4 }, 'tooFewNights'],
    [STAY, { maxNights: 2 }, 'tooManyNights'],
    ['2026-03-10/2026-03-10', { maxNights: 0, excludeDisabled: true }],
    ['2026-03-10/', {}, 'endMissing'],
    [{ from: local('2026-03-10') }, { mode: 'range' }, 'endMissing'],
    ['2026-03-13/2026-03-10', {}, 'endBeforeStart'],
    [STAY, { disabledDays: 'wed' }],
    [STAY, { disabledDays: 'wed', excludeDisabled: true }, 'includesUnavailable'],
    [STAY, { disabledDays: 'fri' }, 'unavailable'],
    [STAY, { disabledDays: 'fri', ...CHECK_OUT }],
    [STAY, { disabledDays: 'thu fri', ...CHECK_OUT }, 'unavailable'],
    [STAY, { disabledDays: 'tue', ...CHECK_OUT }, 'unavailable'],
    ['2026-03-10/2026-03-10', { disabledDays: 'tue', ...CHECK_OUT }, 'unavailable'],
    ['0001-01-01/9999-12-31', { disabledDays: '5000-01-01', ...CHECK_OUT }, 'includesUnavailable'],
    [STAY, { mode: 'custom' }],
    [STAY, { mode: 'single' }, 'wrongMode'],
    [STAY, { mode: 'multiple' }, 'wrongMode'],
    [LIST, { mode: 'range' }, 'wrongMode'],
    ['2026-03-10/', { mode: 'single' }, 'wrongMode'],
    ['2026-03-10/', { mode: 'multiple' }, 'wrongMode'],
    ['2026-03-14 10:00', { mode: 'single', min: '2026-03-14', max: '2026-03-14' }],
    ['2026-03-14 10:00', { min: '2026-03-15' }, 'tooEarly'],
    ['2026-03-14 10:00/2026-03-16 09:00', { mode: 'range', minNights: 2, maxNights: 2 }],
    ...['/', '2026-03-14T99:99', '2026-03-14[x]'].map((bad) => [bad, {}, 'notADate']),
    ...['2026-02-30', '14/03/2026', `${LIST} soon`, '2026-03-10/soon', '/2026-03-10', 5, {}].map(
      (bad) => [bad, {}, 'notADate'],
    ),
  ]) {
    it(`finds ${JSON.stringify(value)} ${error ?? 'valid'} under ${JSON.stringify(options)}`, () => {
      const warnings = consoleWarnings(() => {
        expect(validate(value, options)).to.deep.equal(error && { error });
      });
      expect(warnings).to.deep.equal([]);
    });
  }

  it('asks a function', () => {
    const disabled = (_, day) => day === '2026-03-12';
    expect(validate(STAY, { disabled })).to.equal(undefined);
    expect(validate(STAY, { disabled, excludeDisabled: true })).to.deep.equal({
      error: 'includesUnavailable',
    });
  });

  it('warns once of a bad option, and goes on with the others', () => {
    const warnings = consoleWarnings(() => {
      expect(validate(STAY, { min: 2, maxNights: 2 })).to.deep.equal({ error: 'tooManyNights' });
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('min: 2').and.include('min-nights');
  });
});

describe('validate with strict', () => {
  const errorOf = (value, options) => validate(value, { ...options, strict: true })?.error;

  it('accepts values and form data as the elements give them', () => {
    for (const [mode, ...values] of [
      ['single', '2026-03-10', '', null],
      ['multiple', LIST, LIST.split(' '), '2026-03-10', ['2026-03-10'], []],
      [
        'range',
        STAY,
        { from: '2026-03-10', to: '2026-03-13' },
        { from: '', to: '' },
        { from: null, to: null },
      ],
    ]) {
      for (const value of values) expect(errorOf(value, { mode }), `${value}`).to.equal(undefined);
    }
  });

  it('still applies the rules, which may be any day input', () => {
    expect(errorOf('2026-03-10', { today: local('2026-03-10'), min: 'today+1' })).to.equal(
      'tooEarly',
    );
    expect(errorOf({ from: '2026-03-10', to: '' })).to.equal('endMissing');
    expect(errorOf('2026-03-13/2026-03-10')).to.equal('endBeforeStart');
    expect(errorOf('', { required: true })).to.equal('required');
    expect(errorOf(['2026-03-10'], { mode: 'single' })).to.equal('wrongMode');
  });

  for (const value of [
    'today',
    'today/today+1',
    '2026-03-10T10:00:00Z',
    '2026-03-10[u-ca=hebrew]',
    '2026-03-10\n',
    ' ',
    '2026-03-10 / 2026-03-13',
    '2026-03-10,2026-03-12',
    '2026-03-10 2026-03-10',
    ['2026-03-10', '2026-03-10'],
    ['2026-03-12', '2026-03-10'],
    ['2026-03-10', ''],
    { from: '2026-03-10', to: 'today+9999' },
    { from: local('2026-03-10'), to: '2026-03-13' },
    local('2026-03-10'),
    1773446400000,
  ]) {
    it(`refuses ${JSON.stringify(value)}, which is valid without it`, () => {
      expect(validate(value)).to.equal(undefined);
      expect(errorOf(value)).to.equal('notADate');
    });
  }
});
