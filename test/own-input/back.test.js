import { expect, fixture } from '@open-wc/testing';
import { loadOf } from '../control/support.js';
import { click, type } from '../support/input.js';
import { formEntries, settled } from '../support/page.js';
import { until } from '../support/waiting.js';

const SCRIPT = `${location.origin}/src/field.ts`;
const LOADERS = {
  deferred: `<script type="module" src="${SCRIPT}"></script>`,
  late: `<script>addEventListener('load', () => setTimeout(() => import('${SCRIPT}'), 20))</script>`,
  // As React does, when it hydrates.
  hydrating: `<script>addEventListener('load', () => setTimeout(async () => {
    await import('${SCRIPT}');
    setTimeout(() => document.querySelectorAll('[data-stand-in]').forEach((input) => input.remove()));
  }, 20))</script>`,
};

/** Browsers may keep no form state for a page sent with `no-store`, as the server's are. */
const urlOf = (body) =>
  URL.createObjectURL(
    new Blob([`<!doctype html><html lang="en-US"><meta charset="utf-8">${body}`], {
      type: 'text/html',
    }),
  );

/** Fills a form, leaves the page and goes back. Returns the entries from before and after. */
async function entriesAroundBack(loader, markup, fill) {
  const frame = await fixture('<iframe title="Page" width="700" height="520"></iframe>');
  const find = (selector) => frame.contentDocument.querySelector(selector);
  const controls = () => [...frame.contentDocument.querySelectorAll('day-field, day-picker')];
  const ready = async () => {
    await until(() => frame.contentDocument.readyState === 'complete' && controls()[0]?.shadowRoot);
    await until(() => !find('[data-stand-in]'));
    await Promise.all(controls().map(settled));
  };
  frame.src = urlOf(`${loader}<a href="${urlOf('<p>Elsewhere</p>')}">Away</a>
    <form><div>${markup}</div><input name="note" aria-label="Note"><input name="more"></form>`);
  await ready();
  const page = frame.contentDocument;
  fill(frame.contentDocument.forms[0]);
  // The value's month may have fewer weeks than today's, which moves what lies under a picker.
  await ready();
  await click(find('[name=note]'));
  await type('x');
  const before = formEntries(find('form'));

  await Promise.all([loadOf(frame), click(find('a'))]);
  frame.contentWindow.history.back();
  await ready();
  expect(frame.contentDocument === page, 'the page was kept, not restored').to.equal(false);
  await until(() => find('[name=note]').value, 'The form was not restored');
  await ready();
  return [before, formEntries(find('form'))];
}

const date = (name) => `<input type="date" name="${name}">`;
const field = (inputs) => `<day-field>${inputs}</day-field>`;

describe("a form with the page's own input, after Back", () => {
  for (const [kind, timing, markup, values] of [
    ['a date', 'deferred', field(date('due')), { due: '2027-03-05' }],
    ['a date', 'late', field(date('due')), { due: '2027-03-05' }],
    ['a range', 'late', field(date('a') + date('b')), { a: '2027-03-05', b: '2027-03-09' }],
    ['only an end', 'deferred', field(date('a') + date('b')), { b: '2027-03-09' }],
    [
      'a picker and a field',
      'deferred',
      `<day-picker>${date('a')}</day-picker>${field(date('b'))}`,
      { a: '2027-03-05', b: '2027-04-09' },
    ],
  ]) {
    it(`is whole with ${kind} and a ${timing} script`, async () => {
      const [before, after] = await entriesAroundBack(LOADERS[timing], markup, (form) => {
        for (const [name, value] of Object.entries(values))
          form.querySelector(`input[name=${name}]`).value = value;
      });
      expect(Object.fromEntries(before)).to.include({ ...values, note: 'x' });
      expect(after).to.eql(before);
    });
  }
});

describe('a form that a server rendered with stand-in inputs, after Back', () => {
  const standIn = (name) => `<input type="date" name="${name}" data-stand-in>`;
  for (const [kind, markup, value, entries] of [
    [
      'a date',
      `<day-field name="due">${standIn('due')}</day-field>`,
      '2027-03-05',
      { due: '2027-03-05' },
    ],
    [
      'a range',
      `<day-picker mode="range" start-name="a" end-name="b">${standIn('a') + standIn('b')}</day-picker>`,
      '2027-03-05/2027-03-09',
      { a: '2027-03-05', b: '2027-03-09' },
    ],
  ])
    it(`is whole with ${kind}`, async () => {
      const [before, after] = await entriesAroundBack(LOADERS.hydrating, markup, (form) => {
        form.querySelector('day-field, day-picker').value = value;
      });
      expect(Object.fromEntries(before)).to.include({ ...entries, note: 'x' });
      expect(after).to.eql(before);
    });
});
