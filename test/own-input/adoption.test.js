import { expect, fixture } from '@open-wc/testing';
import { describeBoth, isField, pick } from '../control/support.js';
import { byId, submissionsOf } from '../field/support.js';
import { accessibleNodes, click, itWith, press, type } from '../support/input.js';
import { formEntries, listen, settled } from '../support/page.js';
import { DUE, STAY, followed, mountOwn, upgradedAfter } from './support.js';

describeBoth("with the page's own input", (tag) => {
  for (const [kind, inputs] of [
    ['a date', DUE],
    ['an empty date', '<input name="due" type="date">'],
    ['text', '<input name="due" value="2027-03-05">'],
    ['no name', '<input type="date" value="2027-03-05">'],
    ['a disabled date', '<input name="due" type="date" value="2027-03-05" disabled>'],
    ['a read-only date', '<input name="due" type="date" value="2027-03-05" readonly>'],
    ['a date of another form', '<input name="due" type="date" value="2027-03-05" form="other">'],
    ['a range', STAY],
    [
      'a range with one name',
      '<input name="stay[]" value="2027-03-05"><input name="stay[]" value="2027-03-09">',
    ],
    [
      'half a range',
      '<input name="from" type="date" value="2027-03-05"><input name="to" type="date">',
    ],
  ]) {
    it(`submits ${kind} as it does without the script`, async () => {
      const other = await fixture('<form id="other"></form>');
      const entries = (form) => [formEntries(form), formEntries(other)];
      let before;
      const control = await upgradedAfter(tag, inputs, (form) => (before = entries(form)));
      expect(entries(control.parentElement)).to.eql(before);
    });
  }

  it('takes over its rules, and follows them', async () => {
    const control = await mountOwn(tag);
    expect(control).to.include({
      name: 'due',
      value: '2027-03-05',
      min: '2027-01-01',
      required: true,
    });
    Object.assign(byId('due'), { min: '2027-04-01', required: false, name: 'paid' });
    await followed(document);
    expect([control.validity.rangeUnderflow, control.required]).to.eql([true, false]);
    expect(formEntries(control.form)).to.eql([['paid', '2027-03-05']]);
    byId('due').disabled = true;
    expect(formEntries((await followed(document)).form)).to.eql([]);
    byId('due').disabled = false;
    expect(formEntries((await followed(document)).form)).to.have.length(1);
  });

  it('lets its own attributes and properties win', async () => {
    const control = await mountOwn(tag, DUE, 'name="own" value="2026-12-01" min="2026-01-01"');
    control.max = '2026-12-31';
    byId('due').max = '2026-02-01';
    await followed(document);
    expect([formEntries(control.form), control.form.checkValidity()]).to.eql([
      [['own', '2026-12-01']],
      true,
    ]);
  });

  it('keeps what the user entered before the script, and resets to the default', async () => {
    const control = await upgradedAfter(tag, DUE, () => (byId('due').value = '2027-03-20'));
    expect(formEntries(control.form)).to.eql([['due', '2027-03-20']]);
    control.form.reset();
    await settled(control);
    expect([control.value, byId('due').value]).to.eql([
      '2027-03-05',
      tag === 'day-field' ? '03/05/2027' : '2027-03-05',
    ]);
  });

  it('keeps the focus', async () => {
    const control = await upgradedAfter(tag, DUE, () => byId('due').focus());
    expect(document.activeElement.id).to.equal(tag === 'day-field' ? 'due' : '');
    expect(control.matches(':focus-within')).to.equal(true);
  });

  it('takes focus from its label', async () => {
    const control = await mountOwn(tag);
    await click(byId('due').labels[0]);
    expect(document.activeElement.id).to.equal(isField(control) ? 'due' : '');
    expect(control.matches(':focus-within')).to.equal(true);
  });

  itWith('accessibilityTree', 'is named by that label', async () => {
    const control = await mountOwn(tag);
    const nodes = await accessibleNodes(isField(control) ? 'textbox' : 'group');
    expect(nodes[0].name.trim()).to.equal('Pay by');
  });

  it('blocks a submit while it is empty, with one invalid event', async () => {
    const control = await mountOwn(tag, '<input id="due" name="due" type="date" required>');
    const submissions = submissionsOf(control.form);
    let invalids = 0;
    control.form.addEventListener('invalid', () => invalids++, true);
    await click(byId('send'));
    expect([submissions.length, invalids, control.matches(':focus-within')]).to.eql([0, 1, true]);
  });

  it('follows a script that sets the value of the input, at once and in silence', async () => {
    const control = await mountOwn(tag, STAY);
    const events = listen(control, 'input', 'change');
    byId('to').value = '2027-03-12';
    expect([control.value, events.length]).to.eql(['2027-03-05/2027-03-12', 0]);
  });

  it('follows a new default until the user has chosen', async () => {
    const control = await mountOwn(tag);
    byId('due').defaultValue = '2027-03-08';
    expect((await followed(document)).value).to.equal('2027-03-08');
    await pick(control, '2027-03-10');
    byId('due').defaultValue = '2027-03-09';
    expect((await followed(document)).value).to.equal('2027-03-10');
  });

  it('follows an input that replaces it, and leaves the old one as it found it', async () => {
    const control = await mountOwn(tag);
    await pick(control, '2027-03-10');
    const old = byId('due');
    control.innerHTML = '<input name="next" type="date" value="2026-04-01">';
    await followed(document);
    expect([formEntries(control.form), control.validity.valid]).to.eql([
      [['next', '2026-04-01']],
      true,
    ]);
    expect([old.type, old.value, ...old.getAttributeNames().sort()]).to.eql([
      'date',
      '2027-03-10',
      'id',
      'min',
      'name',
      'required',
      'type',
      'value',
    ]);
  });

  it('adopts inputs that arrive one by one', async () => {
    const control = await mountOwn(tag, '');
    for (const input of STAY.split('\n')) {
      control.insertAdjacentHTML('beforeend', input);
      await followed(document);
    }
    expect([control.mode, control.value]).to.eql(['range', '2027-03-05/2027-03-09']);
  });

  for (const [how, copy] of [
    ['a clone', (form) => form.replaceWith(form.cloneNode(true))],
    ['saved HTML', (form) => (form.outerHTML = `${form.outerHTML} `)],
  ]) {
    it(`has the chosen range in ${how}, and still follows its inputs`, async () => {
      const page = await fixture('<div></div>');
      const first = await mountOwn(tag, STAY);
      page.append(first.form);
      await pick(first, '2027-03-10', '2027-03-12');
      copy(first.form);
      const control = await followed(page);
      expect(control).not.to.equal(first);
      expect(formEntries(control.form)).to.eql([
        ['from', '2027-03-10'],
        ['to', '2027-03-12'],
      ]);
      byId('to').max = '2027-03-11';
      expect((await followed(page)).validity.rangeOverflow).to.equal(true);
      control.form.reset();
      expect(control.value).to.equal('2027-03-05/2027-03-09');
    });
  }

  it('leaves a slotted input, and one of another type, alone', async () => {
    const control = await mountOwn(
      tag,
      '<input slot="footer" name="note" value="x"><input type="hidden" name="id" value="7">',
    );
    expect([control.name, formEntries(control.form)]).to.eql([
      '',
      [
        ['note', 'x'],
        ['id', '7'],
      ],
    ]);
  });
});

describe("<day-picker> with the page's own input", () => {
  it('hides it, and keeps its value in step', async () => {
    await pick(await mountOwn('day-picker'), '2027-03-10');
    expect([byId('due').checkVisibility(), byId('due').value]).to.eql([false, '2027-03-10']);
  });
});

describe("<day-field> with the page's own input", () => {
  it('goes on with what the user was typing as the script came', async () => {
    const field = await upgradedAfter('day-field', '<input id="due" name="due">', async () => {
      await click(byId('due'));
      await type('3/2');
    });
    await type('0/2028');
    await press('Tab');
    expect([field.value, byId('due').value]).to.eql(['2028-03-20', '03/20/2028']);
  });

  it('keeps a default that is no date, and goes back to it on a reset', async () => {
    const field = await mountOwn('day-field', '<input id="due" name="due" value="soon">');
    expect([byId('due').value, field.validity.badInput]).to.eql(['soon', true]);
    field.value = '2027-03-10';
    field.form.reset();
    await settled(field);
    expect(byId('due').value).to.equal('soon');
  });
});
