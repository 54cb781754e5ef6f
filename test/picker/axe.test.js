import { expect } from '@open-wc/testing';
import axe from 'axe-core';
import { html } from 'lit';
import { movePointerAway } from '../support/input.js';
import { part, settled } from '../support/page.js';
import { picker, pressOn } from './support.js';

const CONTENT = `
  <p slot="header">Concerts</p>
  <a slot="day-2026-06-10" href="#" style="display: block; min-height: 24px; color: inherit">Gig</a>
  <svg slot="next-icon" width="16" height="16"></svg>
  <p slot="footer">Prices are for one seat.</p>`;

const CASES = {
  'single mode': ['value="2026-06-10" disabled-days="weekends" show-outside-days'],
  'multiple mode': ['mode="multiple" value="2026-06-10 2026-06-17" readonly hide-weekdays'],
  'range mode': ['mode="range" value="2026-06-15/2026-07-03" show-outside-days show-week-number'],
  'an open range': ['mode="range" value="2026-06-10/" min-nights="2" max-nights="9"'],
  'custom mode': ['mode="custom" value="2026-06-14/2026-06-20" hidden-days="past" fixed-weeks'],
  'two months with dropdowns': [
    'number-of-months="2" caption-layout="dropdown" min="2026-06-03" max="2027-06-30"',
  ],
  weeks: ['unit="week" value="2026-W24" show-week-number disabled-days="weekends"'],
  months: ['unit="month" mode="range" value="2026-03/2026-07" min="2026-02" hidden-days="2026-11"'],
  years: ['unit="year" mode="multiple" value="2026 2030" calendar="japanese"'],
  'a panel of months': ['caption-layout="panels" value="2026-06-10" max="2026-10-10"'],
  presets: [
    'mode="range" value="today-6/today" max="today"',
    {
      presets: [
        { label: 'Last 7 days', value: 'today-6/today' },
        { label: 'Tomorrow', value: 'today+1' },
      ],
    },
  ],
  'a disabled picker': ['disabled value="2026-06-10"'],
  'Arabic, without a pack': ['lang="ar-EG" dir="rtl" show-week-number'],
  'days with content': [
    'mode="range" value="2026-06-09/2026-06-12"',
    { renderDay: ({ modifiers }) => modifiers.selected && html`<b>$90</b>` },
    CONTENT,
  ],
};

for (const [scheme, background, colour] of [
  ['light', '#fff', '#000'],
  ['dark', '#121212', '#fff'],
]) {
  describe(`axe, on a ${scheme} page`, () => {
    before(movePointerAway);

    for (const [title, [attributes, ...rest]] of Object.entries(CASES)) {
      it(`finds nothing in ${title}`, async () => {
        const element = await picker(`aria-label="Dates" ${attributes}`, ...rest);
        const page = element.parentNode;
        page.style.cssText = `color-scheme: ${scheme}; background: ${background}; color: ${colour}`;
        if (element.matches(':state(open-range)')) {
          await pressOn(element, '2026-06-10', 'ArrowDown');
        }
        part(element, 'caption-button')?.click();
        await settled(element);
        const { violations } = await axe.run(page, {
          resultTypes: ['violations'],
          rules: { 'target-size': { enabled: true } },
        });
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`)).to.eql([]);
      });
    }
  });
}
