import { fixture, nextFrame } from '@open-wc/testing';
import { settled } from '../support/page.js';

export const DUE =
  '<input id="due" name="due" type="date" value="2027-03-05" min="2027-01-01" required>';

export const STAY = `<input id="from" name="from" type="date" value="2027-03-05" aria-label="From">
  <input id="to" name="to" type="date" value="2027-03-09" max="2027-12-31" aria-label="To">`;

export const pageOf = (tag, inputs = DUE, attributes = '') => `<form lang="en-US">
  <label for="due">Pay by</label>
  <${tag} today="2027-03-01" ${attributes}>${inputs}</${tag}>
  <input id="after" aria-label="After"><button id="send">Send</button>
</form>`;

/** Waits for the element to follow a change in the page. */
export async function followed(root) {
  await nextFrame();
  return settled(root.querySelector('day-picker, day-field'));
}

export const mountOwn = async (...page) => followed(await fixture(pageOf(...page)));

/** Lets `act` use the page as it is before the script runs. The tag is defined after it. */
export async function upgradedAfter(tag, inputs, act) {
  const late = `late-${tag}-${Math.random().toString(36).slice(2)}`;
  const form = await fixture(pageOf(late, inputs));
  await act(form);
  customElements.define(late, class extends customElements.get(tag) {});
  await nextFrame();
  return settled(form.querySelector(late));
}
