import { expect, nextFrame } from '@open-wc/testing';
import { DUE, mountOwn } from '../own-input/support.js';
import { press } from '../support/input.js';
import { daysWith, listen, mount, part, settled } from '../support/page.js';
import { describeBoth, markupOf, mountInForm } from './support.js';

const byId = (id) => document.getElementById(id);

describeBoth('with a tabIndex of -1', (tag) => {
  it('is passed over by Tab', async () => {
    const control = await mount(
      `<input id="before" aria-label="Before">${markupOf(tag)}<input id="after" aria-label="After">`,
    );
    control.tabIndex = -1;
    await settled(control);
    byId('before').focus();
    await press('Tab');
    expect(document.activeElement.id).to.equal('after');
  });
});

describeBoth('with autofocus, after moveBefore() into a dialog', (tag) => {
  (Element.prototype.moveBefore ? it : it.skip)('has focus when the dialog opens', async () => {
    const control = await mount(
      `${markupOf(tag, 'autofocus')}<dialog id="dialog"><button>First</button></dialog>`,
    );
    control.blur();
    byId('dialog').moveBefore(control, null);
    byId('dialog').showModal();
    await nextFrame();
    expect(document.activeElement.id).to.equal('control');
  });
});

describeBoth("with the page's own input", (tag) => {
  it('shows its custom error on that input too', async () => {
    const control = await mountOwn(tag, DUE);
    control.setCustomValidity('That day is taken.');
    await settled(control);
    const { validity, validationMessage } = byId('due');
    expect([validity.customError, validationMessage]).to.eql([true, 'That day is taken.']);
  });

  it('keeps its value when a script sets the same type again, as React does', async () => {
    const control = await mountOwn(tag, DUE);
    const [{ value }, text] = [control, byId('due').value];
    byId('due').type = 'date';
    await nextFrame();
    expect([control.value, byId('due').value]).to.eql([value, text]);
    expect(value).not.to.equal('');
  });
});

describe("<day-picker> with the page's own input", () => {
  it("takes focus from that input's showPicker()", async () => {
    const control = await mountOwn('day-picker', DUE);
    byId('due').showPicker();
    expect(control.shadowRoot.activeElement?.dataset.date).to.equal(control.value);
  });
});

describe('<day-picker> with a source of availability that never answers', () => {
  /** Runs `action`, and returns the callbacks of the timers that it set for 30 seconds. */
  async function longTimersOf(action) {
    const { setTimeout } = window;
    const callbacks = [];
    window.setTimeout = (callback, delay) =>
      delay === 30_000 ? callbacks.push(callback) && 0 : setTimeout(callback, delay);
    try {
      await action();
    } finally {
      window.setTimeout = setTimeout;
    }
    return callbacks;
  }

  it('gives up after 30 seconds, cancels the request and offers another try', async () => {
    const control = await mountInForm('day-picker');
    const errors = listen(control, 'loaderror');
    const requests = [];
    const [timeOut] = await longTimersOf(async () => {
      control.availability = (request) => new Promise(() => requests.push(request));
      await settled(control);
      await nextFrame();
    });
    timeOut();
    await settled(control);
    expect(errors[0].detail.error.message).to.include('30 seconds');
    expect(requests[0].signal.aborted).to.equal(true);
    expect(part(control, 'retry').checkVisibility()).to.equal(true);
  });
});

describe('<day-picker> with a function for the days of an availability item', () => {
  it('asks the function again after requestUpdate()', async () => {
    let booked = 15;
    const availability = [{ days: (date) => date.getDate() === booked, disabled: true }];
    const control = await mountInForm('day-picker', '', { availability });
    expect(daysWith(control, 'disabled')).to.eql(['2026-06-15']);
    booked = 16;
    control.requestUpdate();
    expect(daysWith(await settled(control), 'disabled')).to.eql(['2026-06-16']);
  });
});
