import { expect } from '@open-wc/testing';
import { click, commitComposition, compose, itWith, press, type } from '../support/input.js';
import { formEntries, listen, part, settled, warningsOf } from '../support/page.js';
import { byId, enter, errorOf, leave, mountField, retype, texts } from './support.js';

describe('typing in a field', () => {
  for (const [locale, typed, value, shown] of [
    ['en-US', '3/4/26', '2026-03-04', '03/04/2026'],
    ['en-GB', '3/4/26', '2026-04-03', '03/04/2026'],
    ['en-US', '2026-03-14', '2026-03-14', '03/14/2026'],
    ['en-US', 'july 4th', '2026-07-04', '07/04/2026'],
    ['de', '14 marz 2026', '2026-03-14', '14.03.2026'],
    ['fa-IR', '1404/8/30', '2025-11-21', '۱۴۰۴/۰۸/۳۰'],
  ]) {
    it(`reads "${typed}" in ${locale}, and shows it as ${shown} on leaving`, async () => {
      const field = await mountField(`locale="${locale}"`);
      await enter(field, typed);
      expect([field.value, ...texts(field), errorOf(field)]).to.eql([value, shown, '']);
    });
  }

  it('updates the value, the validity and the form data with each keystroke', async () => {
    const field = await mountField('min="2026-01-01" max="2026-06-20"');
    const state = () => [field.value, formEntries(field.form)[0][1], field.validity.valid];
    await retype(field, '6/');
    expect(state()).to.eql(['', '', false]);
    await type('2');
    expect(state()).to.eql(['2026-06-02', '2026-06-02', true]);
    await type('5');
    expect(state()).to.eql(['2026-06-25', '2026-06-25', false]);
  });

  it('leaves the text and the caret alone, even if the app renders', async () => {
    const field = await mountField();
    await retype(field, '6/1/26');
    await press('Home', 'ArrowRight', 'ArrowRight');
    field.min = '2026-01-01';
    field.requestUpdate();
    await settled(field);
    await type('2');
    expect([field.value, ...texts(field)]).to.eql(['2026-06-21', '6/21/26']);
    expect(part(field, 'input').selectionStart).to.equal(3);
  });

  for (const property of ['value', 'selected']) {
    it(`keeps the text when the app writes ${property} back after each keystroke`, async () => {
      const field = await mountField('value="2026-01-01"');
      field.addEventListener('input', () => Reflect.set(field, property, field[property]));
      await retype(field, '6/15/2027');
      expect([field.value, ...texts(field)]).to.eql(['2027-06-15', '6/15/2027']);
    });
  }

  it('shows a value that the app sets in the middle of typing', async () => {
    const field = await mountField();
    const events = listen(field, 'change');
    await retype(field, '6/15');
    field.value = '2026-12-25';
    await leave(field);
    expect([field.value, ...texts(field)]).to.eql(['2026-12-25', '12/25/2026']);
    expect(events).to.have.length(0);
  });

  it('takes blank text for no date', async () => {
    const field = await mountField('value="2026-06-15"');
    await enter(field, '  ');
    expect([field.value, ...texts(field), field.validity.valid]).to.eql(['', '', true]);
  });

  it('keeps the day, not the text, when the language changes', async () => {
    const field = await mountField();
    await enter(field, '3/4/2026');
    field.locale = 'de';
    await settled(field);
    expect([field.value, ...texts(field)]).to.eql(['2026-03-04', '04.03.2026']);
  });

  it('keeps a small year through an edit that is undone', async () => {
    const field = await mountField('value="0040-01-13"');
    await click(part(field, 'input'));
    await press('End', 'x', 'Backspace');
    await leave(field);
    expect(field.value).to.equal('0040-01-13');
  });

  it('keeps a small year when the day is edited', async () => {
    const field = await mountField('value="0040-01-13"');
    await click(part(field, 'input'));
    await press('Home', ...Array(5).fill('ArrowRight'), 'Backspace', '4');
    await leave(field);
    expect(field.value).to.equal('0040-01-14');
  });

  it('shows the format as a hint', async () => {
    const field = await mountField();
    expect(part(field, 'hint').innerText).to.equal('MM/DD/YYYY');
    field.locale = 'de';
    await settled(field);
    expect(part(field, 'hint').innerText).to.equal('TT.MM.JJJJ');
  });

  it('passes placeholder and autocomplete to the input', async () => {
    const input = part(await mountField('placeholder="Any day" autocomplete="bday"'), 'input');
    expect([input.placeholder, input.getAttribute('autocomplete')]).to.eql(['Any day', 'bday']);
  });
});

describe('an input method', () => {
  itWith('compose', 'keeps its text until the composition is over', async () => {
    const field = await mountField('locale="ja"');
    const input = part(field, 'input');
    const ends = listen(input, 'compositionend');
    await click(input);
    await compose('２０２６／３／１');
    field.requestUpdate();
    await settled(field);
    await compose('２０２６／３／１４');
    expect([input.value, errorOf(field), ends.length]).to.eql(['２０２６／３／１４', '', 0]);
    await commitComposition('2026年3月14日');
    expect([field.value, input.value]).to.eql(['2026-03-14', '2026年3月14日']);
    await leave(field);
    expect(input.value).to.equal('2026/03/14');
  });

  itWith('compose', 'can compose a whole range in the first input', async () => {
    const field = await mountField('mode="range" locale="ja"');
    await click(part(field, 'start'));
    await compose('2026/3/14～2026/3/20');
    await commitComposition('2026/3/14～2026/3/20');
    await leave(field);
    expect(field.value).to.equal('2026-03-14/2026-03-20');
  });

  itWith('compose', 'is not heard by the listeners of the field', async () => {
    const field = await mountField('locale="ja"');
    const events = listen(
      field,
      'compositionstart',
      'compositionupdate',
      'compositionend',
      'input',
    );
    await click(part(field, 'input'));
    await compose('あ');
    await commitComposition('亜');
    expect(texts(field)).to.eql(['亜']);
    expect(events).to.have.length(0);
  });
});

describe('format and parse', () => {
  const dotted = (date, day) => day.replaceAll('-', '.');
  const undotted = (text) => (/^\d{4}\.\d\d\.\d\d$/.test(text) ? text.replaceAll('.', '-') : null);

  it('writes with Intl options, and still reads the usual forms', async () => {
    const field = await mountField('', { format: { dateStyle: 'long' } });
    await enter(field, '6/15/26');
    expect(texts(field)).to.eql(['June 15, 2026']);
  });

  for (const timeZone of ['America/Los_Angeles', 'Pacific/Kiritimati']) {
    it(`does not let ${timeZone} among the options move the day`, async () => {
      const field = await mountField('value="2026-06-15"', {
        format: { dateStyle: 'long', timeZone },
      });
      expect(texts(field)).to.eql(['June 15, 2026']);
    });
  }

  it('gives a function the local date and the ISO day', async () => {
    const format = (date, day) => `${date.getDate()} at ${date.getHours()}, ${day}`;
    const field = await mountField('value="2026-06-15"', { format });
    expect(texts(field)).to.eql(['15 at 0, 2026-06-15']);
  });

  it('never parses what it wrote, though the year would be misread', async () => {
    const field = await mountField('value="1926-06-15"', { format: { dateStyle: 'short' } });
    const events = listen(field, 'change');
    await click(part(field, 'input'));
    await press('End', '7', 'Backspace');
    await leave(field);
    expect([field.value, ...texts(field), events.length]).to.eql(['1926-06-15', '6/15/26', 0]);
  });

  it('does not parse the start of a range when the end is edited', async () => {
    const field = await mountField('mode="range" value="1926-06-15/1926-06-20"', {
      format: { dateStyle: 'short' },
    });
    await enter(field, '6/25/1926', 'end');
    expect(field.value).to.equal('1926-06-15/1926-06-25');
  });

  it("reads with the app's parser", async () => {
    const field = await mountField('', { format: dotted, parse: undotted });
    await enter(field, '2026.03.04');
    expect([field.value, ...texts(field)]).to.eql(['2026-03-04', '2026.03.04']);
  });

  it('takes a Date from the parser, and an invalid one as a refusal', async () => {
    const parse = (text) => (text === 'xmas' ? new Date(2026, 11, 25, 23, 30) : new Date(NaN));
    const field = await mountField('', { parse });
    await enter(field, 'xmas');
    expect(field.value).to.equal('2026-12-25');
    await enter(field, 'easter');
    expect([field.value, field.validity.badInput]).to.eql(['', true]);
  });

  it("gives its hint and example in the app's form, which the parser can read", async () => {
    const field = await mountField('', { format: dotted, parse: undotted });
    await enter(field, '3/4/2026');
    expect(field.value).to.equal('');
    expect(errorOf(field)).to.match(/^This is not a date\..* 2026\.\d\d\.\d\d/);
    expect(part(field, 'hint').innerText).to.match(/2026\.\d\d\.\d\d/);
  });

  it('writes anew when the format changes', async () => {
    const field = await mountField();
    await enter(field, '6/15/26');
    field.format = dotted;
    await settled(field);
    expect(texts(field)).to.eql(['2026.06.15']);
  });

  it('does not disturb typing when a framework passes a new but equal format', async () => {
    const field = await mountField();
    field.addEventListener('input', () => (field.format = { dateStyle: 'long' }));
    await retype(field, '6/15/26');
    expect(texts(field)).to.eql(['6/15/26']);
    await click(byId('after'));
    expect(texts(field)).to.eql(['June 15, 2026']);
  });
});

describe('a format that reads back as another day', () => {
  const format = (date, iso) => iso.split('-').reverse().join('.');
  const parse = (text) => text.split('.').reverse().join('-');
  for (const [title, properties, count] of [
    ['is warned of', { format }, 1],
    ['is fine with its own parse', { format, parse }, 0],
  ]) {
    it(title, async () => {
      const field = await mountField('value="2026-06-03"', properties);
      const warnings = await warningsOf(() => enter(field, '03.06.2027'));
      expect(warnings.filter((text) => text.includes('Set parse'))).to.have.length(count);
    });
  }
});
