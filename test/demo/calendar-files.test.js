import { expect } from '@open-wc/testing';
import ICAL from 'ical.js';
import { click, press } from '../support/input.js';
import { parts } from '../support/page.js';
import { openExample, until } from './support.js';

const FILE = `BEGIN:VCALENDAR
VERSION:2.0
PRODID:-//Test//EN
BEGIN:VTIMEZONE
TZID:W. Europe Standard Time
BEGIN:STANDARD
DTSTART:16010101T030000
TZOFFSETFROM:+0200
TZOFFSETTO:+0100
RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10
END:STANDARD
BEGIN:DAYLIGHT
DTSTART:16010101T020000
TZOFFSETFROM:+0100
TZOFFSETTO:+0200
RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3
END:DAYLIGHT
END:VTIMEZONE
BEGIN:VEVENT
UID:review
SUMMARY:Sprint review
LOCATION:Room 2\\, upstairs
DTSTART;TZID=W. Europe Standard Time:20260105T140000
DTEND;TZID=W. Europe Standard Time:20260105T150000
RRULE:FREQ=WEEKLY;COUNT=45
EXDATE;TZID=W. Europe Standard Time:20260406T140000
END:VEVENT
BEGIN:VEVENT
UID:review
SUMMARY:Late review
RECURRENCE-ID;TZID=W. Europe Standard Time:20260601T140000
DTSTART;TZID=W. Europe Standard Time:20260602T160000
DTEND;TZID=W. Europe Standard Time:20260602T170000
END:VEVENT
BEGIN:VEVENT
UID:fair
SUMMARY:Book fair
DTSTART;VALUE=DATE:20260618
DTEND;VALUE=DATE:20260620
END:VEVENT
END:VCALENDAR
`.replaceAll('\n', '\r\n');

/** Every occurrence in a file, as ical.js reads it. */
function occurrencesIn(text) {
  const components = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent');
  const timeOf = (time) => (time.isDate ? String(time) : time.toJSDate().toISOString());
  const lines = [];
  for (const component of components.filter((each) => !each.hasProperty('recurrence-id'))) {
    const uid = component.getFirstPropertyValue('uid');
    const isOverride = (each) =>
      each.hasProperty('recurrence-id') && each.getFirstPropertyValue('uid') === uid;
    const event = new ICAL.Event(component, { exceptions: components.filter(isOverride) });
    const starts = event.iterator();
    for (let start; (start = starts.next());) {
      const { item, startDate, endDate } = event.getOccurrenceDetails(start);
      lines.push(
        [item.summary, item.location ?? '', timeOf(startDate), timeOf(endDate)].join(' | '),
      );
    }
  }
  return lines.sort();
}

async function openEmpty() {
  localStorage.setItem('my-calendar', JSON.stringify({ events: [] }));
  const page = await openExample('calendar');
  function chooseFile(text) {
    const transfer = new page.window.DataTransfer();
    transfer.items.add(new page.window.File([text], 'team.ics'));
    page.find('#file').files = transfer.files;
    page.find('#file').dispatchEvent(new Event('change'));
  }
  return { ...page, chooseFile };
}

describe('the personal calendar’s files', () => {
  afterEach(() => localStorage.clear());

  it('are imported, and exported with the one occurrence that was moved and no other change', async () => {
    const { find, output, window, chooseFile } = await openEmpty();
    chooseFile(FILE);
    await until(() => output() === 'Imported 2 events.');
    parts(find('day-schedule'), 'event')
      .find(({ dataset }) => dataset.recurrenceId?.startsWith('2026-06-15'))
      .focus();
    await press('Space', 'ArrowRight', 'Enter', 'Enter');
    await until(() => output() === 'Changed Sprint review.');

    let link;
    window.HTMLAnchorElement.prototype.click = function () {
      link = this.href;
    };
    await click(find('#export'));
    const [before, after] = [FILE, await (await window.fetch(link)).text()].map(occurrencesIn);
    const review = (day) =>
      `Sprint review | Room 2, upstairs | ${day}T12:00:00.000Z | ${day}T13:00:00.000Z`;
    expect([before.length, after.length]).to.eql([45, 45]);
    expect(before.filter((line) => !after.includes(line))).to.eql([review('2026-06-15')]);
    expect(after.filter((line) => !before.includes(line))).to.eql([review('2026-06-16')]);
  });

  it('are refused with the cause if they are not calendars', async () => {
    const { output, chooseFile } = await openEmpty();
    chooseFile('<!doctype html><title>Sign in</title>');
    await until(() => output().startsWith('team.ics was not imported. This is an HTML page'));
  });
});
