import { expect } from '@open-wc/testing';
import { press } from '../support/input.js';
import { settled, warningsOf } from '../support/page.js';
import { MEETING, detailsOf, eventOf, nameOf, on, schedule, set, slotOf } from './support.js';

async function edit(element, ...keys) {
  eventOf(element, 'Meeting').focus();
  await press('Space', ...keys, 'Enter');
}

describe('Business hours that pass midnight', () => {
  it('are open late and early, and closed in between', async () => {
    const element = await schedule('view="day" business-hours="22:00-06:00"');
    const isClosed = (time) => nameOf(slotOf(element, `04T${time}`)).endsWith('closed');
    expect(['00:00', '05:30', '06:00', '21:30', '22:00', '23:30'].filter(isClosed)).to.eql([
      '06:00',
      '21:30',
    ]);
  });
});

describe('An answer from constrain with an unreadable end', () => {
  it('refuses the edit, with one warning', async () => {
    const constrain = () => ({ end: 'soon' });
    const element = await schedule('view="week" editable', [MEETING], { constrain });
    const warnings = await warningsOf(() => edit(element, 'ArrowDown'));
    expect(element.events).to.eql([MEETING]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('has no readable end');
  });
});

describe('Reverting a resize after the app has moved the start', () => {
  it('restores the whole time, if the old end would come before the new start', async () => {
    const element = await schedule('view="week" editable', [MEETING]);
    const changes = detailsOf(element, 'eventchange');
    await edit(element, ...Array(8).fill('Shift+ArrowDown'));
    const [{ event, revert }] = changes();
    await set(element, { events: [{ ...event, start: '2026-03-03T11:00', title: 'Review' }] });
    revert();
    await settled(element);
    expect(element.events).to.eql([on(3, '09:00', '10:00', 'Meeting', { title: 'Review' })]);
  });
});
