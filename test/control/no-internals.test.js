// jsdom and happy-dom have no form-associated elements. The elements detect that by the missing
// method, and take part in a form through hidden inputs instead.
import { expect, nextFrame } from '@open-wc/testing';
import { click } from '../support/input.js';
import { formEntries, listen, mount, settled } from '../support/page.js';
import { describeBoth, markupOf, mountInForm, shownDays } from './support.js';

delete ElementInternals.prototype.setFormValue;

const byId = (id) => document.getElementById(id);

async function change(element, action) {
  action();
  await nextFrame();
  await settled(element);
}

describeBoth('in a DOM without ElementInternals', (tag) => {
  it('submits its value under its current name', async () => {
    const control = await mountInForm(tag, 'value="2026-06-12"');
    expect(formEntries(control.form)).to.eql([['d', '2026-06-12']]);
    await change(control, () => Object.assign(control, { name: 'due', value: '2026-06-15' }));
    expect(formEntries(control.form)).to.eql([['due', '2026-06-15']]);
    await change(control, () => control.removeAttribute('name'));
    expect(formEntries(control.form)).to.eql([]);
  });

  it('submits a range under two names', async () => {
    const names = 'mode="range" start-name="in" end-name="out"';
    const control = await mountInForm(tag, `${names} value="2026-06-12/2026-06-14"`);
    expect(formEntries(control.form)).to.include.deep.members([
      ['in', '2026-06-12'],
      ['out', '2026-06-14'],
    ]);
  });

  it('blocks the form while it is invalid, and no longer', async () => {
    const control = await mountInForm(tag, 'required');
    const events = listen(control, 'invalid');
    expect([control.validity.valueMissing, control.form.checkValidity()]).to.eql([true, false]);
    expect(events).to.have.length(1);
    expect(control.validationMessage).not.to.equal('');
    expect(control.reportValidity()).to.equal(false);
    expect(document.activeElement === control).to.equal(true);

    await change(control, () => (control.value = '2026-06-12'));
    expect([control.checkValidity(), control.form.checkValidity()]).to.eql([true, true]);
    expect(control.validationMessage).to.equal('');
  });

  it('is not validated while it is read-only', async () => {
    const control = await mountInForm(tag, 'required readonly');
    expect([control.willValidate, control.form.checkValidity()]).to.eql([false, true]);
  });

  it('is left out while its fieldset is disabled', async () => {
    const markup = markupOf(tag, 'value="2026-06-12"');
    const control = await mount(`<form><fieldset id="set">${markup}</fieldset></form>`);
    await change(control, () => (byId('set').disabled = true));
    expect([formEntries(control.form), control.willValidate]).to.eql([[], false]);
    await change(control, () => (byId('set').disabled = false));
    expect(formEntries(control.form)).to.eql([['d', '2026-06-12']]);
  });

  it('goes back to its default when the form is reset', async () => {
    const control = await mountInForm(tag, 'value="2026-06-12"');
    await change(control, () => (control.value = '2026-06-15'));
    await click(byId('reset-all'));
    expect(await shownDays(control)).to.eql(['2026-06-12']);
    expect(formEntries(control.form)).to.eql([['d', '2026-06-12']]);
  });

  it('joins the form that its form attribute names, and knows its labels', async () => {
    const control = await mount(`<form id="far"></form>
      <label for="control">Due</label><label for="far">Other</label>
      ${markupOf(tag, 'form="far" value="2026-06-12"')}`);
    expect(control.form.id).to.equal('far');
    expect(formEntries(byId('far'))).to.eql([['d', '2026-06-12']]);
    expect([...control.labels].map(({ textContent }) => textContent)).to.eql(['Due']);
  });
});
