import { expect, fixture } from '@open-wc/testing';
import { retype } from '../field/support.js';
import { click, type } from '../support/input.js';
import { formEntries, settled } from '../support/page.js';
import { until } from '../support/waiting.js';
import { describeBoth, loadOf, markupOf, pick, shownDays } from './support.js';

/** Browsers may keep no form state for a page sent with `no-store`, as the server's are. */
const urlOf = (body) =>
  URL.createObjectURL(
    new Blob([`<!doctype html><html lang="en-US"><meta charset="utf-8">${body}`], {
      type: 'text/html',
    }),
  );

/** Acts on a control, goes to another page and back, and returns the control that is there now. */
async function afterBack(markup, act) {
  const frame = await fixture('<iframe title="Page" width="700" height="520"></iframe>');
  const find = (id) => frame.contentDocument.getElementById(id);
  frame.src = urlOf(
    `<script type="module" src="${location.origin}/src/field.ts"></script>
    <a id="away" href="${urlOf('<p id="elsewhere">Elsewhere</p>')}">Away</a>
    <form><input id="native" aria-label="Native"><div>${markup}</div></form>`,
  );
  await until(() => find('control')?.shadowRoot, 'It did not load');
  const first = await settled(find('control'));
  await click(find('native'));
  await type('x');
  await act(first);

  await Promise.all([loadOf(frame), click(find('away'))]);
  frame.contentWindow.history.back();
  await until(() => find('control')?.shadowRoot && find('native').value, 'Nothing came back');
  expect(find('control') === first, 'the page was kept, not restored').to.equal(false);
  return settled(find('control'));
}

describeBoth('after Back', (tag) => {
  it('has the picked day, and still resets to its default', async () => {
    const control = await afterBack(markupOf(tag, 'value="2026-06-10"'), (first) =>
      pick(first, '2026-06-12'),
    );
    expect(await shownDays(control)).to.eql(['2026-06-12']);
    expect(formEntries(control.form)).to.eql([['d', '2026-06-12']]);
    control.form.reset();
    expect(control.value).to.equal('2026-06-10');
  });

  it('is empty with autocomplete="off"', async () => {
    const control = await afterBack(markupOf(tag, 'autocomplete="off"'), (first) =>
      pick(first, '2026-06-12'),
    );
    expect(control.value).to.equal('');
  });

  it('is empty in a form with autocomplete="off"', async () => {
    const markup = `${markupOf(tag, 'form="private"')}</div></form><form id="private" autocomplete="off"><div>`;
    expect((await afterBack(markup, (first) => pick(first, '2026-06-12'))).value).to.equal('');
  });

  it('has a range that is submitted under two names', async () => {
    const control = await afterBack(
      markupOf(tag, 'mode="range" start-name="in" end-name="out"'),
      (first) => pick(first, '2026-06-12', '2026-06-15'),
    );
    expect(control.value).to.equal('2026-06-12/2026-06-15');
  });

  it('is still empty if its default was cleared', async () => {
    const control = await afterBack(markupOf(tag, 'value="2026-06-10"'), (first) =>
      tag === 'day-field' ? retype(first, '') : pick(first, '2026-06-10'),
    );
    expect(control.value).to.equal('');
  });

  it('has its default if it was left alone', async () => {
    const control = await afterBack(markupOf(tag, 'value="2026-06-10"'), () => {});
    expect(control.value).to.equal('2026-06-10');
  });
});

describe('after Back', () => {
  it('a picker has its several days', async () => {
    const picker = await afterBack(markupOf('day-picker', 'mode="multiple"'), (first) =>
      pick(first, '2026-06-12', '2026-06-15'),
    );
    expect(picker.value).to.equal('2026-06-12 2026-06-15');
  });

  it('a field has its typed date', async () => {
    const field = await afterBack(markupOf('day-field'), (first) => retype(first, '6/15'));
    expect(await shownDays(field)).to.eql(['2026-06-15']);
  });
});
