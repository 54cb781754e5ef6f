import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import { accessibleNodes, click, hover, itWith, press } from '../support/input.js';
import { captions, day, daysWith, focusedDay, mount, part, parts } from '../support/page.js';
import { cellOf, nameOf, observed, pick, picker, pressOn, set, textOf } from './support.js';

const isShown = (node) => node.getClientRects().length > 0;
const boxOf = (node) => node.getBoundingClientRect();

/** The ISO date of the cell in which a node is drawn. */
const dayAround = (node) => node.assignedSlot?.closest('td').querySelector('button').dataset.date;

const contentOf = (element, iso) => cellOf(element, iso).querySelector('[part~=day-content]');

const priceFor = (iso) =>
  Object.assign(document.createElement('span'), { slot: `day-${iso}`, textContent: '$90' });

describe("a day's slot", () => {
  it('lies under the number, within the cell', async () => {
    const element = await picker('', {}, priceFor('2026-06-10').outerHTML);
    const price = boxOf(element.firstChild);
    expect(price.top).to.be.at.least(boxOf(day(element, '2026-06-10')).bottom - 1);
    expect(price.bottom).to.be.at.most(boxOf(cellOf(element, '2026-06-10')).bottom);
  });

  it('takes content that comes, moves to another day and goes', async () => {
    const element = await picker();
    const { height } = boxOf(element);
    const price = element.appendChild(priceFor('2026-06-10'));
    await observed(element);
    expect(dayAround(price)).to.equal('2026-06-10');
    price.slot = 'day-2026-06-24';
    await observed(element);
    expect([dayAround(price), contentOf(element, '2026-06-10')]).to.eql(['2026-06-24', null]);
    price.remove();
    expect(boxOf(await observed(element)).height).to.equal(height);
    expect(day(element, '2026-06-24').hasAttribute('aria-describedby')).to.equal(false);
  });

  it('takes content that changed while the picker was out of the page', async () => {
    const element = await picker();
    const parent = element.parentNode;
    element.remove();
    const price = element.appendChild(priceFor('2026-06-10'));
    parent.append(element);
    await observed(element);
    expect(dayAround(price)).to.equal('2026-06-10');
  });

  it('follows a framework that renders for each month, and leaves focus on its day', async () => {
    const element = await picker();
    element.addEventListener('monthchange', ({ detail: { from, to } }) => {
      render(html`${[from, to].map((iso) => html`<b slot="day-${iso}">$90</b>`)}`, element);
    });
    await pressOn(element, '2026-06-30', 'ArrowRight');
    await observed(element);
    expect([...element.children].map(dayAround)).to.eql(['2026-07-01', '2026-07-31']);
    expect(focusedDay(element)).to.equal('2026-07-01');
  });

  it('is shown only with its day', async () => {
    const content = ['2026-06-10', '2026-07-10', '2026-02-30'].map(
      (iso) => priceFor(iso).outerHTML,
    );
    const element = await picker('hidden-days="2026-06-10"', {}, content.join(''));
    expect([...element.children].map(isShown)).to.eql([false, false, false]);
    await click(part(element, 'next'));
    expect([...element.children].map(isShown)).to.eql([false, true, false]);
  });

  it('is in its own month when the day is drawn twice', async () => {
    const content = priceFor('2026-07-01').outerHTML;
    const element = await picker('number-of-months="2" show-outside-days', {}, content);
    expect(element.firstChild.assignedSlot.closest('table').ariaLabel).to.equal('July 2026');
  });

  it('leaves the keys of a control in it alone', async () => {
    const content = '<input slot="day-2026-06-10" size="2" value="ab">';
    const element = await picker('', {}, content);
    await click(element.firstChild);
    await press('End', 'ArrowLeft', 'Space');
    expect([element.firstChild.value, element.value]).to.eql(['a b', '']);
  });
});

const CONTENT = '<u>Gig</u> <a href="#">A</a> <button>B</button>';

const WAYS = {
  'a slot': () => picker('', {}, `<div slot="day-2026-06-10">${CONTENT}</div>`),
  renderDay: () =>
    picker('', {
      renderDay: ({ day: iso }) =>
        iso === '2026-06-10' && document.createRange().createContextualFragment(CONTENT),
    }),
};

for (const [way, create] of Object.entries(WAYS)) {
  describe(`content from ${way}`, () => {
    const find = (element, tag) =>
      element.querySelector(tag) ?? contentOf(element, '2026-06-10').querySelector(tag);

    it('selects the day when it is clicked, unless the click hits a control', async () => {
      const element = await create();
      const hits = [];
      element.addEventListener('click', (event) => {
        event.preventDefault();
        hits.push(event.composedPath()[0].localName);
      });
      await click(find(element, 'a'));
      await click(find(element, 'button'));
      await press('Enter');
      expect([element.value, ...hits.slice(0, 2)]).to.eql(['', 'a', 'button']);
      await click(find(element, 'u'));
      expect(element.value).to.equal('2026-06-10');
    });

    itWith('accessibilityTree', 'describes the day, and has controls of its own', async () => {
      await create();
      const buttons = await accessibleNodes('button');
      const tenth = buttons.find(({ name }) => name === 'Wednesday, June 10, 2026');
      expect(tenth.description).to.equal('Gig A B');
      expect(buttons.map(({ name }) => name)).to.include('B');
      expect(await accessibleNodes('link')).to.have.length(1);
    });

    it('outlasts a change of the view', async () => {
      const element = await create();
      for (const change of [{ showWeekNumber: true }, { weekStartsOn: 4 }, { locale: 'fr' }]) {
        await set(element, change);
        expect(isShown(find(element, 'u'))).to.equal(true);
      }
      await click(part(element, 'next'));
      await click(part(element, 'previous'));
      expect(isShown(find(element, 'u'))).to.equal(true);
    });
  });
}

describe('renderDay', () => {
  it('may return text, a number, a Node, a template or nothing', async () => {
    const results = ['Full', 0, new Text('Node'), html`<b>Lit</b>`, undefined, null, false, ''];
    const element = await picker('', { renderDay: ({ date }) => results[date.getDate() - 1] });
    expect(parts(element, 'day-content').map(textOf)).to.eql(['Full', '0', 'Node', 'Lit']);
    expect(textOf(day(element, '2026-06-01'))).to.equal('1');
  });

  it('is told the day, its local midnight and its modifiers', async () => {
    const told = new Map();
    await picker('value="2026-06-20"', {
      modifiers: { booked: 'sat' },
      renderDay: (detail) => void told.set(detail.day, detail),
    });
    expect(told.size).to.equal(30);
    expect(told.get('2026-06-20')).to.eql({
      day: '2026-06-20',
      date: new Date(2026, 5, 20),
      modifiers: { selected: true, weekend: true, booked: true },
    });
  });

  it('follows the selection and the preview', async () => {
    const element = await picker('mode="range"', {
      renderDay: ({ modifiers }) => (modifiers['range-start'] ? 'in' : modifiers.preview && '·'),
    });
    await pick(element, '2026-06-10');
    await hover(day(element, '2026-06-12'));
    expect(parts(element, 'day-content').map(textOf)).to.eql(['in', '·', '·']);
  });

  it('is asked again on requestUpdate(), and goes when it is cleared', async () => {
    const prices = {};
    const element = await picker('', { renderDay: (detail) => prices[detail.day] });
    prices['2026-06-10'] = '$90';
    element.requestUpdate();
    expect(parts(await observed(element), 'day-content').map(textOf)).to.eql(['$90']);
    expect(parts(await set(element, { renderDay: null }), 'day-content')).to.have.length(0);
  });

  it('is not asked again when only the view is drawn anew', async () => {
    let price = '$90';
    const element = await picker('number-of-months="2"', { renderDay: () => price });
    price = '$120';
    await pressOn(element, '2026-06-17', 'ArrowUp');
    element.setCustomValidity('Sold out');
    await observed(element);
    expect(new Set(parts(element, 'day-content').map(textOf))).to.eql(new Set(['$90']));
  });

  it('keeps its nodes while the pointer and the keys move', async () => {
    const element = await picker('', { renderDay: () => document.createElement('meter') });
    const meters = [...element.shadowRoot.querySelectorAll('meter')];
    await hover(day(element, '2026-06-10'));
    await pressOn(element, '2026-06-17', 'ArrowUp');
    expect(meters.filter((meter) => meter.isConnected)).to.have.length(30);
  });

  it('shares a cell with a slot', async () => {
    const content = priceFor('2026-06-10').outerHTML;
    const element = await picker('', { renderDay: () => 'From' }, content);
    expect(textOf(contentOf(element, '2026-06-10'))).to.equal('From');
    expect(dayAround(element.firstChild)).to.equal('2026-06-10');
  });

  it('does not widen a column with a long word', async () => {
    const element = await picker();
    const widths = () => parts(element, 'weekday').map((header) => boxOf(header).width);
    const before = widths();
    await set(element, { renderDay: ({ date }) => date.getDate() === 10 && 'Midsummernight' });
    expect(widths()).to.eql(before);
  });
});

describe('modifierLabels', () => {
  it("are spoken after a day's states, for the app's modifiers and for ours", async () => {
    const element = await picker(`value="2026-06-20" modifiers='{"full": "sat", "quiet": "sat"}'`, {
      modifierLabels: { full: 'fully booked', weekend: 'weekend rate' },
    });
    expect(nameOf(element, '2026-06-20')).to.equal(
      'Saturday, June 20, 2026, selected, fully booked, weekend rate',
    );
    expect(nameOf(element, '2026-06-19')).to.equal('Friday, June 19, 2026');
  });

  it('follow a change of the labels or of the days', async () => {
    const element = await picker('', { modifiers: { full: 'sat' } });
    await set(element, { modifierLabels: { full: 'sold out' } });
    expect(nameOf(element, '2026-06-20')).to.match(/sold out$/);
    await set(element, { modifiers: { full: '2026-06-19' } });
    expect(daysWith(element, 'full')).to.eql(['2026-06-19']);
    expect(nameOf(element, '2026-06-20')).to.match(/2026$/);
  });
});

describe('the other slots', () => {
  it('put a header above and a footer below, whenever they come, and no wider', async () => {
    const element = await picker();
    const { width } = boxOf(element);
    const text = 'A sentence that is far longer than a month is wide, and so must wrap.';
    element.innerHTML = `<p slot="footer">${text}</p><p slot="header">${text}</p>`;
    const [footer, header] = [...(await observed(element)).children].map(boxOf);
    expect(header.bottom).to.be.at.most(boxOf(part(element, 'next')).top);
    expect(footer.top).to.be.at.least(boxOf(part(element, 'grid')).bottom);
    expect(boxOf(element).width).to.equal(width);
  });

  it("replace the chevrons, and leave the buttons' names", async () => {
    const icons = '<b slot="previous-icon">«</b><b slot="next-icon">»</b>';
    const element = await picker('', {}, icons);
    const [previous, next] = element.children;
    await click(next);
    expect(captions(element)).to.eql(['July 2026']);
    await click(previous);
    expect(captions(element)).to.eql(['June 2026']);
    expect(part(element, 'next').ariaLabel).to.equal('Next month');
    expect(isShown(part(element, 'next').querySelector('i'))).to.equal(false);
  });

  it("let the app's own button page, and keep focus", async () => {
    const element = await picker(
      'hide-navigation max="2026-07-31"',
      {},
      '<button slot="header">Later</button>',
    );
    const button = element.firstChild;
    button.addEventListener('click', () => element.goToMonth(element.nextMonth));
    button.focus();
    await press('Enter', 'Enter');
    expect(captions(element)).to.eql(['July 2026']);
    expect(document.activeElement === button).to.equal(true);
  });

  it('can hold another picker, whose clicks and keys are its own', async () => {
    const outer = await mount(
      `<day-picker today="2026-06-17">
        <day-picker slot="footer" today="2026-06-17"></day-picker>
      </day-picker>`,
    );
    const inner = outer.firstElementChild;
    await pick(inner, '2026-06-10');
    await pressOn(inner, '2026-06-10', 'PageDown');
    expect([inner.value, inner.month]).to.eql(['2026-06-10', '2026-07-01']);
    expect([outer.value, outer.month]).to.eql(['', '2026-06-01']);
  });
});
