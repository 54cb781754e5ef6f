import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { captions, daysWith, listen, part, settled, warningsOf } from '../support/page.js';
import { flagsOf, nameOf, pick, picker, pressOn, set } from './support.js';

describe('value and selected', () => {
  it('are "" and undefined while nothing is selected', async () => {
    for (const mode of ['single', 'multiple', 'range', 'custom']) {
      const element = await picker(`mode="${mode}"`);
      expect([element.value, element.selected], mode).to.eql(['', undefined]);
      expect(daysWith(element, 'selected'), mode).to.eql([]);
    }
  });

  const shapes = [
    ['single', '2026-06-10', new Date(2026, 5, 10), ['2026-06-10']],
    [
      'multiple',
      '2026-06-10 2026-06-12',
      [new Date(2026, 5, 10), new Date(2026, 5, 12)],
      ['2026-06-10', '2026-06-12'],
    ],
    [
      'range',
      '2026-06-10/2026-06-12',
      { from: new Date(2026, 5, 10), to: new Date(2026, 5, 12) },
      ['2026-06-10', '2026-06-11', '2026-06-12'],
    ],
  ];
  for (const [shape, value, selected, days] of shapes) {
    for (const mode of [shape, 'custom']) {
      it(`agree at once on a ${shape} value in ${mode} mode`, async () => {
        const element = await picker(`mode="${mode}"`);
        element.value = value;
        expect(element.selected).to.eql(selected);
        element.value = '';
        element.selected = selected;
        expect(element.value).to.equal(value);
        expect(daysWith(await settled(element), 'selected')).to.eql(days);
      });
    }

    it(`keep a ${shape} value that is set before the mode`, async () => {
      const element = await picker('', { value, mode: shape });
      expect(element.value).to.equal(value);
      expect(daysWith(element, 'selected')).to.eql(days);
    });
  }

  it('write an open range with a trailing slash', async () => {
    const element = await picker('mode="range"', { selected: { from: '2026-06-10' } });
    expect(element.value).to.equal('2026-06-10/');
    expect(element.selected.from).to.eql(new Date(2026, 5, 10));
    expect(element.selected.to).to.equal(undefined);
  });

  it('sort several days, and drop repeats', async () => {
    const element = await picker('mode="multiple"');
    element.selected = ['2026-06-12', new Date(2026, 5, 10), '2026-06-12'];
    expect(element.value).to.equal('2026-06-10 2026-06-12');
  });

  it('take every day input', async () => {
    const element = await picker();
    const frame = element.parentNode.appendChild(document.createElement('iframe'));
    for (const [input, value] of [
      [new Date(2026, 5, 10, 23, 59), '2026-06-10'],
      [new frame.contentWindow.Date(2026, 5, 11), '2026-06-11'],
      ['today', '2026-06-17'],
      ['today+14', '2026-07-01'],
      ['today-17', '2026-05-31'],
      ['2026-06-12T23:30:00-08:00', '2026-06-12'],
      ['2026-06-13T00:00:00.000Z', '2026-06-13'],
    ]) {
      element.selected = input;
      expect(element.value, String(input)).to.equal(value);
    }
  });

  it('read a stored local midnight in time-zone, and say so', async () => {
    const element = await picker('time-zone="Europe/Berlin"');
    const warnings = await warningsOf(() => set(element, { value: '2026-06-09T22:00:00.000Z' }));
    expect(element.value).to.equal('2026-06-10');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('2026-06-10');
  });

  it('hand out fresh Dates, and keep no hold on those given', async () => {
    const given = new Date(2026, 5, 10);
    const element = await picker('', { selected: given });
    given.setDate(20);
    element.selected.setDate(21);
    await set(element, { required: true });
    expect(element.selected).to.eql(new Date(2026, 5, 10));
    expect(element.value).to.equal('2026-06-10');
  });

  for (const property of ['value', 'selected']) {
    for (const nothing of [null, undefined]) {
      it(`are cleared by ${property} = ${nothing}`, async () => {
        const element = await picker('value="2026-06-10"');
        await set(element, { [property]: nothing });
        expect([element.value, element.selected]).to.eql(['', undefined]);
        expect(daysWith(element, 'selected')).to.eql([]);
      });
    }
  }

  it('take properties that were set before the element was upgraded', async () => {
    const page = (await picker()).parentNode;
    const early = document.implementation.createHTMLDocument().createElement('day-picker');
    Object.assign(early, {
      value: '2026-06-10/2026-06-12',
      mode: 'range',
      today: '2026-06-17',
      numberOfMonths: 2,
      disabled: { dayOfWeek: [0] },
      month: '2026-05',
    });
    page.append(early);
    expect(early.value).to.equal('2026-06-10/2026-06-12');
    await settled(early);
    expect(captions(early)).to.eql(['May 2026', 'June 2026']);
    expect(daysWith(early, 'disabled')).to.include('2026-06-14').and.not.include('2026-06-15');
    await pick(early, '2026-06-15');
    expect(early.value).to.equal('2026-06-15/');
  });

  it('reflect defaultValue to the attribute, and never value', async () => {
    const element = await picker('value="2026-06-10"');
    await pick(element, '2026-06-12');
    await set(element, { value: '2026-06-13' });
    expect([element.getAttribute('value'), element.defaultValue]).to.eql([
      '2026-06-10',
      '2026-06-10',
    ]);
    element.defaultValue = '2026-06-20';
    expect([element.getAttribute('value'), element.value]).to.eql(['2026-06-20', '2026-06-13']);
  });

  it('ignore the time of day against max', async () => {
    const element = await picker('max="2018-01-31"', { selected: new Date(2018, 0, 31, 12, 43) });
    expect(element.value).to.equal('2018-01-31');
    expect(flagsOf(element)).to.eql(['valid']);
  });

  it('keep year 40 as year 40', async () => {
    const element = await picker('value="0040-01-13"');
    expect(element.selected.getFullYear()).to.equal(40);
    expect(captions(element)).to.eql(['January 40']);
    expect(nameOf(element, '0040-01-13')).to.equal('Friday, January 13, 40, selected');
    await pick(element, '0040-01-14');
    expect(element.value).to.equal('0040-01-14');
  });

  it('show the first day of a value of another shape, with a warning', async () => {
    const element = await picker();
    const warnings = await warningsOf(() => set(element, { value: '2026-06-10/2026-06-12' }));
    expect(daysWith(element, 'selected')).to.eql(['2026-06-10']);
    expect(warnings).to.have.length(1);
  });
});

describe('a framework that writes back what it reads', () => {
  for (const property of ['value', 'selected']) {
    it(`does not move the view with ${property}`, async () => {
      const element = await picker('value="2026-06-10"');
      await click(part(element, 'next'));
      await set(element, { [property]: element[property] });
      expect(captions(element)).to.eql(['July 2026']);
    });

    it(`leaves an open range to be completed or abandoned, with ${property}`, async () => {
      const element = await picker('mode="range" value="2026-06-01/2026-06-03"');
      element.addEventListener('select', ({ detail }) => (element[property] = detail[property]));
      const events = listen(element, 'change');
      await pick(element, '2026-06-10');
      await pressOn(element, '2026-06-10', 'Escape');
      expect(element.value).to.equal('2026-06-01/2026-06-03');
      events.length = 0;
      await pick(element, '2026-06-10', '2026-06-12');
      expect(element.value).to.equal('2026-06-10/2026-06-12');
      expect(events).to.have.length(1);
    });
  }
});

describe('a value that breaks a rule', () => {
  for (const [attributes, value, flag] of [
    ['mode="range"', '2026-06-10/', 'valueMissing'],
    ['min="2026-06-11"', '2026-06-10', 'rangeUnderflow'],
    ['max="2026-06-09"', '2026-06-10', 'rangeOverflow'],
    ['disabled-days="wed"', '2026-06-10', 'badInput'],
    ['mode="multiple" min-count="2"', '2026-06-10', 'tooShort'],
    ['mode="multiple" max-count="1"', '2026-06-10 2026-06-11', 'tooLong'],
    ['mode="range" min-nights="3"', '2026-06-10/2026-06-12', 'tooShort'],
    ['mode="range" max-nights="1"', '2026-06-10/2026-06-12', 'tooLong'],
    [
      'mode="range" exclude-disabled disabled-days="2026-06-10"',
      '2026-06-08/2026-06-12',
      'badInput',
    ],
  ]) {
    it(`is kept, shown and ${flag} with ${attributes}`, async () => {
      const element = await picker(attributes);
      element.value = value;
      expect(flagsOf(element)).to.eql([flag]);
      await settled(element);
      expect(element.value).to.equal(value);
      expect(daysWith(element, 'selected')).to.include('2026-06-10');
    });
  }

  it('is kept and invalid when it is a reversed range', async () => {
    const element = await picker('mode="range"', { value: '2026-06-12/2026-06-10' });
    expect(element.value).to.equal('2026-06-12/2026-06-10');
    expect(element.validity.valid).to.equal(false);
  });
});

describe('host states', () => {
  const statesOf = (element) =>
    ['empty', 'open-range', 'user-invalid'].filter((name) => element.matches(`:state(${name})`));

  it('follow a range from empty to complete', async () => {
    const element = await picker('mode="range"');
    expect(statesOf(element)).to.eql(['empty']);
    await pick(element, '2026-06-10');
    expect(statesOf(element)).to.include('open-range').and.not.include('empty');
    await pick(element, '2026-06-12');
    expect(statesOf(element)).to.eql([]);
    await set(element, { value: '' });
    expect(statesOf(element)).to.eql(['empty']);
  });

  it('are user-invalid only once the user has made a change', async () => {
    const element = await picker('mode="multiple" min-count="3" value="2026-06-10"');
    expect(statesOf(element)).to.eql([]);
    await pick(element, '2026-06-11');
    expect(statesOf(element)).to.eql(['user-invalid']);
    await pick(element, '2026-06-12');
    expect(statesOf(element)).to.eql([]);
  });
});
