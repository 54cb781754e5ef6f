import { expect, fixture, oneEvent } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { until } from '../support/waiting.js';
import { STAY, followed, pageOf } from './support.js';

/** A page whose parser meets the tags when they are already defined, as after a script in the head. */
async function parsed(markup) {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'width: 600px; height: 300px';
  frame.srcdoc = '<script type="module" src="/src/field.ts"></script>';
  const loaded = oneEvent(frame, 'load');
  (await fixture('<div></div>')).append(frame);
  await loaded;
  frame.contentWindow.focus();
  const page = frame.contentDocument;
  page.open();
  // After a script that it had to fetch, Firefox's parser goes on as it does from the network.
  page.write(`<!doctype html><script src="data:text/javascript,"></script>${markup}`);
  page.close();
  await until(() => page.readyState === 'complete' && page.forms.length);
  await followed(page);
  return page;
}

describe("the page's own input, met by the parser after the script", () => {
  it('is one tab stop that shows its date and takes typing', async () => {
    const page = await parsed(pageOf('day-field'));
    const input = page.getElementById('due');
    expect([input.type, input.value]).to.eql(['text', '03/05/2027']);
    await click(input);
    await press('Control+a');
    await type('April 2');
    await press('Tab');
    expect(page.activeElement.localName).to.equal('day-field');
    expect([...new FormData(page.forms[0])]).to.eql([['due', '2027-04-02']]);
    page.forms[0].reset();
    await followed(page);
    expect(input.value).to.equal('03/05/2027');
  });

  it('is one tab stop for each end of a range', async () => {
    const page = await parsed(pageOf('day-field', STAY));
    await click(page.getElementById('from'));
    await press('Tab');
    expect(page.activeElement.id).to.equal('to');
    await press('Tab');
    expect(page.activeElement.localName).to.equal('day-field');
  });

  it('keeps the focus and the selection that a script gave it', async () => {
    const page = await parsed(`${pageOf('day-field')}<script>
      queueMicrotask(async () => {
        await document.querySelector('day-field').updateComplete;
        document.getElementById('due').focus();
        document.getElementById('due').select();
      });
    </script>`);
    await type('April 2');
    expect(page.getElementById('due').value).to.equal('April 2');
  });
});
