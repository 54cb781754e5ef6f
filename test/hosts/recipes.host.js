import { expect, nextFrame } from '@open-wc/testing';
import { mountFrame } from '../control/support.js';
import { click, engine, press, type } from '../support/input.js';
import { day, formEntries, part, settled } from '../support/page.js';
import { until } from '../support/waiting.js';

async function visit(name) {
  const { contentWindow: view } = await mountFrame(`../hosts/dist/${name}.html`);
  const find = (selector) => view.document.querySelector(selector);
  const shows = (text) => until(() => find('#due')?.value === text, `It does not show ${text}`);
  await shows('03/05/2027');
  await nextFrame();

  async function pick(iso) {
    await click(part(find('day-field'), 'trigger'));
    await click(day(await settled(find('day-field')), iso));
  }

  async function leaveAndReturn() {
    await click(find('#away'));
    await until(() => find('#elsewhere'), 'It did not leave');
    view.history.back();
  }

  return { view, find, shows, pick, leaveAndReturn, entries: () => formEntries(find('form')) };
}

async function enter(input, text) {
  await click(input);
  await press('Control+a');
  await type(text);
  await press('Tab');
}

describe('the recipe for Bootstrap', () => {
  it('gives one box, of the size of its neighbour', async () => {
    const { find } = await visit('bootstrap');
    const sizeOf = ({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight];
    expect(sizeOf(part(find('day-field'), 'field'))).to.eql(sizeOf(find('#native')));
    expect(sizeOf(find('#due'))).to.eql(sizeOf(find('#native')));
  });

  it('is marked by was-validated', async () => {
    const { view, find } = await visit('bootstrap');
    find('form').className = 'was-validated';
    await enter(find('#due'), 'soon');
    await until(() => view.getComputedStyle(find('#due')).borderTopColor === 'rgb(220, 53, 69)');
    expect(view.getComputedStyle(part(find('day-field'), 'error')).color).to.equal(
      'rgb(220, 53, 69)',
    );
  });
});

describe('the recipe for Tailwind', () => {
  it('fills its line, and styles the input, a part and the error', async () => {
    const { view, find } = await visit('tailwind');
    const borderOf = () => view.getComputedStyle(find('#due')).borderTopColor;
    const before = borderOf();
    expect(find('#due').offsetWidth).to.equal(find('form').offsetWidth);
    expect(view.getComputedStyle(part(find('day-field'), 'hint')).fontSize).to.equal('12px');
    await enter(find('#due'), 'soon');
    expect(borderOf()).not.to.equal(before);
  });
});

for (const name of ['Turbo', 'htmx']) {
  // WebKit steps back only in the first frame of a page that has done so.
  const describeBack = engine === 'webkit' && name === 'htmx' ? describe.skip : describe;
  describeBack(`the recipe for ${name}, after Back`, () => {
    it('has the chosen date, and takes another', async () => {
      const { shows, pick, leaveAndReturn, entries } = await visit(name.toLowerCase());
      await pick('2027-03-10');
      await leaveAndReturn();
      await shows('03/10/2027');
      expect(entries()).to.eql([['due', '2027-03-10']]);
      await pick('2027-03-12');
      expect(entries()).to.eql([['due', '2027-03-12']]);
    });
  });
}

describe('the recipe for Turbo, after a morph', () => {
  it("has the server's date in the same element", async () => {
    const { view, find, shows, pick, entries } = await visit('turbo');
    const field = find('day-field');
    await pick('2027-03-10');
    view.Turbo.visit(view.location.href, { action: 'replace' });
    await shows('03/05/2027');
    expect([find('day-field') === field, find('#due').type, entries()]).to.eql([
      true,
      'text',
      [['due', '2027-03-05']],
    ]);
    await pick('2027-03-12');
    expect(entries()).to.eql([['due', '2027-03-12']]);
  });
});

describe('the recipe for htmx', () => {
  it('sends one request, with the ISO date', async () => {
    const { find } = await visit('htmx');
    const paths = [];
    find('form').addEventListener('htmx:beforeSend', ({ detail }) =>
      paths.push(detail.pathInfo.finalRequestPath),
    );
    await enter(find('#due'), 'April 2, 2027');
    await until(() => find('#quote').textContent, 'No answer came');
    expect(paths).to.eql(['quote.html?due=2027-04-02']);
  });

  it('follows an input that is swapped in', async () => {
    const { view, shows, entries } = await visit('htmx');
    await view.htmx.ajax('GET', 'input.html', { target: '#due', swap: 'outerHTML' });
    await shows('06/01/2027');
    expect(entries()).to.eql([['due', '2027-06-01']]);
  });
});
