import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { validate } from '../../dist/dates.js';
import { DayField, DayPicker } from '../../dist/react.js';

const textsOf = (name, markup) =>
  [...markup.matchAll(new RegExp(`<input[^>]* ${name}="([^"]*)"`, 'g'))].map(([, text]) => text);

describe('React on a server, with a unit', () => {
  it('writes the days that the element will submit, within bounds that allow them', () => {
    const props = { unit: 'month', name: 'due', min: '2027-03-15', max: '2027-11' };
    const markup = renderToString(createElement(DayField, { ...props, defaultValue: '2027-03' }));
    assert.match(markup, /<day-field[^>]* unit="month"/);
    assert.deepEqual(
      ['value', 'min', 'max'].flatMap((name) => textsOf(name, markup)),
      ['2027-03-01', '2027-03-01', '2027-11-30'],
    );
  });

  it('writes whole weeks for a range, which the server then accepts', () => {
    const rules = { unit: 'week', mode: 'range', isoWeek: true };
    const markup = renderToString(
      createElement(DayPicker, {
        ...rules,
        startName: 'from',
        endName: 'to',
        defaultValue: '2027-03-10/2027-W11',
      }),
    );
    const [from, to] = textsOf('value', markup);
    assert.deepEqual([from, to], ['2027-03-08', '2027-03-21']);
    assert.equal(validate({ from, to }, { ...rules, strict: true }), undefined);
  });
});
