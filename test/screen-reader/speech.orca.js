// One file, because a user can run only one Orca at a time.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertSaidOnce, describeByEar } from './listener.js';
import './schedule-speech.js';
import './time-speech.js';
import './timeline-speech.js';
import './views-speech.js';

const picker = (attributes, content = '') => `<label for="stay">Stay</label>
  <day-picker id="stay" today="2026-06-10" ${attributes}>${content}</day-picker>`;

const field = (attributes = '') => `<label for="arrival">Arrival</label>
  <day-field id="arrival" today="2026-06-10" disabled-days="2026-06-12" ${attributes}></day-field>
  <button>Send</button>`;

describeByEar('The elements', (open, browser) => {
  it('name the control, the month and each day, with its content and why it is disabled', async () => {
    const orca = await open(
      picker(
        `disabled-days="2026-06-12" modifiers='{"booked":"2026-06-12"}'`,
        '<span slot="day-2026-06-11">$120</span>',
      ) + `<script>stay.modifierLabels = { booked: 'fully booked' }</script>`,
    );
    assertSaidOnce(await orca.press('Tab'), 'Stay', 'Previous month');
    assertSaidOnce(await orca.press('Tab', 'Tab'), 'June 2026', 'Wednesday, June 10, 2026, today');

    const moving = await orca.press('Right');
    assertSaidOnce(moving, 'Thursday, June 11, 2026', '$120');
    assert.doesNotMatch(moving, /Stay|table|selected|June 10/);

    assertSaidOnce(await orca.press('Right'), 'Friday, June 12, 2026, fully booked', 'grayed');
    assert.equal(await orca.press('Return'), 'June 12, 2026 is not available (fully booked).');
    assertSaidOnce(await orca.press('Next'), 'Sunday, July 12, 2026');
  });

  it('name the button that Tab leads to from a day', async () => {
    const orca = await open(`${picker('')}<button>Send</button>`);
    await orca.press('Tab', 'Tab', 'Tab');
    assertSaidOnce(await orca.press('shift+Tab'), 'Next month');
    await orca.press('Tab');
    assertSaidOnce(await orca.press('Tab'), 'Send');
  });

  it('say a new month once, and nothing else', async () => {
    const orca = await open(picker(''));
    assert.equal(await orca.press('Tab', 'Tab', 'Return'), 'July 2026');
    assert.equal(await orca.press('Return'), 'August 2026');
  });

  for (const [days, attributes] of Object.entries({
    'keep their cells': 'fixed-weeks disabled-days="2026-07-01 2026-07-02 2026-08-03 2026-08-04"',
    'are often disabled': 'disabled-days="mon wed fri"',
    'have neighbours and week numbers': 'fixed-weeks show-outside-days show-week-number',
  })) {
    it(`say each new month whose days ${days}`, async () => {
      const orca = await open(picker(attributes));
      assert.equal(await orca.press('Tab', 'Tab', 'Return'), 'July 2026');
      for (const month of ['August', 'September', 'October', 'November']) {
        assert.equal(await orca.press('Return'), `${month} 2026`);
      }
    });
  }

  it('say each new month beside dropdowns', async () => {
    const orca = await open(picker('caption-layout="dropdown"'));
    await orca.press('Tab', 'Tab');
    for (const month of ['July 2026', 'August 2026', 'September 2026']) {
      const speech = await orca.press('Return');
      // With Firefox, Orca 43 also reads any dropdown that a script changes.
      if (browser === 'firefox') assertSaidOnce(speech, month);
      else assert.equal(speech, month);
    }
  });

  it('say new months when six are shown', async () => {
    const orca = await open(picker('number-of-months="6"'));
    assert.equal(await orca.press('Tab', 'Tab', 'Return'), 'July 2026 – December 2026');
  });

  it('prompt for the end of a range, and say the whole of it', async () => {
    const orca = await open(picker('mode="range" hide-navigation'));
    assertSaidOnce(await orca.press('Tab'), 'Stay', 'June 10, 2026');
    assert.equal(await orca.press('space'), 'Starts June 10, 2026. Choose an end date.');
    assertSaidOnce(await orca.press('Down', 'space'), 'Selected June 10 – 17, 2026.');
    assertSaidOnce(await orca.press('Left'), 'June 16, 2026, selected');
    assertSaidOnce(await orca.press('Right'), 'June 17, 2026, selected, range end');
    assertSaidOnce(await orca.press('Up'), 'June 10, 2026, today, selected, range start');
  });

  it('say a long range, which renames many days', async () => {
    const orca = await open(picker('mode="range" hide-navigation number-of-months="3"'));
    const speech = await orca.press('Tab', 'space', 'Next', 'Next', 'space');
    assertSaidOnce(speech, 'Selected June 10 – August 10, 2026.');
  });

  it('say why a day is refused, each time', async () => {
    const orca = await open(
      picker('mode="multiple" max-count="1" value="2026-06-10" hide-navigation'),
    );
    assert.equal(await orca.press('Tab', 'Right', 'Return'), 'Choose at most 1 date.');
    assert.equal(await orca.press('Return'), 'Choose at most 1 date.');
  });

  it("say a hotel's prices, and each refusal with its reason", async () => {
    const orca = await open(`<label for="stay">Stay</label>
      <day-field id="stay" today="2026-06-10" mode="range" min="today" exclude-disabled
        allow-disabled-end availability-src="/api/hotel?room=harbour"></day-field>`);
    await orca.press('Tab', 'Tab', 'Tab', 'Return');
    assertSaidOnce(await orca.press('Right'), 'Thursday, June 11, 2026', '€120');
    assertSaidOnce(await orca.press('space'), 'Choose an end date.', 'Choose at least 2 nights.');
    assertSaidOnce(await orca.press('Down', 'Left'), 'June 17, 2026, booked', 'grayed');
    assert.equal(await orca.press('space'), 'June 17, 2026 is not available (booked).');
    await orca.press('Left', 'Left');
    assertSaidOnce(await orca.press('space'), 'June 11 – 15, 2026');
  });

  it('say an error that comes with a late answer', async () => {
    const orca = await open(`${picker('hide-navigation')}<script>
      const chosen = new Promise((resolve) => stay.addEventListener('select', resolve));
      const items = [{ days: true, content: '$90' }, { days: 'today', disabled: true, label: 'sold out' }];
      stay.availability = () => chosen.then(() => items);
    </script>`);
    await orca.press('Tab');
    assertSaidOnce(await orca.press('space'), 'June 10, 2026 is not available (sold out).');
  });

  it('name each month, its year and its choice', async () => {
    const orca = await open(picker('unit="month" disabled-days="2026-08"'));
    assertSaidOnce(await orca.press('Tab'), 'Previous year');
    assert.equal(await orca.press('Tab', 'Return'), '2027');
    await orca.press('shift+Tab', 'Return');
    assertSaidOnce(await orca.press('Tab', 'Tab'), 'June 2026, this month');
    assertSaidOnce(await orca.press('Right'), 'July 2026');
    assertSaidOnce(await orca.press('Return'), 'Selected July 2026.');
    assertSaidOnce(await orca.press('Right'), 'August 2026', 'grayed');
    assertSaidOnce(await orca.press('Next'), 'August 2027');
  });

  it('say a chosen week', async () => {
    const orca = await open(picker('unit="week" iso-week value="2026-W24" hide-navigation'));
    assertSaidOnce(
      await orca.press('Tab', 'Down', 'Return'),
      'Selected Week 25, June 15 – 21, 2026.',
    );
  });

  it('follow each zoom', async () => {
    const orca = await open(picker('caption-layout="panels" hide-navigation'));
    assertSaidOnce(await orca.press('Tab'), 'June 2026, Choose month');
    assertSaidOnce(await orca.press('Return'), 'June 2026, this month');
    assertSaidOnce(await orca.press('shift+Tab'), '2026, Choose year');
    assertSaidOnce(await orca.press('Return'), '2020 – 2039', '2026, this year');
    assertSaidOnce(await orca.press('Right'), '2027');
    assertSaidOnce(await orca.press('Return'), 'June 2027');
    assertSaidOnce(await orca.press('Return'), 'Tuesday, June 1, 2027');
    await orca.press('shift+Tab', 'Return');
    assertSaidOnce(await orca.press('Escape'), 'Tuesday, June 1, 2027');
  });

  it('name a preset, and say what it chose', async () => {
    const presets = '[{"label":"Last 7 days","value":"today-6/today"}]';
    const orca = await open(picker(`mode="range" hide-navigation presets='${presets}'`));
    assertSaidOnce(await orca.press('Tab', 'Tab'), 'Presets', 'Last 7 days');
    assertSaidOnce(await orca.press('Return'), 'Selected June 4 – 10, 2026.');
  });

  it("say the field's label, hint and error, and not while the user types", async () => {
    const orca = await open(field());
    assertSaidOnce(await orca.press('Tab'), 'Arrival', 'MM/DD/YYYY');
    assert.equal(await orca.type('2/30/2027'), '');
    assertSaidOnce(await orca.press('Tab'), 'February 2027 has 28 days.');
    const back = await orca.press('shift+Tab');
    assertSaidOnce(back, 'invalid');
    // With Firefox, Orca 43 repeats any description that has changed, a native input's too.
    if (browser === 'firefox') assert.match(back, /February 2027 has 28 days/);
    else assertSaidOnce(back, 'February 2027 has 28 days.');
    await orca.type('6/10/26');

    const corrected = await orca.press('Tab');
    assertSaidOnce(corrected, 'Change date, June 10, 2026');
    assert.doesNotMatch(corrected, /February/);
  });

  it("read the page's own input with its label, hint, error and popup", async () => {
    const orca = await open(`<label for="due">Pay by</label>
      <day-field today="2026-06-10"><input id="due" name="due" type="date"></day-field>
      <button>Send</button>`);
    assertSaidOnce(await orca.press('Tab'), 'Pay by', 'MM/DD/YYYY');
    assert.equal(await orca.type('2/30/2027'), '');
    assertSaidOnce(await orca.press('Tab'), 'February 2027 has 28 days.');
    assertSaidOnce(await orca.press('shift+Tab'), 'invalid');
    await orca.type('6/11/26');
    assertSaidOnce(await orca.press('Tab'), 'Change date, June 11, 2026');
    assertSaidOnce(await orca.press('Return'), 'Thursday, June 11, 2026, selected');
    assertSaidOnce(await orca.press('Escape'), 'Change date, June 11, 2026');
  });

  it("go into the field's popup and come back", async () => {
    const orca = await open(field('value="2026-06-11"'));
    assertSaidOnce(
      await orca.press('Tab', 'Tab', 'Return'),
      'Choose date',
      'Thursday, June 11, 2026, selected',
      'Thursday column',
      'June 2026',
    );
    assertSaidOnce(await orca.press('Right'), 'Friday, June 12, 2026', 'grayed');
    assertSaidOnce(await orca.press('Next'), 'Sunday, July 12, 2026');
    assertSaidOnce(await orca.press('Escape'), 'Change date, June 11, 2026');
    assertSaidOnce(await orca.press('Return', 'Left', 'Return'), 'Change date', 'June 10, 2026');
  });
});
