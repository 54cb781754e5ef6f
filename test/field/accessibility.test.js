import { expect, nextFrame } from '@open-wc/testing';
import axe from 'axe-core';
import { accessibleNodes, click, describeWith, emulateMedia, itWith } from '../support/input.js';
import { day, mount, part, settled } from '../support/page.js';
import { byId, enter, mountField, open } from './support.js';

const namesOf = async (role) => (await accessibleNodes(role)).map(({ name }) => name.trim());

const nodeNamed = async (role, name) =>
  (await accessibleNodes(role)).find((node) => node.name.startsWith(name));

describeWith('accessibilityTree', 'a field in the accessibility tree', () => {
  const field = (attributes = '') =>
    `<day-field id="f" value="2026-06-15" ${attributes}></day-field>`;

  for (const [way, markup] of [
    ['a label before it', `<label for="f">Arrival</label>${field()}`],
    ['a label after it', `${field()}<label for="f">Arrival</label>`],
    ['a wrapping label', `<label>Arrival ${field()}</label>`],
    ['aria-label', field('aria-label="Arrival"')],
    ['aria-labelledby', `<h2 id="h">Arrival</h2>${field('aria-labelledby="h"')}`],
    ['a label with a silent star', `<label>Arrival<b aria-hidden="true">*</b>${field()}</label>`],
    ['a label with an image', `<label><img alt="Arrival">${field()}</label>`],
    [
      'a label with undisplayed text',
      `<label>Arrival<span style="display: none"> is wrong</span>${field()}</label>`,
    ],
  ]) {
    it(`is named by ${way}, once`, async () => {
      await mount(markup);
      await nextFrame();
      expect(await namesOf('textbox')).to.eql(['Arrival']);
      expect(await namesOf('group')).to.eql([]);
    });
  }

  it('follows a label whose text changes', async () => {
    const element = await mountField();
    element.labels[0].textContent = 'Departure';
    await nextFrame();
    expect(await namesOf('textbox')).to.include('Departure');
  });

  it('has the name of a label added later, by the time it has focus', async () => {
    const element = await mount(field());
    await nextFrame();
    element.insertAdjacentHTML('beforebegin', '<label for="f">Arrival</label>');
    await click(part(element, 'input'));
    expect(await namesOf('textbox')).to.eql(['Arrival']);
  });

  it("tells a range's inputs apart", async () => {
    await mountField('mode="range"');
    expect(await namesOf('textbox')).to.include.members([
      'Arrival, Start date',
      'Arrival, End date',
    ]);
  });

  it("is described by the hint, the page's text and the error", async () => {
    const element = await mountField('required aria-describedby="help"');
    element.insertAdjacentHTML('afterend', '<p id="help">Check-in is at noon.</p>');
    await enter(element, 'soon');
    const { description, states } = await nodeNamed('textbox', 'Arrival');
    expect(description).to.match(/^This is not a date\..*MM\/DD\/YYYY Check-in is at noon\.$/);
    expect(states).to.include({ invalid: 'true', required: true });
  });

  it('has a button whose name includes the date, and which opens a named dialog', async () => {
    const element = await mountField();
    expect((await nodeNamed('button', 'Choose date')).states).to.include({
      hasPopup: 'dialog',
      expanded: false,
    });
    expect(await namesOf('dialog')).to.eql([]);
    await open(element);
    expect(await namesOf('dialog')).to.eql(['Choose date']);
    expect((await nodeNamed('button', 'Choose date')).states.expanded).to.equal(true);
    await click(day(element, '2026-06-12'));
    expect((await nodeNamed('button', 'Change date')).name).to.include('June 12, 2026');
  });

  it("has both ends of a range in the button's name", async () => {
    await mountField('mode="range" value="2026-06-15/2026-07-20"');
    expect((await nodeNamed('button', 'Change dates')).name).to.match(/June 15.*July 20, 2026/);
  });
});

describe('axe', () => {
  async function violationsIn(field) {
    const { violations } = await axe.run(field.form);
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`);
  }

  async function expectClean(field) {
    expect(await violationsIn(field), 'closed').to.eql([]);
    await open(field);
    expect(await violationsIn(field), 'open').to.eql([]);
    field.open = false;
    await enter(await settled(field), 'soon');
    expect(await violationsIn(field), 'in error').to.eql([]);
  }

  for (const attributes of ['value="2026-06-15"', 'mode="range" value="2026-06-15/2026-06-20"']) {
    it(`finds nothing closed, open or in error with ${attributes}`, async () => {
      await expectClean(await mountField(attributes));
    });
  }

  itWith('emulateMedia', 'finds nothing in the dark', async () => {
    await emulateMedia({ colorScheme: 'dark' });
    try {
      const field = await mountField('value="2026-06-15"');
      field.form.style.cssText = 'color-scheme: light dark; background: Canvas; color: CanvasText';
      byId('send').remove();
      await expectClean(field);
    } finally {
      await emulateMedia();
    }
  });
});
