import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { listen, named, part, settled } from '../support/page.js';
import { enter, errorOf, focusedPart, mountField, texts, typesOf } from './support.js';

const isShown = (element) => getComputedStyle(element).visibility === 'visible';

describe('a clearable field', () => {
  it('has no button without the attribute', async () => {
    expect(part(await mountField('value="2026-06-15"'), 'clear')).to.equal(undefined);
  });

  it("is emptied as the user's own action, and keeps focus", async () => {
    const field = await mountField('clearable value="2026-06-15"');
    const events = listen(field, 'beforeselect', 'select', 'input', 'change');
    await click(named(field, 'Clear date'));
    expect([field.value, ...texts(field), focusedPart(field)]).to.eql(['', '', 'input']);
    expect(typesOf(events)).to.eql(['beforeselect', 'select', 'input', 'change']);
  });

  it('is emptied of a range by keyboard', async () => {
    const field = await mountField('clearable mode="range" value="2026-06-15/2026-06-20"');
    part(field, 'end').focus();
    await press('Tab');
    expect(field.shadowRoot.activeElement.ariaLabel).to.equal('Clear dates');
    await press('Enter');
    expect([field.value, ...texts(field), focusedPart(field)]).to.eql(['', '', '', 'start']);
  });

  it('is emptied of text that is no date, and of its error', async () => {
    const field = await mountField('clearable');
    await enter(field, 'soon');
    await click(part(field, 'clear'));
    expect([...texts(field), errorOf(field), field.validity.valid]).to.eql(['', '', true]);
  });

  it('keeps its date if a listener cancels', async () => {
    const field = await mountField('clearable value="2026-06-15"');
    field.addEventListener('beforeselect', (event) => event.preventDefault());
    await click(part(field, 'clear'));
    expect(texts(field)).to.eql(['06/15/2026']);
  });

  for (const attributes of ['', 'value="2026-06-15" readonly', 'value="2026-06-15" disabled']) {
    it(`hides the button, and keeps its width, with "${attributes}"`, async () => {
      const field = await mountField(`clearable ${attributes}`);
      const width = field.offsetWidth;
      expect(isShown(part(field, 'clear'))).to.equal(false);
      await settled(
        Object.assign(field, { value: '2026-06-16', readOnly: false, disabled: false }),
      );
      expect([isShown(part(field, 'clear')), field.offsetWidth]).to.eql([true, width]);
    });
  }
});

describe('aria-invalid on a field', () => {
  it('gives the look of an error, and leaves the validity alone', async () => {
    const field = await mountField('style="--day-picker-error: rgb(200, 0, 0)"');
    const isRed = () => getComputedStyle(part(field, 'field')).borderTopColor === 'rgb(200, 0, 0)';
    field.setAttribute('aria-invalid', 'true');
    await settled(field);
    expect([isRed(), field.validity.valid]).to.eql([true, true]);
    field.setAttribute('aria-invalid', 'false');
    await settled(field);
    expect([isRed(), part(field, 'input').ariaInvalid]).to.eql([false, null]);
  });
});
