import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import { dayButton, INPUT, TRIGGER, userOf } from './user.js';

export function materialSuite(visit) {
  let user;
  beforeEach(async () => {
    user = userOf(await visit('index.html?material'));
    await user.page.waitForSelector(INPUT);
  });

  const labelFloats = (expected) =>
    user.eventually(
      () => user.page.$eval('#payment label', ({ className }) => className.includes('float-above')),
      expected,
    );
  const errorIs = (expected) =>
    user.eventually(
      () => user.page.evaluate(() => document.querySelector('#payment mat-error')?.textContent),
      expected,
    );
  const spoken = async () =>
    user.page.accessibility.snapshot({ root: await user.page.$(INPUT), interestingOnly: false });

  it("is as tall as Material's own input", async () => {
    const heightOf = (id) => user.page.$eval(id, ({ offsetHeight }) => offsetHeight);
    assert.equal(await heightOf('#payment'), await heightOf('#guest'));
  });

  it('is named by the label, and described by the hint', async () => {
    await user.eventually(async () => (await spoken()).description.includes('From March'), true);
    assert.equal((await spoken()).name.trim(), 'Pay by');
  });

  it('floats the label over focus and over any text, until a reset', async () => {
    await labelFloats(false);
    await user.click('#payment label');
    await labelFloats(true);
    await user.page.keyboard.type('soon');
    await user.leave();
    await user.sees(INPUT, 'value', 'soon');
    await labelFloats(true);
    await user.click('#restart');
    await user.sees(INPUT, 'value', '');
    await labelFloats(false);
    await errorIs(undefined);
  });

  it("shows the element's error in mat-error, until it is mended in the popup", async () => {
    await user.click('#submit');
    await errorIs('Choose a date.');
    await user.type('2/27/2026');
    await user.leave();
    await errorIs('The earliest date is March 1, 2026.');
    const { description } = await spoken();
    assert.equal(description.match(/earliest/g).length, 1, description);

    await user.click(TRIGGER);
    await user.click(dayButton('2026-03-05', 'day-field'));
    await user.sees(INPUT, 'value', '03/05/2026');
    await errorIs(undefined);
  });

  it('shows the mark and the message of Validators.required', async () => {
    await user.page.waitForSelector('#receipt .mat-mdc-form-field-required-marker');
    await user.click('#submit');
    await user.sees('#receipt mat-error', 'textContent', 'Choose a date.');
  });

  it('is disabled with its control', async () => {
    await user.click('#lock');
    await user.sees(INPUT, 'disabled', true);
    await user.page.waitForSelector('#payment.mat-form-field-disabled');
  });
}
