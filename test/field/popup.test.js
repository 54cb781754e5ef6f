import { expect, nextFrame } from '@open-wc/testing';
import { click, itWith, press, tap } from '../support/input.js';
import { captions, day, focusedDay, listen, mount, part, parts, settled } from '../support/page.js';
import { until } from '../support/waiting.js';
import { byId, focusedPart, isOpen, mountField, open, retype, texts } from './support.js';

/** A popover tells of a click outside in a later task. */
const closed = (field) => until(() => !field.open && !isOpen(field), 'It stayed open');

describe("opening a field's popup", () => {
  it('draws no calendar before then, and asks the app about no day', async () => {
    const asked = [];
    const field = await mountField('', { renderDay: ({ day }) => void asked.push(day) });
    expect([parts(field, 'grid').length, asked.length]).to.eql([0, 0]);
    await open(field);
    expect(parts(field, 'grid')).to.have.length(1);
    expect(asked).to.include('2026-06-30');
  });

  it('shows the focus ring when a key opens it after a click in the text', async () => {
    const field = await mountField();
    await click(part(field, 'input'));
    await press('Alt+ArrowDown');
    await settled(field);
    expect(getComputedStyle(day(field, '2026-06-10')).outlineStyle).to.equal('solid');
  });

  it('opens on today when empty', async () => {
    const field = await mountField();
    await open(field);
    expect([field.open, isOpen(field), focusedDay(field)]).to.eql([true, true, '2026-06-10']);
  });

  it('opens within the bounds when today is outside them', async () => {
    const field = await mountField('max="2008-06-10"');
    await open(field);
    expect(focusedDay(field)).to.match(/^2008-06-/);
  });

  it('opens on the value, wherever it was left before', async () => {
    const field = await mountField('value="2027-02-03"');
    await open(field);
    await press('PageDown', 'ArrowDown', 'Escape');
    await open(field);
    expect([...captions(field), focusedDay(field)]).to.eql(['February 2027', '2027-02-03']);
  });

  it('opens on month while there is no value', async () => {
    const field = await mountField('month="1990-01"');
    await open(field);
    expect(captions(field)).to.eql(['January 1990']);
    await press('Escape');
    await retype(field, '3/4/1985');
    await open(field);
    expect(captions(field)).to.eql(['March 1985']);
  });

  for (const [how, show] of [
    ['showPicker()', (field) => field.showPicker()],
    ['open', (field) => (field.open = true)],
  ]) {
    it(`opens on the month that the app goes to right after ${how}, that once`, async () => {
      const field = await mountField('value="2027-02-03"');
      show(field);
      field.goToMonth('2030-05');
      expect(captions(await settled(field))).to.eql(['May 2030']);
      expect(focusedDay(field)).to.match(/^2030-05-/);
      await press('Escape');
      await open(field);
      expect(captions(field)).to.eql(['February 2027']);
    });
  }

  it('forgets that month if the app closes it again at once', async () => {
    const field = await mountField('value="2027-02-03"');
    field.showPicker();
    field.goToMonth('2030-05');
    field.open = false;
    await open(await settled(field));
    expect(captions(field)).to.eql(['February 2027']);
  });

  it('opens by Alt+Down on what was just typed, and returns to the input', async () => {
    const field = await mountField();
    await retype(field, '12/25');
    await press('Alt+ArrowDown');
    expect(focusedDay(await settled(field))).to.equal('2026-12-25');
    await press('ArrowRight', 'Enter');
    expect([isOpen(field), focusedPart(field), ...texts(field)]).to.eql([
      false,
      'input',
      '12/26/2026',
    ]);
  });

  it('does not submit the form when Enter on a day returns focus to the input', async () => {
    const field = await mountField();
    const submits = listen(field.form, 'submit');
    field.form.addEventListener('submit', (event) => event.preventDefault());
    await click(part(field, 'input'));
    await press('Alt+ArrowDown');
    await press('Enter');
    expect([field.value, submits.length]).to.eql(['2026-06-10', 0]);
  });

  it('does not open on focus, a click in the input or a plain Down', async () => {
    const field = await mountField();
    await click(part(field, 'input'));
    await press('ArrowDown');
    expect(isOpen(field)).to.equal(false);
  });

  for (const key of ['Enter', 'Space']) {
    it(`opens and picks by ${key}, and returns to the button`, async () => {
      const field = await mountField();
      part(field, 'trigger').focus();
      await press(key);
      expect([isOpen(await settled(field)), field.value]).to.eql([true, '']);
      await press('ArrowDown', key);
      expect([isOpen(field), field.value, focusedPart(field)]).to.eql([
        false,
        '2026-06-17',
        'trigger',
      ]);
    });
  }

  itWith('tap', 'opens and picks by touch, without calling up the keyboard', async () => {
    const field = await mountField();
    await tap(part(field, 'trigger'));
    await until(() => isOpen(field));
    await tap(day(field, '2026-06-12'));
    await closed(field);
    expect([field.value, focusedPart(field)]).to.eql(['2026-06-12', 'trigger']);
  });

  it('follows showPicker(), and open as a property and an attribute', async () => {
    const field = await mountField('open');
    const states = [isOpen(field)];
    for (const change of [
      () => (field.open = false),
      () => field.showPicker(),
      () => field.removeAttribute('open'),
      () => (field.open = true),
    ]) {
      change();
      states.push(isOpen(await settled(field)));
      expect(field.hasAttribute('open')).to.equal(states.at(-1));
    }
    expect(states).to.eql([true, false, true, false, true]);
  });

  for (const attribute of ['disabled', 'readonly']) {
    it(`does not open when ${attribute}`, async () => {
      const field = await mountField(attribute);
      await open(field);
      await click(part(field, 'input'));
      await press('Alt+ArrowDown');
      field.showPicker();
      await settled(field);
      expect([field.open, isOpen(field)]).to.eql([false, false]);
    });

    it(`closes on becoming ${attribute}`, async () => {
      const field = await mountField();
      await open(field);
      field.setAttribute(attribute, '');
      await settled(field);
      expect([field.open, isOpen(field)]).to.eql([false, false]);
    });
  }

  it('tells the app which month to load, by the time it shows', async () => {
    const field = await mountField();
    const events = listen(field, 'monthchange');
    await retype(field, '12/25');
    await open(field);
    expect(events.at(-1).detail).to.include({ month: '2026-12-01', to: '2026-12-31' });
  });

  it("has the picker's properties and slots", async () => {
    const field = await mountField(
      'number-of-months="2" show-week-number',
      {},
      '<b slot="day-2026-07-04" id="price">$90</b>',
    );
    await open(field);
    expect(captions(field)).to.eql(['June 2026', 'July 2026']);
    expect(parts(field, 'week-number')).to.have.length(10);
    await click(byId('price'));
    expect(field.value).to.equal('2026-07-04');
  });
});

describe("closing a field's popup", () => {
  it('closes on Escape, with the value as it was', async () => {
    const field = await mountField('value="2026-06-15"');
    await open(field);
    await press('ArrowRight', 'Escape');
    expect([isOpen(field), field.open, field.value]).to.eql([false, false, '2026-06-15']);
    expect(focusedPart(field)).to.equal('trigger');
  });

  it('closes on a second click on the button', async () => {
    const field = await mountField();
    await open(field);
    await open(field);
    await nextFrame();
    expect([isOpen(field), focusedPart(field)]).to.eql([false, 'trigger']);
  });

  it('closes on a click on the selected day, and keeps it', async () => {
    const field = await mountField('value="2026-06-15"');
    const events = listen(field, 'change');
    await open(field);
    await click(day(field, '2026-06-15'));
    expect([isOpen(field), field.value, events.length]).to.eql([false, '2026-06-15', 0]);
  });

  it('leaves focus with a control that is clicked outside', async () => {
    const field = await mountField();
    await open(field);
    await click(byId('before'));
    await closed(field);
    expect(document.activeElement.id).to.equal('before');
  });

  it('leaves focus with its own input when that is clicked', async () => {
    const field = await mountField();
    await open(field);
    await click(part(field, 'input'));
    await closed(field);
    expect(focusedPart(field)).to.equal('input');
  });

  it('returns focus after a click on plain text outside', async () => {
    const field = await mount('<p id="text">Text</p><day-field today="2026-06-10"></day-field>');
    await open(field);
    await click(byId('text'));
    await closed(field);
    expect(focusedPart(field)).to.equal('trigger');
  });

  it('gives way to the popup of another field', async () => {
    const second = await mount(
      '<day-field today="2026-06-10"></day-field><br><day-field id="first"></day-field>',
    );
    await open(byId('first'));
    await open(second);
    await closed(byId('first'));
    expect([isOpen(second), focusedDay(second)]).to.eql([true, '2026-06-10']);
  });

  it('leaves focus where a change listener put it', async () => {
    const field = await mountField();
    field.addEventListener('change', () => byId('after').focus());
    await open(field);
    await click(day(field, '2026-06-12'));
    expect([isOpen(field), document.activeElement.id]).to.eql([false, 'after']);
  });

  it('stays open after a disabled day, a cancelled choice, a caption or a page', async () => {
    const field = await mountField('disabled-days="sat" value="2026-06-15"');
    field.addEventListener('beforeselect', (event) => event.preventDefault());
    await open(field);
    await click(day(field, '2026-06-13'));
    await click(day(field, '2026-06-12'));
    await click(part(field, 'caption'));
    await click(part(field, 'next'));
    expect([isOpen(field), field.value]).to.eql([true, '2026-06-15']);
  });

  it('closes when the field is removed, and opens again when it is back', async () => {
    const field = await mountField();
    const { form } = field;
    await open(field);
    field.remove();
    await settled(field);
    form.append(field);
    await settled(field);
    expect([field.open, isOpen(field)]).to.eql([false, false]);
    await open(field);
    expect(focusedDay(field)).to.equal('2026-06-10');
  });

  it('works inside a wrapping label', async () => {
    const field = await mount('<label>Arrival <day-field today="2026-06-10"></day-field></label>');
    await open(field);
    expect(focusedDay(field)).to.equal('2026-06-10');
    await click(part(field, 'caption'));
    expect([isOpen(field), focusedPart(field) === 'input']).to.eql([true, false]);
    await click(day(field, '2026-06-12'));
    expect([isOpen(field), field.value, focusedPart(field)]).to.eql([
      false,
      '2026-06-12',
      'trigger',
    ]);
  });
});

describe("focus in a field's popup", () => {
  async function stopsBy(key, field, count) {
    const stops = [];
    while (stops.length < count) {
      await press(key);
      stops.push(focusedPart(field) ?? document.activeElement.id);
    }
    return stops;
  }

  it('goes round with Tab, both ways', async () => {
    const field = await mountField();
    await open(field);
    expect(await stopsBy('Tab', field, 3)).to.eql(['previous', 'next', 'day']);
    expect(await stopsBy('Shift+Tab', field, 3)).to.eql(['next', 'previous', 'day']);
  });

  it('takes in slotted controls, and closes from one on Escape', async () => {
    const field = await mountField('', {}, '<input slot="footer" id="note" aria-label="Note">');
    await open(field);
    expect(await stopsBy('Tab', field, 2)).to.eql(['note', 'previous']);
    expect(await stopsBy('Shift+Tab', field, 1)).to.eql(['note']);
    await press('Escape');
    expect([isOpen(field), focusedPart(field)]).to.eql([false, 'trigger']);
  });

  it('stays in when the last slotted controls are a radio group', async () => {
    const radios = '<input type="radio" name="r" id="exact" checked><input type="radio" name="r">';
    const field = await mountField('', {}, `<p slot="footer">${radios}</p>`);
    await open(field);
    expect(await stopsBy('Tab', field, 2)).to.eql(['exact', 'previous']);
  });

  it('stays on the day when there is no other stop', async () => {
    const field = await mountField('hide-navigation');
    await open(field);
    expect(await stopsBy('Tab', field, 1)).to.eql(['day']);
    expect(await stopsBy('Shift+Tab', field, 1)).to.eql(['day']);
  });

  for (const key of ['Tab', 'Shift+Tab']) {
    it(`stays in on ${key} after a click on the caption`, async () => {
      const field = await mountField();
      await open(field);
      await click(part(field, 'caption'));
      await press(key);
      expect(focusedPart(field)).to.be.oneOf(['previous', 'next', 'day']);
    });
  }

  it('goes in even if every day is hidden', async () => {
    const field = await mountField('', { hiddenDays: true });
    await open(field);
    expect(part(field, 'popup').matches(':focus-within')).to.equal(true);
  });
});
