import { expect, nextFrame } from '@open-wc/testing';
import { click, hover, itWith, press, tap, type } from '../support/input.js';
import {
  captions,
  day,
  daysWith,
  focusedDay,
  listen,
  mount,
  part,
  settled,
} from '../support/page.js';
import { until } from '../support/waiting.js';
import { byId, errorOf, focusedPart, isOpen, mountField, open, retype, texts } from './support.js';

const STAY = '2026-06-12/2026-06-20';

const mountStay = (attributes = '') => mountField(`mode="range" value="${STAY}" ${attributes}`);

describe('half a range, when the popup closes', () => {
  const ways = {
    'a click outside': () => click(byId('before')),
    'a click in its text': (field) => click(part(field, 'start')),
    'its button': (field) => click(part(field, 'trigger')),
    'focus going elsewhere': () => byId('after').focus(),
    'the app': (field) => (field.open = false),
    'being hidden': (field) => (field.hidden = true),
  };

  for (const [way, close] of Object.entries(ways)) {
    async function valueAfter(field) {
      await open(field);
      await click(day(field, '2026-06-15'));
      expect(field.value).to.equal('2026-06-15/');
      await close(field);
      await until(() => !field.open, 'It stayed open');
      return (await settled(field)).value;
    }

    it(`gives way to the old range after ${way}, and bindings hear of it`, async () => {
      const field = await mountStay();
      let bound;
      field.addEventListener('input', () => (bound = field.value));
      expect(await valueAfter(field)).to.equal(STAY);
      expect([bound, errorOf(field), ...texts(field)]).to.eql([
        STAY,
        '',
        '06/12/2026',
        '06/20/2026',
      ]);
    });

    it(`stays after ${way}, with no old range`, async () => {
      expect(await valueAfter(await mountField('mode="range"'))).to.equal('2026-06-15/');
    });
  }

  it('stays if it was the app that set it', async () => {
    const field = await mountStay();
    await open(field);
    field.value = '2026-06-03/';
    field.open = false;
    expect((await settled(field)).value).to.equal('2026-06-03/');
  });
});

describe('a popup that is opened from the end input', () => {
  async function openFromEnd(field) {
    part(field, 'end').focus();
    await press('Alt+ArrowDown');
    return settled(field);
  }

  for (const attributes of ['', 'extend-range']) {
    for (const end of ['2026-06-25', '2026-06-20', '2026-06-15', '2026-06-12']) {
      it(`moves only the end, to ${end} ${attributes}`, async () => {
        const field = await openFromEnd(await mountStay(attributes));
        const changes = listen(field, 'select');
        await click(day(field, end));
        expect([field.value, isOpen(field), focusedPart(field)]).to.eql([
          `2026-06-12/${end}`,
          false,
          'end',
        ]);
        expect(changes).to.have.length(end === '2026-06-20' ? 0 : 1);
      });
    }
  }

  it('shows the end, with as much of the range as fits', async () => {
    const field = await openFromEnd(
      await mountField('mode="range" value="2026-06-12/2026-09-03" number-of-months="2"'),
    );
    expect([...captions(field), focusedDay(field)]).to.eql([
      'August 2026',
      'September 2026',
      '2026-09-03',
    ]);
  });

  it('previews from the start, and never before it', async () => {
    const field = await openFromEnd(await mountStay());
    await hover(day(field, '2026-06-22'));
    expect(daysWith(field, 'preview')).to.include.members(['2026-06-12', '2026-06-22']);
    await hover(day(field, '2026-06-03'));
    expect(daysWith(field, 'preview')).to.eql([]);
  });

  it('begins a new range on a day before the start, which Escape abandons', async () => {
    const field = await openFromEnd(await mountStay());
    await click(day(field, '2026-06-03'));
    expect([field.value, isOpen(field)]).to.eql(['2026-06-03/', true]);
    await press('Escape');
    expect(field.value).to.equal(STAY);
  });

  it('keeps the rules of a range', async () => {
    const field = await openFromEnd(
      await mountStay('max-nights="10" disabled-days="2026-06-21" allow-disabled-end'),
    );
    expect(daysWith(field, 'unreachable')[0]).to.equal('2026-06-23');
    await click(day(field, '2026-06-21'));
    expect([field.value, field.validity.valid]).to.eql(['2026-06-12/2026-06-21', true]);
  });

  it('replaces an end that cannot be read', async () => {
    const field = await mountStay();
    await retype(field, 'soon', 'end');
    await click(day(await openFromEnd(field), '2026-06-25'));
    expect(field.value).to.equal('2026-06-12/2026-06-25');
  });

  it('begins a new range when the button opens it the next time, from the start', async () => {
    const field = await openFromEnd(await mountStay());
    await press('Escape', 'Shift+Tab');
    await open(field);
    await click(day(field, '2026-06-25'));
    expect(field.value).to.equal('2026-06-25/');
  });
});

describe('a popup that the page opens', () => {
  for (const [name, action] of [
    ['onclick', 'this.showPicker()'],
    ['onclick', 'this.open = true'],
    ['onfocus', 'this.showPicker()'],
  ]) {
    const ways = {
      'a click on a day': (field) => click(day(field, '2026-06-15')),
      'Enter on a day': () => press('Enter'),
      Escape: () => press('Escape'),
      'its button': (field) => click(part(field, 'trigger')),
      'a click on plain text': () => click(byId('text')),
    };
    const mountOpening = () =>
      mount(`<p id="text">Text</p><day-field today="2026-06-10" ${name}="${action}"></day-field>`);

    for (const [way, close] of Object.entries(ways)) {
      it(`by ${name}="${action}" stays open after a click in the text, until ${way}`, async () => {
        const field = await mountOpening();
        const toggles = listen(field, 'toggle');
        await click(part(field, 'input'));
        await nextFrame();
        expect(isOpen(field)).to.equal(true);
        await close(field);
        await nextFrame();
        expect([isOpen(field), field.open, toggles.length]).to.eql([false, false, 2]);
      });
    }

    it(`by ${name}="${action}" still opens by its button`, async () => {
      const field = await mountOpening();
      await open(field);
      expect(isOpen(field)).to.equal(true);
    });
  }

  it("opens by a button of the page's, also when it is open already", async () => {
    const field = await mountField();
    byId('before').addEventListener('click', () => field.showPicker());
    await click(byId('before'));
    await click(byId('before'));
    expect([isOpen(await settled(field)), focusedDay(field)]).to.eql([true, '2026-06-10']);
  });

  it("hands over to the next field's, which a change listener opens", async () => {
    const field = await mount(
      '<day-field today="2026-06-10"></day-field><day-field id="next" today="2026-06-10"></day-field>',
    );
    field.addEventListener('change', () => byId('next').showPicker());
    await open(field);
    await click(day(field, '2026-06-15'));
    expect([isOpen(field), isOpen(byId('next')), focusedDay(byId('next'))]).to.eql([
      false,
      true,
      '2026-06-10',
    ]);
  });
});

describe('the keys that a popup uses', () => {
  it('are not heard by the page, even in the capture phase', async () => {
    const field = await mountField();
    const heard = [];
    const hear = ({ key, type }) =>
      key !== 'Alt' && (type === 'keydown' || key === 'Escape') && heard.push(key);
    for (const name of ['keydown', 'keyup']) document.addEventListener(name, hear, true);
    field.focus();
    await press('Alt+ArrowDown');
    await settled(field);
    await press('ArrowLeft', 'PageDown', 'Home', 'Tab', 'Escape');
    for (const name of ['keydown', 'keyup']) document.removeEventListener(name, hear, true);
    expect([heard, isOpen(field)]).to.eql([[], false]);
  });
});

describe('a popup beside a frame', () => {
  it('closes on a click in the frame', async () => {
    const field = await mount('<iframe id="frame" title="Map"></iframe><day-field></day-field>');
    await open(field);
    await click(byId('frame'));
    await until(() => !isOpen(field), 'It stayed open');
  });
});

describe('a click under a field that gets an error', () => {
  async function mountAboveButton(attributes = '') {
    const field =
      await mount(`<p id="text">Text</p><day-field today="2026-06-10" ${attributes}></day-field>
      <div><button id="below" style="height: 20px">Cancel</button></div>`);
    return [field, listen(byId('below'), 'click')];
  }

  async function expectToLand(act) {
    const [field, clicks] = await mountAboveButton();
    await click(part(field, 'input'));
    await type('6/31/2026');
    await act(byId('below'));
    await until(() => errorOf(field), 'No error came');
    expect(clicks).to.have.length(1);
  }

  it('lands, and the error follows', () => expectToLand(click));
  itWith('tap', 'lands as a tap, and the error follows', () => expectToLand(tap));

  itWith('tap', 'closes the popup as a tap on plain text', async () => {
    const [field] = await mountAboveButton();
    await open(field);
    await tap(byId('text'));
    await until(() => !isOpen(field), 'It stayed open');
  });
});
