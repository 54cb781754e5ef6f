import { expect } from '@open-wc/testing';
import { enter, errorOf, mountField, texts } from '../field/support.js';
import { daysWith, part, settled, warningsOf } from '../support/page.js';
import { CHOSEN, NONSENSE, expectUsable, mountShown, viewOf } from './nonsense.js';
import { describeBoth, errorsOf, pick } from './support.js';

const mistake = new Error('A mistake in the app');

function fail() {
  throw mistake;
}

const allOf = (names, callback) => Object.fromEntries(names.map((name) => [name, callback]));

const FORMATTERS = [
  'formatCaption',
  'formatDay',
  'formatFullDate',
  'formatWeekdayName',
  'formatMonthDropdown',
  'formatYearDropdown',
  'formatWeekNumber',
  'formatWeekNumberHeader',
];
const MESSAGES = ['today', 'selected', 'nextMonth', 'weekNumber', 'daySelected'];
const VIEW = 'show-week-number caption-layout="dropdown" min="2026-01-01" max="2026-12-31"';

const CALLBACKS = {
  hiddenDays: (callback) => callback,
  renderDay: (callback) => callback,
  modifiers: (callback) => ({ booked: callback }),
  formatters: (callback) => allOf(FORMATTERS, callback),
  messages: (callback) => allOf(MESSAGES, callback),
};

function expectReported(errors) {
  expect(errors.length).to.be.above(0);
  expect(errors.every((error) => error === mistake)).to.equal(true);
}

describeBoth('with a faulty callback', (tag) => {
  for (const [name, wrap] of Object.entries(CALLBACKS)) {
    it(`reports what ${name} throws, and does without it`, async () => {
      const control = await mountShown(tag, VIEW);
      const view = viewOf(control);
      const errors = await errorsOf(async () => {
        await settled(Object.assign(control, { [name]: wrap(fail) }));
        expect(viewOf(control)).to.equal(view);
        await expectUsable(control);
      });
      expectReported(errors);
    });
  }

  for (const name of ['disabled', 'disabledDays']) {
    it(`disables the day for which ${name} throws`, async () => {
      const errors = await errorsOf(async () => {
        const control = await mountShown(tag, '', {
          [name]: (_, iso) => iso === '2026-06-20' && fail(),
        });
        expect(daysWith(control, 'disabled')).to.eql(['2026-06-20']);
        await pick(control, '2026-06-20');
        await expectUsable(control);
      });
      expectReported(errors);
    });
  }

  for (const name of ['renderDay', 'formatters', 'messages']) {
    it(`stays usable whatever ${name} returns`, async () => {
      const control = await mountShown(tag, VIEW);
      const broken = [];
      const tryEach = async () => {
        for (const [kind, result] of Object.entries(NONSENSE)) {
          if (kind === 'longText') continue;
          control[name] = CALLBACKS[name](() => result);
          await settled(control).catch(() => broken.push(kind));
        }
        expect(broken).to.eql([]);
        await expectUsable(control);
      };
      await errorsOf(() => warningsOf(tryEach));
    });
  }

  it('stays usable when a callback changes the Date that it is given', async () => {
    const spoil = (date) => void date.setFullYear(1999);
    const control = await mountShown(tag, '', {
      disabledDays: spoil,
      renderDay: ({ date }) => spoil(date),
      formatters: { formatDay: spoil },
    });
    await expectUsable(control);
  });

  it('stays usable when a Matcher reads the control', async () => {
    const control = await mountShown(tag);
    control.disabledDays = (_, iso) => iso < control.value || iso < control.month;
    expect(daysWith(await settled(control), 'disabled')).to.have.length(14);
    await expectUsable(control);
  });
});

describe('<day-field> with a faulty callback', () => {
  it('reports what format throws, and writes the usual form', async () => {
    const errors = await errorsOf(async () => {
      const field = await mountField(`value="${CHOSEN}"`, { format: fail });
      expect(texts(field)).to.eql(['06/15/2026']);
    });
    expectReported(errors);
  });

  it('reports what parse throws, and keeps the text with an error', async () => {
    const errors = await errorsOf(async () => {
      const field = await mountField('', { parse: fail });
      await enter(field, '6/15');
      expect([field.value, part(field, 'input').value]).to.eql(['', '6/15']);
      expect(errorOf(field)).to.include('This is not a date.');
    });
    expectReported(errors);
  });

  it('warns once of options that Intl refuses, and writes the usual form', async () => {
    for (const format of [{ month: 'longest' }, { dateStyle: 'long', year: 'numeric' }]) {
      const warnings = await warningsOf(async () => {
        expect(texts(await mountField(`value="${CHOSEN}"`, { format }))).to.eql(['06/15/2026']);
      });
      expect(warnings).to.have.length(1);
    }
  });
});
