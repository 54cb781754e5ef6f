import { expect, fixture } from '@open-wc/testing';
import { enGB, faIR } from 'date-fns/locale';
import { enter, errorOf, mountField, open, texts } from '../field/support.js';
import { click, press } from '../support/input.js';
import {
  captions,
  day,
  daysWith,
  focusedDay,
  mount,
  part,
  parts,
  settled,
  spoken,
  warningsOf,
} from '../support/page.js';
import { announcementsOf, untilHeard, wordsOf } from './hearing.js';
import {
  nameOf,
  observed,
  optionsOf,
  pick,
  picker,
  pressOn,
  set,
  spokenWeekdays,
  textOf,
  weekdays,
} from './support.js';

const TAG = '<day-picker today="2026-06-17"></day-picker>';

const inLatin = (words) => words.filter((word) => /[a-z]/i.test(word));

// No test here loads a pack for these languages.
describe('a language without a pack', () => {
  for (const lang of ['th', 'ar', 'ko', 'uk']) {
    it(`shows and speaks no English in a picker with lang="${lang}"`, async () => {
      const element = await picker(
        `lang="${lang}" mode="range" min-nights="2" disabled-days="2026-06-20" show-week-number
        caption-layout="dropdown"`,
      );
      const heard = announcementsOf(element);
      await pick(element, '2026-06-20', '2026-06-10', '2026-06-11', '2026-06-14');
      const words = wordsOf(element);
      await pick(element, '2026-06-03');
      await press('Escape');
      await click(part(element, 'next'));
      expect(heard).to.have.length(7);
      expect(inLatin([...words, ...heard])).to.eql([]);
      for (const control of element.shadowRoot.querySelectorAll('button, select')) {
        expect(control.ariaLabel).to.match(/\p{L}/u);
      }
    });

    it(`shows and speaks no English in a field with lang="${lang}"`, async () => {
      const field = await mountField(`lang="${lang}" mode="range" max="2026-06-20"`, {
        ariaLabel: '1',
      });
      const words = [];
      for (const text of ['?', '2026-02-30', '2026-06-25']) {
        await enter(field, text, 'start');
        expect(errorOf(field), text).not.to.equal('');
        words.push(...wordsOf(field));
      }
      await open(field);
      expect(inLatin([...words, ...wordsOf(field)])).to.eql([]);
    });
  }

  it("has Intl's words for today and the buttons", async () => {
    const element = await picker('lang="th"');
    expect(captions(element)).to.eql(['มิถุนายน 2569']);
    expect(nameOf(element, '2026-06-17')).to.match(/, วันนี้$/);
    expect(part(element, 'next').ariaLabel).to.equal('เดือนหน้า');
  });

  it("has a native input's message for a missing value", async () => {
    const element = await picker('lang="th" required');
    const input = await fixture('<input required>');
    expect(element.validationMessage).to.equal(input.validationMessage);
  });
});

describe('an English page', () => {
  it('builds no formatter to borrow words from', async () => {
    const { RelativeTimeFormat, DisplayNames } = Intl;
    Object.assign(Intl, { RelativeTimeFormat: undefined, DisplayNames: undefined });
    try {
      const element = await picker('lang="en-NZ" show-week-number caption-layout="dropdown"');
      await pick(element, '2026-06-10');
      expect(spoken(element)).to.equal('Selected 10 June 2026.');
    } finally {
      Object.assign(Intl, { RelativeTimeFormat, DisplayNames });
    }
  });
});

describe('a message pack', () => {
  it('rewords the elements on the page when it arrives, in every region', async () => {
    const element = await picker('lang="de-CH" value="2026-06-10" min="2026-06-11"');
    await import('../../src/messages/de.ts');
    expect(nameOf(await settled(element), '2026-06-10')).to.match(/Juni 2026, ausgewählt$/);
    expect(element.validationMessage).to.equal('Frühestes Datum: 11. Juni 2026.');
    await pick(element, '2026-06-12');
    expect(spoken(element)).to.equal('12. Juni 2026 ausgewählt.');
  });

  it('has the plural form for each count', async () => {
    await import('../../src/messages/pl.ts');
    const element = await picker('lang="pl" mode="range" value="2026-06-10/2026-06-10"');
    const nounFor = (minNights) =>
      Object.assign(element, { minNights }).validationMessage.match(/\d+\s(\p{L}+)/u)[1];
    expect([1, 2, 5, 22].map(nounFor)).to.eql(['noc', 'noce', 'nocy', 'noce']);
  });

  it('goes by script and by region, where those differ', async () => {
    await Promise.all(
      ['zh', 'zh-Hant', 'pt', 'pt-PT'].map((name) => import(`../../src/messages/${name}.ts`)),
    );
    const element = await picker('required');
    const wordsIn = async (locale) => {
      await set(element, { locale });
      return `${part(element, 'next').ariaLabel} ${element.validationMessage}`;
    };
    expect(await wordsIn('zh-CN')).to.include('选');
    expect(await wordsIn('zh-TW')).to.include('選');
    expect(await wordsIn('pt-PT')).not.to.equal(await wordsIn('pt-BR'));
  });

  it('gives way to messages, one text at a time', async () => {
    await import('../../src/messages/de.ts');
    const element = await picker('lang="de"', { messages: { nextMonth: 'Weiter' } });
    const names = () => parts(element, 'button').map((button) => button.ariaLabel);
    expect(names()).to.eql(['Vorheriger Monat', 'Weiter']);
    await set(element, { messages: null });
    expect(names()).to.eql(['Vorheriger Monat', 'Nächster Monat']);
  });
});

describe('messages', () => {
  it('take text with placeholders, plural forms and functions', async () => {
    const element = await picker('mode="multiple" max-count="2"', {
      messages: {
        daySelected: 'Added {date}',
        dayRemoved: ({ date }) => `Dropped ${date.toUpperCase()}`,
        tooManyDays: { one: 'Just one', other: 'Just {count}' },
      },
    });
    const heard = announcementsOf(element);
    await pick(element, '2026-06-01', '2026-06-02', '2026-06-03', '2026-06-02');
    await pick(await set(element, { maxCount: 1 }), '2026-06-03');
    expect(await untilHeard(heard, 5)).to.eql([
      'Added June 1, 2026',
      'Added June 2, 2026',
      'Just 2',
      'Dropped JUNE 2, 2026',
      'Just one',
    ]);
  });

  it('leave a word out when it is empty', async () => {
    const element = await picker('value="2026-06-17"', { messages: { today: '' } });
    expect(nameOf(element, '2026-06-17')).to.equal('Wednesday, June 17, 2026, selected');
  });
});

describe('formatters', () => {
  it('replace the texts that they name, also on a live page', async () => {
    const element = await picker('show-week-number');
    const formatters = {
      formatCaption: (_, iso) => iso.slice(0, 7),
      formatDay: (date) => String(date.getDate()).padStart(2, '0'),
      formatFullDate: (_, iso) => iso,
      formatWeekdayName: (date) => 'SMTWTFS'[date.getDay()],
      formatWeekNumber: (week) => `W${week}`,
    };
    await set(element, { formatters });
    expect([textOf(part(element, 'caption')), ...captions(element)]).to.eql(['2026-06', '2026-06']);
    expect(textOf(day(element, '2026-06-01'))).to.equal('01');
    expect(nameOf(element, '2026-06-17')).to.equal('2026-06-17, today');
    expect(weekdays(element).join('')).to.equal('SMTWTFS');
    expect(spokenWeekdays(element)[0]).to.equal('Sunday');
    expect(textOf(part(element, 'week-number'))).to.equal('W23');
    await click(part(element, 'next'));
    expect(spoken(element)).to.equal('2026-07');
  });

  it('replace the options of the dropdowns', async () => {
    const element = await picker('caption-layout="dropdown" min="2025-01-01" max="2026-12-31"', {
      formatters: {
        formatMonthDropdown: (date) => String(date.getMonth() + 1),
        formatYearDropdown: (_, iso) => `’${iso.slice(2, 4)}`,
      },
    });
    const options = parts(element, 'dropdown').map((dropdown) => optionsOf(dropdown).join(' '));
    expect(options).to.eql(['1 2 3 4 5 6 7 8 9 10 11 12', '’25 ’26']);
  });
});

describe('the language', () => {
  it('is that of locale, else of the nearest lang, as each changes', async () => {
    const element = await mount(`<div lang="fr"><p>${TAG}</p></div>`);
    const parent = element.parentNode;
    for (const [change, caption] of [
      [() => (parent.parentNode.lang = 'it'), 'giugno 2026'],
      [() => (parent.lang = 'de'), 'Juni 2026'],
      [() => (element.lang = 'fr'), 'juin 2026'],
      [() => element.setAttribute('locale', 'en-GB'), 'June 2026'],
      [() => element.removeAttribute('locale'), 'juin 2026'],
      [() => element.removeAttribute('lang'), 'Juni 2026'],
      [() => parent.removeAttribute('lang'), 'giugno 2026'],
    ]) {
      change();
      expect(captions(await observed(element))).to.eql([caption]);
    }
  });

  it('comes through shadow roots, and from a new place after a move', async () => {
    const element = await mount(`${TAG}<section lang="fr"><div></div></section>`);
    const section = element.nextElementSibling;
    section.firstChild.attachShadow({ mode: 'closed' }).append(element);
    expect(captions(await observed(element))).to.eql(['juin 2026']);
    section.lang = 'it';
    expect(captions(await observed(element))).to.eql(['giugno 2026']);
  });

  it('changes the week and the weekend, and leaves the value and focus alone', async () => {
    const element = await picker('value="2026-06-10" disabled-days="weekends"');
    await pressOn(element, '2026-06-10', 'ArrowRight');
    element.parentNode.lang = 'ar-EG';
    expect(spokenWeekdays(await observed(element))[0]).to.equal('السبت');
    expect(daysWith(element, 'disabled').slice(0, 2)).to.eql(['2026-06-05', '2026-06-06']);
    expect([element.value, focusedDay(element)]).to.eql(['2026-06-10', '2026-06-11']);
  });

  it("changes a field's text and its error", async () => {
    await import('../../src/messages/de.ts');
    const field = await mountField('min="2026-06-11"');
    await enter(field, '6/10/2026');
    field.form.lang = 'de';
    expect(texts(await observed(field))).to.eql(['10.06.2026']);
    expect(errorOf(field)).to.equal('Frühestes Datum: 11. Juni 2026.');
  });

  it('may be a date-fns locale', async () => {
    const element = await picker('', { locale: enGB });
    expect(spokenWeekdays(element)[0]).to.equal('Monday');
    expect(spokenWeekdays(await set(element, { locale: faIR }))[0]).to.equal('شنبه');
  });

  for (const [tag, caption] of [
    ['en_US', 'June 2026'],
    ['de_DE.UTF-8', 'Juni 2026'],
    ['FR-fr', 'juin 2026'],
  ]) {
    it(`may be written ${tag}`, async () => {
      for (const name of ['lang', 'locale']) {
        const element = await mount(`<p lang="ja">${TAG}</p>`);
        element.setAttribute(name, tag);
        expect(await warningsOf(() => observed(element))).to.eql([]);
        expect(captions(element)).to.eql([caption]);
      }
    });
  }

  for (const tag of ['C', 'POSIX', 'xx-YY', 'x-klingon', 'en--US', '{{lang}}']) {
    it(`falls back from ${tag}: locale to lang with a warning, and lang to the browser's`, async () => {
      const element = await picker('lang="fr"');
      expect(await warningsOf(() => set(element, { locale: tag }))).to.have.length(1);
      expect(captions(element)).to.eql(['juin 2026']);
      const browsers = captions(await picker(`locale="${navigator.language}"`));
      expect(captions(await picker(`lang="${tag}"`))).to.eql(browsers);
    });
  }

  it('has its own digits, unless numerals names others', async () => {
    const element = await picker('lang="ar-EG" show-week-number');
    expect(textOf(day(element, '2026-06-17'))).to.equal('١٧');
    expect(wordsOf(element).filter((word) => /\d/.test(word))).to.eql([]);
    await set(element, { numerals: 'latn' });
    expect(textOf(day(element, '2026-06-17'))).to.equal('17');
    expect(wordsOf(element).filter((word) => /[٠-٩]/.test(word))).to.eql([]);
  });

  it('orders the caption and the dropdowns', async () => {
    const element = await picker('locale="ja" month="2020-07"');
    expect(textOf(part(element, 'caption'))).to.equal('2020年7月');
    await set(element, { captionLayout: 'dropdown' });
    const [year, month] = parts(element, 'dropdown');
    expect([year, month].map(({ selectedOptions }) => textOf(selectedOptions[0]))).to.eql([
      '2020年',
      '7月',
    ]);
    expect(year.getBoundingClientRect().left).to.be.below(month.getBoundingClientRect().left);
  });
});

describe('the direction', () => {
  it('follows dir on an ancestor, in the grid and in the keys, as it changes', async () => {
    const element = await mount(`<div dir="rtl">${TAG}</div>`);
    const leftOf = (iso) => day(element, iso).getBoundingClientRect().left;
    expect(leftOf('2026-06-16')).to.be.below(leftOf('2026-06-15'));
    expect(await pressOn(element, '2026-06-15', 'ArrowLeft')).to.equal('2026-06-16');
    element.parentNode.dir = 'ltr';
    expect(leftOf('2026-06-16')).to.be.above(leftOf('2026-06-15'));
    expect(await pressOn(element, '2026-06-15', 'ArrowLeft')).to.equal('2026-06-14');
  });
});
