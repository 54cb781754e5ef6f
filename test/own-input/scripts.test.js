import { expect, fixture, nextFrame } from '@open-wc/testing';
import { describeBoth, isField, pick } from '../control/support.js';
import { byId, errorOf, isOpen } from '../field/support.js';
import { click, press, type } from '../support/input.js';
import { day, formEntries, listen, part, settled, warningsOf } from '../support/page.js';
import { DUE, STAY, followed, mountOwn, pageOf } from './support.js';

const withAttribute = (markup, id, attribute) =>
  markup.replace(`id="${id}"`, `id="${id}" ${attribute}`);

describeBoth('and scripts that were written for its input', (tag) => {
  it('steps as a date input does', async () => {
    const markup =
      '<input id="due" name="due" type="date" min="2027-03-01" max="2027-03-24" step="7">';
    const control = await mountOwn(tag, markup);
    const native = await fixture(markup.replace('id="due"', ''));
    for (const [value, method, count] of [
      ['2027-03-08', 'stepUp', 1],
      ['2027-03-10', 'stepUp', 1],
      ['2027-03-10', 'stepDown', 1],
      ['2027-03-08', 'stepUp', 5],
      ['2027-03-01', 'stepDown', 1],
    ]) {
      for (const input of [native, byId('due')]) Object.assign(input, { value })[method](count);
      expect(control.value, `${value} ${method}`).to.equal(native.value);
    }
  });

  it('names the nearest dates when the step is missed', async () => {
    const control = await mountOwn(tag, withAttribute(DUE, 'due', 'step="7"'));
    byId('due').value = '2027-03-09';
    expect([control.validity.stepMismatch, control.validationMessage]).to.eql([
      true,
      'The nearest allowed dates are March 5, 2027 and March 12, 2027.',
    ]);
  });

  it('is emptied by valueAsDate = null', async () => {
    const control = await mountOwn(tag);
    byId('due').valueAsDate = null;
    expect([control.value, byId('due').valueAsDate]).to.eql(['', null]);
  });

  it('disables the days that miss the step', async () => {
    const control = await mountOwn(tag, withAttribute(DUE, 'due', 'step="7"'));
    const disabled = () =>
      ['2027-03-11', '2027-03-12'].map((iso) => !!control.getModifiers(iso).disabled);
    expect(disabled()).to.eql([true, false]);
    byId('due').step = '';
    expect(disabled()).to.eql([false, false]);
  });

  it('fires input and change on the input after a pick, and once on the form', async () => {
    const control = await mountOwn(tag);
    const heard = [];
    for (const name of ['input', 'change'])
      byId('due').addEventListener(name, ({ target }) => heard.push([name, target.valueAsNumber]));
    const onForm = listen(control.form, 'change');
    await pick(control, '2027-03-10');
    const number = Date.UTC(2027, 2, 10);
    expect([...heard, onForm.length]).to.eql([['input', number], ['change', number], 1]);
  });

  it("takes one input's value as another's min", async () => {
    const page = await fixture(`<form lang="de">
      <day-field><input id="from" type="date" value="2027-03-05"></day-field>
      <${tag}><input id="to" type="date" value="2027-03-04"></${tag}>
    </form>`);
    await Promise.all([...page.children].map(settled));
    const warnings = await warningsOf(() => (byId('to').min = byId('from').value));
    expect([byId('to').min, page.lastElementChild.validity.rangeUnderflow, warnings]).to.eql([
      '2027-03-05',
      true,
      [],
    ]);
  });

  it('is still found by name in its form after an edit', async () => {
    const control = await mountOwn(tag);
    await pick(control, '2027-03-10');
    const { form } = control;
    expect([form.elements.due.value, form.due.validity.valid]).to.eql(['2027-03-10', true]);
    form.elements.due.value = '2027-03-11';
    expect([formEntries(form), byId('due').form === form]).to.eql([[['due', '2027-03-11']], true]);
  });

  for (const [id, locked, entries] of [
    ['from', 'disabled', [['to', '2027-03-20']]],
    [
      'from',
      'readonly',
      [
        ['from', '2027-03-05'],
        ['to', '2027-03-20'],
      ],
    ],
    [
      'to',
      'readonly',
      [
        ['from', '2027-03-02'],
        ['to', '2027-03-09'],
      ],
    ],
  ]) {
    it(`moves only the other end if "${id}" is ${locked}`, async () => {
      const control = await mountOwn(tag, withAttribute(STAY, id, locked));
      await pick(control, id === 'from' ? '2027-03-20' : '2027-03-02');
      expect([formEntries(control.form), control.validity.valid]).to.eql([entries, true]);
    });
  }

  it('warns once of an input that React controls', async () => {
    const control = await mountOwn(tag);
    byId('due').__reactProps$test = { value: '2027-03-05' };
    const warnings = await warningsOf(async () => {
      await pick(control, '2027-03-10');
      await pick(control, '2027-03-11');
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('Bind the element');
  });

  it('changes nothing until defer-hydration is removed', async () => {
    const markup = pageOf(tag, DUE, 'defer-hydration=""');
    const form = await fixture(markup);
    const control = await followed(form);
    const written = Object.assign(document.createElement('template'), { innerHTML: markup });
    expect(form.innerHTML).to.equal(written.content.firstChild.innerHTML);
    expect([byId('due').checkVisibility(), formEntries(form)]).to.eql([
      true,
      [['due', '2027-03-05']],
    ]);
    byId('due').value = '2027-03-20';
    control.removeAttribute('defer-hydration');
    expect([control.value, formEntries(form)]).to.eql(['2027-03-20', [['due', '2027-03-20']]]);
    await settled(control);
    expect(byId('due').checkVisibility()).to.equal(isField(control));
  });
});

describe('a field and scripts that were written for its input', () => {
  it('opens on showPicker(), for the end whose input was asked', async () => {
    const field = await mountOwn('day-field', STAY);
    byId('to').showPicker();
    expect(isOpen(await settled(field))).to.equal(true);
    await click(day(field, '2027-03-20'));
    expect(field.value).to.equal('2027-03-05/2027-03-20');
  });

  it("shows the input's custom error when a submit is blocked", async () => {
    const field = await mountOwn('day-field');
    byId('due').setCustomValidity('Taken');
    await click(byId('send'));
    expect(errorOf(await settled(field))).to.equal('Taken');
  });

  it('gives the new date to a listener on the input while the user types', async () => {
    const field = await mountOwn('day-field', STAY);
    byId('from').addEventListener('input', () => (byId('to').min = byId('from').value));
    const warnings = await warningsOf(async () => {
      await click(byId('from'));
      await press('Control+a');
      await type('3/7/2027');
    });
    expect([byId('to').min, field.validity.valid, warnings]).to.eql(['2027-03-07', true, []]);
  });
});

describe("wrappers around the page's own input", () => {
  const boxOf = (element) => element.getBoundingClientRect();

  async function mountWrapped(markup) {
    const page = await fixture(`<div lang="en-US" style="width: 500px">${markup}</div>`);
    await nextFrame();
    return followed(page);
  }

  it('adopts an input in a <div>, and puts the button inside it', async () => {
    const field = await mountWrapped(`<day-field><div>${DUE}</div></day-field>`);
    const [input, button] = [boxOf(byId('due')), boxOf(part(field, 'trigger'))];
    expect([field.value, byId('due').value]).to.eql(['2027-03-05', '03/05/2027']);
    expect(button.right).to.be.closeTo(input.right, 1);
    expect(parseFloat(getComputedStyle(byId('due')).paddingRight)).to.be.closeTo(button.width, 1);
  });

  it('draws no second border from ::part(field), unless the input has none', async () => {
    const style = '<style>day-field::part(field) { border: 2px solid }</style>';
    for (const [border, width] of [
      ['1px solid', '0px'],
      ['0', '2px'],
    ]) {
      const field = await mountWrapped(
        `${style}<day-field><input type="date" style="border: ${border}"></day-field>`,
      );
      expect(getComputedStyle(part(field, 'field')).borderTopWidth).to.equal(width);
    }
  });

  it('fills a flex row as its input would', async () => {
    const field = await mountWrapped(`<div style="display: flex">
      <day-field><input id="due" type="date" style="box-sizing: border-box; width: 100%"></day-field>
      <button id="go" style="flex: none; margin: 0">Go</button>
    </div>`);
    expect(boxOf(byId('due')).right).to.be.closeTo(boxOf(byId('go')).left, 1);
    expect(boxOf(byId('go')).right).to.be.closeTo(boxOf(field.parentElement).right, 1);
  });

  it("joins the row of Bootstrap's input group, with the hint below", async () => {
    const css = await (await fetch('/node_modules/bootstrap/dist/css/bootstrap.min.css')).text();
    const group = (input) => `<div class="input-group">
      <span class="input-group-text">Due</span>${input}<button class="btn btn-primary">Go</button>
    </div>`;
    const input = '<input class="form-control" type="date">';
    const field = await mountWrapped(
      `<style>${css}</style>${group(input)}${group(`<day-field>${input}</day-field>`)}`,
    );
    const [plain, ours] = [...document.querySelectorAll('.input-group')].map((row) =>
      [...row.querySelectorAll('span, input, button')].map((child) => {
        const { left, width } = boxOf(child);
        const top = boxOf(child).top - boxOf(row).top;
        return [left, width, top].map(Math.round).concat(getComputedStyle(child).borderRadius);
      }),
    );
    expect(ours).to.eql(plain);
    expect(boxOf(part(field, 'hint')).top).to.be.at.least(
      boxOf(field.previousElementSibling).bottom,
    );
  });
});
