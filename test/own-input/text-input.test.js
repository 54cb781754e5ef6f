import { expect, fixture, nextFrame } from '@open-wc/testing';
import axe from 'axe-core';
import { byId, errorOf, open } from '../field/support.js';
import { accessibleNodes, click, itWith, press, type } from '../support/input.js';
import { day, listen, mount, part, parts, settled } from '../support/page.js';
import { DUE, STAY, followed, mountOwn } from './support.js';

const mountField = (...rest) => mountOwn('day-field', ...rest);

async function enter(input, text) {
  await click(input);
  await press('Control+a');
  await type(text);
  await click(byId('after'));
}

describe("the page's own input in a field", () => {
  it('is the only input, and is heard once on the field', async () => {
    const field = await mountField();
    expect(parts(field, 'input').map(({ id }) => id)).to.eql(['due']);
    const events = listen(field, 'focus', 'select', 'change', 'blur');
    const outer = listen(field.form, 'change');
    await enter(byId('due'), 'April 2');
    expect([byId('due').value, field.value]).to.eql(['04/02/2027', '2027-04-02']);
    expect([...events.map((event) => event.type), outer.length]).to.eql([
      'focus',
      'select',
      'change',
      'blur',
      1,
    ]);
  });

  it('is one control with the button, for focus and blur', async () => {
    const field = await mountField();
    const events = listen(field, 'focus', 'blur');
    await click(byId('due'));
    await press('Tab', 'Shift+Tab', 'Tab', 'Tab');
    expect([...events.map((event) => event.type), document.activeElement.id]).to.eql([
      'focus',
      'blur',
      'after',
    ]);
  });

  it('takes a value that is set and then announced, as test tools and autofill do', async () => {
    const field = await mountField();
    const events = listen(field, 'input', 'change');
    byId('due').value = '4/2/2027';
    for (const name of ['input', 'change'])
      byId('due').dispatchEvent(new Event(name, { bubbles: true }));
    expect([field.value, ...events.map((event) => event.type)]).to.eql([
      '2027-04-02',
      'input',
      'change',
    ]);
  });

  it(":invalid follows the field's validity", async () => {
    const field = await mountField(
      DUE.replace('>', ' pattern="\\d{4}-.*">'),
      'disabled-days="weekends"',
    );
    const states = [byId('due').matches(':invalid')];
    for (const text of ['soon', '3/6/2027', '3/8/2027']) {
      await enter(byId('due'), text);
      states.push(byId('due').matches(':invalid'));
    }
    expect([states, field.validity.valid]).to.eql([[false, true, true, false], true]);
  });

  it("leaves the field's error behind when it is taken out", async () => {
    const field = await mountField();
    const input = byId('due');
    await enter(input, 'soon');
    expect(input.validationMessage).to.include('not a date');
    field.after(input);
    await followed(field.form);
    input.value = '2027-03-09';
    expect([input.validationMessage, input.checkValidity()]).to.eql(['', true]);
  });

  it('is disabled and read-only with the field, and as it was afterwards', async () => {
    const field = await mountField();
    await settled(Object.assign(field, { disabled: true, readOnly: true }));
    expect(byId('due')).to.include({ disabled: true, readOnly: true });
    await settled(Object.assign(field, { disabled: false, readOnly: false }));
    expect((await followed(document)).willValidate).to.equal(true);
    expect(byId('due')).to.include({ disabled: false, readOnly: false });
  });

  itWith(
    'accessibilityTree',
    "is described by the error, the hint and the page's own text",
    async () => {
      const field = await mountField(DUE.replace('>', ' aria-describedby="help">'));
      field.insertAdjacentHTML('afterend', '<p id="help">No fee.</p>');
      await enter(byId('due'), 'soon');
      const [{ name, description, states }] = await accessibleNodes('textbox');
      expect([name, states.invalid]).to.eql(['Pay by', 'true']);
      expect(description).to.equal(`${errorOf(field)} MM/DD/YYYY No fee.`);
    },
  );

  itWith('accessibilityTree', 'keeps the name of a label around the field', async () => {
    await mount(
      '<label>Stay <day-field><input type="date"><input type="date"></day-field></label>',
    );
    await nextFrame();
    expect((await accessibleNodes('textbox')).map(({ name }) => name)).to.eql([
      'Stay, Start date',
      'Stay, End date',
    ]);
  });

  it('moves only the end from the second of two, and gets focus back', async () => {
    const field = await mountField(STAY);
    await click(byId('to'));
    await press('Alt+ArrowDown');
    await click(day(await settled(field), '2027-03-20'));
    expect([field.value, document.activeElement.id]).to.eql(['2027-03-05/2027-03-20', 'to']);
  });

  it('is clean for axe, closed, open and in error', async () => {
    const field = await mountField();
    const violations = async () => (await axe.run(field.form)).violations.map(({ id }) => id);
    await enter(byId('due'), 'soon');
    expect(await violations()).to.eql([]);
    await open(field);
    expect(await violations()).to.eql([]);
  });
});

describe("the button in the page's own input", () => {
  const boxOf = (element) => element.getBoundingClientRect();

  for (const [dir, style, width] of [
    ['ltr', 'width: 200px', 200],
    ['rtl', 'width: 200px', 200],
    ['ltr', 'display: block; width: 100%; height: 50px; margin-bottom: 20px', 600],
    ['ltr', 'width: 100%', 600],
    ['ltr', 'display: block; width: 50%', 300],
  ]) {
    it(`lies inside its end with "${style}", ${dir}, and leaves it its size`, async () => {
      const field = await mount(`<div dir="${dir}" style="width: 600px">
        <day-field><input id="due" type="date" style="box-sizing: border-box; ${style}"></day-field>
      </div>`);
      await followed(document);
      const [input, button] = [boxOf(byId('due')), boxOf(part(field, 'trigger'))];
      const end = dir === 'rtl' ? 'left' : 'right';
      for (const side of ['top', 'bottom', end])
        expect(button[side], side).to.be.closeTo(input[side], 1);
      expect(input.width).to.equal(width);
      expect(parseFloat(getComputedStyle(byId('due')).paddingInlineEnd)).to.be.at.least(
        button.width,
      );
      expect(getComputedStyle(part(field, 'field')).borderTopWidth).to.equal('0px');
    });
  }

  it('takes the focus of a dialog that opens, which the field hears once', async () => {
    const field = await followed(await fixture(`<dialog><day-field>${DUE}</day-field></dialog>`));
    const events = listen(field, 'focus', 'blur');
    field.parentElement.showModal();
    await nextFrame();
    expect([document.activeElement.id, ...events.map(({ type }) => type)]).to.eql(['due', 'focus']);
  });

  it('stays on the line of its label, as the input would', async () => {
    await mountField();
    expect(boxOf(byId('due')).top).to.be.closeTo(boxOf(byId('due').labels[0]).top, 5);
  });
});
