import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const source = fileURLToPath(new URL('../../src/', import.meta.url));
const tags = readdirSync(`${source}messages`)
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.slice(0, -3));

// Node 20 cannot import TypeScript.
const { outputFiles } = await build({
  stdin: {
    resolveDir: source,
    contents: [
      ...tags.map((tag) => `import './messages/${tag}.ts';`),
      ...[
        'event-messages',
        'field-messages',
        'picker-messages',
        'locale',
        'messages',
        'registry',
      ].map((name) => `export * from './locale/${name}.ts';`),
    ].join('\n'),
  },
  bundle: true,
  format: 'esm',
  write: false,
});
const { eventCatalog, fieldCatalog, pickerCatalog, localeFor, registry, say } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`
);

const ofDates = { ...pickerCatalog.english, ...fieldCatalog.english };
const english = { ...ofDates, ...eventCatalog.english };

/** Texts that are rightly the same as the English. */
const SAME_AS_ENGLISH = {
  ...Object.fromEntries(
    ['ca', 'es', 'id', 'it', 'ms', 'nb', 'pt', 'pt-PT'].map((tag) => [tag, ['agenda']]),
  ),
  nl: ['week', 'weekNumber', 'agenda'],
  ro: ['calendar'],
};

/** Keyboards have these in Latin letters everywhere. */
const KEY_NAMES = /\b(?:Shift|Enter|Esc|Delete|S|A)\b/g;

/** A million has a form of its own in the Romance languages. */
const WHOLE_NUMBERS = [...Array(201).keys(), 1e6];

const formsOf = (message) =>
  typeof message === 'string' ? [['other', message]] : Object.entries(message);
const textsOf = (message) => formsOf(message).map(([, text]) => text);
const placeholdersOf = (text) => (text.match(/\{[^{}]*\}|[{}]/g) ?? []).sort();

const spoken = (tag, key, values) =>
  say(
    [pickerCatalog, fieldCatalog, eventCatalog].find((catalog) => key in catalog.english),
    { locale: localeFor(tag), messages: {} },
    key,
    values,
  );

describe('message packs', () => {
  it('cover at least 36 languages, right-to-left ones among them', () => {
    assert.ok(new Set(tags.map((tag) => tag.split('-')[0])).size >= 36);
    for (const tag of ['ar', 'fa', 'he', 'ur']) assert.ok(tags.includes(tag), tag);
  });

  it('serve the regions and scripts of their language', () => {
    for (const [tag, pack] of Object.entries({
      'de-AT': 'de',
      'es-419': 'es',
      'no-NO': 'nb',
      'pt-BR': 'pt',
      'pt-AO': 'pt-PT',
      'zh-CN': 'zh',
      'zh-TW': 'zh-Hant',
      'zh-HK': 'zh-Hant',
      'zh-Hans-HK': 'zh',
      'th-u-ca-gregory': 'th',
    })) {
      assert.equal(spoken(tag, 'textTooLong'), registry.packs.get(pack).textTooLong, tag);
    }
  });

  it('speak the right plural', () => {
    const nights = (tag, count) => spoken(tag, 'tooFewNights', { count });
    assert.equal(nights('de', 1), 'Wählen Sie mindestens 1 Nacht.');
    assert.equal(nights('pl', 22), 'Wybierz co najmniej 22 noce.');
    assert.equal(nights('pl', 12), 'Wybierz co najmniej 12 nocy.');
    assert.equal(nights('ru', 21), 'Выберите минимум 21 ночь.');
    assert.equal(nights('ar', 2), 'اختر ليلتين على الأقل.');
  });
});

describe('a message that a pack lacks', () => {
  function withPack(tag, pack, check) {
    registry.packs.set(tag, pack);
    try {
      check();
    } finally {
      registry.packs.delete(tag);
    }
  }

  it('comes from the more general pack', () => {
    withPack('de-CH', { today: 'hüt' }, () => {
      assert.equal(spoken('de-CH', 'today'), 'hüt');
      assert.equal(spoken('de-CH', 'clearDate'), 'Datum löschen');
    });
  });

  it('is borrowed, else English, and never silent', () => {
    withPack('et', { selected: 'valitud' }, () => {
      assert.equal(spoken('et', 'today'), 'täna');
      assert.equal(spoken('et', 'rangeStart'), 'range start');
      for (const key of Object.keys(english)) assert.ok(spoken('et', key, { count: 2 }), key);
    });
    withPack('en-GB', { week: 'Wk' }, () => {
      assert.equal(spoken('en-GB', 'clearDates'), 'Clear dates');
    });
  });

  it('is not English with no pack, where only states and missing values are unsaid', () => {
    const keys = Object.keys(ofDates);
    const said = (key) => spoken('et', key, { count: 2 });
    assert.deepEqual(
      keys.filter((key) => !said(key)),
      [
        'selected',
        'rangeStart',
        'rangeEnd',
        'notAStart',
        'notAnEnd',
        'required',
        'endMissing',
        'startMissing',
      ],
    );
    for (const key of keys) assert.notEqual(said(key), spoken('en', key, { count: 2 }), key);
  });

  it('stays silent where the app says so', () => {
    const voice = { locale: localeFor('de'), messages: { today: '' } };
    assert.equal(say(pickerCatalog, voice, 'today'), '');
  });
});

for (const tag of tags) {
  describe(`the ${tag} pack`, () => {
    const pack = registry.packs.get(tag) ?? {};
    const rules = new Intl.PluralRules(tag);
    const numbersIn = (form) => WHOLE_NUMBERS.filter((number) => rules.select(number) === form);

    it('is found by the name of its file, and has every key', () => {
      assert.deepEqual(Intl.PluralRules.supportedLocalesOf(tag), [tag]);
      assert.deepEqual(Object.keys(pack).sort(), Object.keys(english).sort());
      assert.equal(spoken(tag, 'textTooLong'), pack.textTooLong);
    });

    it('has the plural forms of its language, and the placeholders of the English', () => {
      const forms = new Set([...WHOLE_NUMBERS.map((number) => rules.select(number)), 'other']);
      for (const [key, original] of Object.entries(english)) {
        const isPlural = typeof original === 'object' && forms.size > 1;
        assert.equal(typeof pack[key], isPlural ? 'object' : 'string', key);
        if (isPlural) assert.deepEqual(new Set(Object.keys(pack[key])), forms, key);

        for (const [form, text] of formsOf(pack[key])) {
          // A form for one number alone may say it in a word, as the Arabic dual does.
          const isInWords = isPlural && numbersIn(form).length === 1 && !text.includes('{count}');
          const found = placeholdersOf(isInWords ? `${text}{count}` : text);
          assert.deepEqual(found, placeholdersOf(original.other ?? original), `${key}.${form}`);
        }
      }
    });

    it('is translated, in its own script', () => {
      const { script } = new Intl.Locale(tag).maximize();
      for (const [key, original] of Object.entries(english)) {
        for (const text of textsOf(pack[key])) {
          const words = text.replace(/\{\w+\}/g, '');
          const isEnglish = textsOf(original).includes(text);
          assert.equal(isEnglish, SAME_AS_ENGLISH[tag]?.includes(key) ?? false, key);
          assert.match(words, /\p{L}/u, key);
          assert.equal(/[a-z]/i.test(words.replace(KEY_NAMES, '')), script === 'Latn', key);
          assert.equal(text, text.trim(), key);
        }
      }
    });

    it('names the S and A keys, which are the same in every language', () => {
      for (const key of ['keysHint', 'startHint']) assert.match(pack[key], /\bS\b/, key);
      assert.match(pack.allDayHint, /\bA\b/);
    });

    it('tells opposites apart', () => {
      for (const [one, other] of [
        ['rangeStart', 'rangeEnd'],
        ['notAStart', 'notAnEnd'],
        ['rangeStarted', 'rangeEnded'],
        ['noStart', 'noEnd'],
        ['startHint', 'moveHint'],
        ['eventChanged', 'eventDeleted'],
        ['eventPutBack', 'eventDeleted'],
        ['previousMonth', 'nextMonth'],
        ['previous', 'next'],
        ['eventChanged', 'eventPutBack'],
        ['daySelected', 'dayRemoved'],
        ['tooEarly', 'tooLate'],
        ['tooFewDays', 'tooManyDays'],
        ['tooFewNights', 'tooManyNights'],
        ['startDate', 'endDate'],
        ['startMissing', 'endMissing'],
        ['monthFirst', 'dayFirst'],
        ['dayMissing', 'monthMissing'],
        ['startTime', 'endTime'],
        ['startTimeMissing', 'endTimeMissing'],
        ['endBeforeStart', 'endTimeBeforeStart'],
        ['notADate', 'notATime'],
        ['chooseDateAndTime', 'chooseDatesAndTimes'],
        ['week', 'groupWeek'],
        ['groups', 'groupWeek'],
        ['scopeOfChange', 'scopeOfDeletion'],
        ['scopeThis', 'scopeFollowing'],
        ['scopeThis', 'scopeAll'],
        ['scopeFollowing', 'scopeAll'],
      ]) {
        assert.notDeepEqual(pack[one], pack[other], one);
      }
    });
  });
}
