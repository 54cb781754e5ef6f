// Chromium hands a page its input before its timers. A test tool's keys, and a user's on a busy page, overtake them.
import { expect, fixture } from '@open-wc/testing';
import { byId, focusedPart } from '../field/support.js';
import { followed, mountOwn, pageOf } from '../own-input/support.js';
import { click, engine, press, type } from '../support/input.js';
import { focusedDay, mount, part, settled } from '../support/page.js';
import { aheadOfTimers } from '../support/waiting.js';
import { describeBoth, markupOf } from './support.js';

const isUserInvalid = (control) => control.matches(':state(user-invalid)');

describeBoth('with input that overtakes timers', (tag) => {
  it("is not marked by a Tab that follows the form's checkValidity()", async () => {
    const control = await mount(`<form><input id="name">${markupOf(tag, 'required')}</form>`);
    control.form.addEventListener('input', () => control.form.checkValidity());
    byId('name').focus();
    await aheadOfTimers(() => press('a', 'Tab'));
    await settled(control);
    expect([control.matches(':focus-within'), isUserInvalid(control)]).to.eql([true, false]);
  });
});

describe('<day-picker> with input that overtakes timers', () => {
  it('gives focus() to its day, after a Tab elsewhere', async () => {
    const picker = await mount(
      `<input id="name"><button id="go">Go</button>${markupOf('day-picker')}`,
    );
    byId('go').addEventListener('click', () => picker.focus());
    byId('name').focus();
    await aheadOfTimers(() => press('Tab', 'Enter'));
    expect(focusedDay(picker)).to.equal('2026-06-10');
  });

  it("takes the keys that follow a click on its own input's label", async () => {
    const picker = await mountOwn('day-picker');
    await aheadOfTimers(async () => {
      await click(byId('due').labels[0]);
      await press('ArrowRight', 'Enter');
    });
    expect(picker.value).to.equal('2027-03-06');
  });
});

describe('<day-field> with input that overtakes timers', () => {
  it("lets Shift+Tab go past its button to the page's input", async () => {
    const field = await mountOwn('day-field');
    byId('after').focus();
    await aheadOfTimers(() => press('Shift+Tab', 'Shift+Tab'));
    expect(focusedPart(field)).to.equal('input');
  });

  // WebKit's driver does not repeat a key that is down.
  (engine === 'webkit' ? it.skip : it)('does the same for a Shift+Tab that is held', async () => {
    const field = await mountOwn('day-field');
    byId('after').focus();
    await aheadOfTimers(() => press('Shift+Tab+Tab'));
    expect(focusedPart(field)).to.equal('input');
  });

  it('keeps its button for a Shift+Tab straight back, in a dialog', async () => {
    const field = await followed(await fixture(`<div role="dialog">${pageOf('day-field')}</div>`));
    part(field, 'trigger').focus();
    await aheadOfTimers(() => press('Tab', 'Shift+Tab'));
    expect(focusedPart(field)).to.equal('trigger');
  });

  it('submits what it had at an Enter that the page stopped, not what is typed next', async () => {
    const field = await mount(`<form>${markupOf('day-field')}</form>`);
    const sent = [];
    field.form.addEventListener('keypress', (event) => event.stopPropagation());
    field.form.addEventListener('submit', (event) => {
      event.preventDefault();
      sent.push(new FormData(field.form).get('d'));
    });
    field.focus();
    await type('6/15/2026');
    await aheadOfTimers(() => press('Enter', 'Backspace', '7'));
    expect(sent).to.eql(['2026-06-15']);
  });
});
