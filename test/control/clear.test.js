import { expect } from '@open-wc/testing';
import { byId, enter, focusedPart, mountField, texts } from '../field/support.js';
import { formEntries, listen, settled } from '../support/page.js';
import { describeBoth, mountInForm, shownDays } from './support.js';

describeBoth('clear()', (tag) => {
  it("empties the value with the events of a user's change, and leaves focus alone", async () => {
    const control = await mountInForm(tag, 'mode="range" value="2026-06-12/2026-06-15" required');
    const events = listen(control, 'beforeselect', 'select', 'input', 'change');
    byId('send').focus();
    control.clear();
    control.clear();
    expect(events.map(({ type }) => type)).to.eql(['beforeselect', 'select', 'input', 'change']);
    expect([await shownDays(control), formEntries(control.form)]).to.eql([[], [['d', '']]]);
    expect([control.validity.valueMissing, document.activeElement.id]).to.eql([true, 'send']);
  });

  it('can be cancelled', async () => {
    const control = await mountInForm(tag, 'value="2026-06-12"');
    control.addEventListener('beforeselect', (event) => event.preventDefault());
    control.clear();
    expect(await shownDays(control)).to.eql(['2026-06-12']);
  });

  for (const attribute of ['disabled', 'readonly']) {
    it(`does nothing while the control is ${attribute}`, async () => {
      const control = await mountInForm(tag, `value="2026-06-12" ${attribute}`);
      control.clear();
      expect(control.value).to.equal('2026-06-12');
    });
  }
});

describeBoth('given a boolean as text', (tag) => {
  it('is disabled by "disabled", as an input is', async () => {
    const control = await mountInForm(tag, 'value="2026-06-12"', { disabled: 'disabled' });
    expect([control.disabled, formEntries(control.form)]).to.eql([true, []]);
  });
});

describe('<day-field>', () => {
  it('drops unreadable text on clear()', async () => {
    const field = await mountField();
    await enter(field, 'soon');
    field.clear();
    expect([...texts(await settled(field)), field.validity.valid]).to.eql(['', true]);
  });

  it('focuses its input when a test tool clicks the element itself', async () => {
    const field = await mountField();
    field.click();
    expect(focusedPart(field)).to.equal('input');
  });
});
