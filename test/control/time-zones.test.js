import { expect } from '@open-wc/testing';
import { enter, mountField, texts } from '../field/support.js';
import { daysFrom, nameOf, pressOn, shownDays as drawnDays, textOf } from '../picker/support.js';
import { describeWith, setTimeZone } from '../support/input.js';
import { daysWith, formEntries, listen, mount, parts, settled, spoken } from '../support/page.js';
import { withClock } from './clock.js';
import { describeBoth, mountInForm, pick, shownDays } from './support.js';

const HOUR = 3_600_000;

const localFields = (date) => [date.getFullYear(), date.getMonth() + 1, date.getDate()];
const fieldsOf = (iso) => iso.split('-').map(Number);

/** A control that goes by the clock, with its calendar on show. */
const mountLive = (tag, attributes = '') =>
  mount(`<form><${tag} name="d" open ${attributes}></${tag}></form>`);

/** Each zone, a day on which its clocks changed, and the date there at 10:30 UTC on 17 June 2026. */
const ZONES = [
  ['UTC', '2016-12-15', '2026-06-17'],
  ['America/Los_Angeles', '2017-03-12', '2026-06-17'],
  ['America/Sao_Paulo', '2017-10-15', '2026-06-17'],
  ['Asia/Kathmandu', '1986-01-01', '2026-06-17'],
  ['Australia/Lord_Howe', '2017-04-02', '2026-06-17'],
  ['Pacific/Apia', '2010-09-26', '2026-06-17'],
  ['Pacific/Kiritimati', '1979-10-01', '2026-06-18'],
];

for (const [zone, changeDay, today] of ZONES) {
  describeWith('setTimeZone', `in a browser in ${zone}`, () => {
    before(() => setTimeZone(zone));
    after(() => setTimeZone());

    it('30 June is selected, spoken and submitted', async () => {
      const picker = await mountInForm('day-picker', 'value="2017-06-30"');
      expect(await shownDays(picker)).to.eql(['2017-06-30']);
      expect(nameOf(picker, '2017-06-30')).to.equal('Friday, June 30, 2017, selected');
      expect(formEntries(picker.form)).to.eql([['d', '2017-06-30']]);
      expect(localFields(picker.selected)).to.eql([2017, 6, 30]);
    });

    it(`each day is drawn once around ${changeDay}, and a range can start on it`, async () => {
      const month = changeDay.slice(0, 7);
      const picker = await mountInForm(
        'day-picker',
        `mode="range" month="${month}" min-nights="3" max-nights="3"`,
      );
      const days = daysFrom(`${month}-01`, `${month}-31`).filter((iso) => iso.startsWith(month));
      expect(drawnDays(picker)).to.eql(days);
      expect(parts(picker, 'day').map(textOf)).to.eql(days.map((_, index) => `${index + 1}`));

      const events = listen(picker, 'select');
      const end = days[days.indexOf(changeDay) + 3];
      await pick(picker, changeDay, end);
      expect(picker.value).to.equal(`${changeDay}/${end}`);
      expect(events.map(({ detail }) => localFields(detail.date))).to.eql(
        [changeDay, end].map(fieldsOf),
      );
    });

    it('a field gives the day that is typed, or that a late Date falls on', async () => {
      const field = await mountField();
      await enter(field, '10/15/2017');
      expect([field.value, ...texts(field)]).to.eql(['2017-10-15', '10/15/2017']);
      field.selected = new Date(2017, 5, 30, 23, 59);
      expect(await shownDays(field)).to.eql(['2017-06-30']);
    });

    it(`today is ${today} at 10:30 UTC, unless time-zone names another zone`, () =>
      withClock('2026-06-17T10:30Z', async () => {
        expect(daysWith(await mountLive('day-picker'), 'today')).to.eql([today]);
        const far = await mountLive('day-picker', 'time-zone="Pacific/Pago_Pago"');
        expect(daysWith(far, 'today')).to.eql(['2026-06-16']);
      }));
  });
}

describeWith('setTimeZone', 'a day that a zone skipped', () => {
  after(() => setTimeZone());

  it('is drawn, reached and chosen like any other, and outlasts a write-back', async () => {
    await setTimeZone('Pacific/Apia');
    const picker = await mountInForm('day-picker', 'month="2011-12"');
    expect(await pressOn(picker, '2011-12-29', 'ArrowRight', 'Enter')).to.equal('2011-12-30');
    expect([picker.value, spoken(picker)]).to.eql(['2011-12-30', 'Selected December 30, 2011.']);
    picker.value = `${picker.value}`;
    expect(await shownDays(picker)).to.eql(['2011-12-30']);
  });
});

describeBoth('with time-zone', (tag) => {
  for (const zone of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
    it(`gives the day that is clicked in ${zone}`, async () => {
      const control = await mountInForm(tag, `time-zone="${zone}" month="2026-12"`);
      await pick(control, '2026-12-26');
      expect([control.value, ...(await shownDays(control))]).to.eql(['2026-12-26', '2026-12-26']);
      expect(localFields(control.selected)).to.eql([2026, 12, 26]);
    });
  }
});

describeBoth('on a page left open', (tag) => {
  const KATHMANDU = 'time-zone="Asia/Kathmandu"';
  const beforeMidnight = (action) => withClock('2026-06-17T18:14:30Z', action);

  it('moves today, the bounds and the validity on at midnight, and not the value', () =>
    beforeMidnight(async ({ advance }) => {
      const control = await mountLive(tag, `${KATHMANDU} min="today" value="today"`);
      const events = listen(control, 'select', 'input', 'change');
      advance(29_000);
      expect(daysWith(await settled(control), 'today')).to.eql(['2026-06-17']);
      advance(1000);
      expect(daysWith(await settled(control), 'today')).to.eql(['2026-06-18']);
      expect(daysWith(control, 'disabled').at(-1)).to.equal('2026-06-17');
      expect([control.value, control.validity.rangeUnderflow]).to.eql(['2026-06-17', true]);
      expect(events.length).to.equal(0);
    }));

  it("goes by the browser's own midnight", () =>
    withClock('2026-06-17T23:59:30', async ({ advance }) => {
      const control = await mountLive(tag, 'disabled-days="past"');
      advance(30_000);
      expect(daysWith(await settled(control), 'today')).to.eql(['2026-06-18']);
      expect(daysWith(control, 'disabled').at(-1)).to.equal('2026-06-17');
    }));

  it('is right after days of sleep, and leaves the month alone', () =>
    beforeMidnight(async ({ advance }) => {
      const control = await mountLive(tag, KATHMANDU);
      advance(3 * 24 * HOUR);
      expect(daysWith(await settled(control), 'today')).to.eql(['2026-06-20']);
      advance(20 * 24 * HOUR);
      expect([control.month, ...daysWith(await settled(control), 'today')]).to.eql(['2026-06-01']);
    }));

  it('is right when it comes back into the page', () =>
    beforeMidnight(async ({ advance }) => {
      const control = await mountLive(tag, `${KATHMANDU} min="today" value="2026-06-17"`);
      const { form } = control;
      control.remove();
      advance(HOUR);
      form.append(control);
      expect(form.checkValidity()).to.equal(false);
    }));

  it('keeps a today that the app has fixed', () =>
    beforeMidnight(async ({ advance }) => {
      const control = await mountLive(tag, 'today="2026-06-03"');
      advance(48 * HOUR);
      expect(daysWith(await settled(control), 'today')).to.eql(['2026-06-03']);
    }));
});

describeBoth('given a new time-zone', (tag) => {
  it('reads anew all that names today', () =>
    withClock('2026-06-17T10:30Z', async () => {
      const control = await mountLive(
        tag,
        'time-zone="UTC" value="2026-06-17" min="today" hidden-days="today+2" modifiers=\'{"soon": "today+1"}\'',
      );
      expect(control.validity.valid).to.equal(true);
      control.timeZone = 'Pacific/Kiritimati';
      expect(control.validity.rangeUnderflow).to.equal(true);
      expect(control.getModifiers('2026-06-19')).to.eql({ soon: true });
    }));
});
