import { expect } from '@open-wc/testing';
import { byId, focusedPart } from '../field/support.js';
import { accessibleNodes, click, itWith } from '../support/input.js';
import { focusedDay, listen, mount, settled } from '../support/page.js';
import { until } from '../support/waiting.js';
import { describeBoth, isField, markupOf, mountFrame, pick } from './support.js';

/** A picker's focus belongs on its tab stop among the days, not on its first button. */
function expectEntered(control, iso = '2026-06-10') {
  if (isField(control)) expect(focusedPart(control)).to.equal('input');
  else expect(focusedDay(control)).to.equal(iso);
}

describeBoth('labels', (tag) => {
  const control = markupOf(tag, 'value="2026-06-15"');

  for (const [kind, markup] of [
    ['for', `<label for="control"><span id="text">Arrival</span></label>${control}`],
    ['wrapping', `<label><span id="text">Arrival</span>${control}</label>`],
  ]) {
    it(`lists a ${kind} label, a click on which focuses and changes nothing`, async () => {
      const element = await mount(markup);
      const events = listen(element, 'dayclick', 'input', 'monthchange');
      expect([...element.labels].map((label) => label.textContent)).to.eql(['Arrival']);
      await click(byId('text'));
      expectEntered(element, '2026-06-15');
      expect([element.value, events.length]).to.eql(['2026-06-15', 0]);
    });

    itWith('accessibilityTree', `is named by a ${kind} label`, async () => {
      const element = await mount(markup);
      const nodes = await accessibleNodes(isField(element) ? 'textbox' : 'group');
      expect(nodes.map(({ name }) => name.trim())).to.eql(['Arrival']);
    });
  }

  it('picks once inside a wrapping label', async () => {
    const element = await mount(`<label>Arrival ${control}</label>`);
    const events = listen(element, 'change');
    await pick(element, '2026-06-12');
    expect([element.value, events.length]).to.eql(['2026-06-12', 1]);
  });

  itWith('accessibilityTree', 'is named and described by ARIA references', async () => {
    const element = await mount(
      `<h2 id="name">Arrival</h2><p id="help">From noon.</p>
      ${markupOf(tag, 'aria-labelledby="name" aria-describedby="help"')}`,
    );
    const [{ name, description }] = await accessibleNodes(isField(element) ? 'textbox' : 'group');
    expect(name).to.equal('Arrival');
    expect(description).to.include('From noon.');
  });
});

describeBoth('focus', (tag) => {
  it('comes by focus(), even before the first render', async () => {
    const first = await mount(markupOf(tag));
    const element = first.cloneNode();
    first.replaceWith(element);
    element.focus();
    expectEntered(element);
  });

  it('does not come to a disabled control', async () => {
    const element = await mount(
      `${markupOf(tag, 'disabled')}<input id="other" aria-label="Other">`,
    );
    byId('other').focus();
    element.focus();
    expect(document.activeElement.id).to.equal('other');
  });

  it('comes by autofocus when a page loads', async () => {
    const frame = await mountFrame(`autofocus.html?${tag}`);
    const element = frame.contentDocument.querySelector(tag);
    await until(() => element.shadowRoot?.activeElement, 'Nothing has focus');
    expectEntered(element);
  });

  it('comes by autofocus when a dialog opens', async () => {
    const element = await mount(
      `<dialog><button>Close</button>${markupOf(tag, 'autofocus')}</dialog>`,
    );
    element.parentElement.showModal();
    expectEntered(await settled(element));
  });

  it('is not taken from another control by autofocus', async () => {
    const first = await mount(`${markupOf(tag)}<input id="other" aria-label="Other">`);
    await click(byId('other'));
    first.insertAdjacentHTML('afterend', markupOf(tag, 'autofocus'));
    await settled(first.nextElementSibling);
    expect(document.activeElement.id).to.equal('other');
  });
});
