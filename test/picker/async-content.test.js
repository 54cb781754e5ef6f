import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { mountField, open } from '../field/support.js';
import { click, press } from '../support/input.js';
import { part, parts, settled } from '../support/page.js';
import { picker, set, textOf } from './support.js';

/** An app's store of prices, with a directive that subscribes to it for each 10th of a month. */
function priceStore() {
  const subscribers = new Set();
  const price = directive(
    class extends AsyncDirective {
      render() {
        if (this.isConnected) subscribers.add(this);
        return '…';
      }
      disconnected() {
        subscribers.delete(this);
      }
      reconnected() {
        subscribers.add(this);
      }
    },
  );
  return {
    subscribers,
    renderDay: ({ date }) => date.getDate() === 10 && html`<b>${price()}</b>`,
    publish: (text) => subscribers.forEach((subscriber) => subscriber.setValue(text)),
  };
}

const pricesIn = (element) => parts(element, 'day-content').map(textOf);

describe('an async directive from renderDay', () => {
  it('lets go when its month is paged away, or no longer shown', async () => {
    const { renderDay, subscribers, publish } = priceStore();
    const element = await picker('number-of-months="3"', { renderDay });
    await click(part(element, 'next'));
    await settled(element);
    expect(subscribers.size).to.equal(3);
    await set(element, { numberOfMonths: 1 });
    publish('$90');
    expect([subscribers.size, ...pricesIn(element)]).to.eql([1, '$90']);
    await set(element, { renderDay: null });
    expect(subscribers.size).to.equal(0);
  });

  it('lets go when the picker is removed, and resumes when it is back', async () => {
    const { renderDay, subscribers, publish } = priceStore();
    const element = await picker('', { renderDay });
    const parent = element.parentNode;
    element.remove();
    expect(subscribers.size).to.equal(0);
    parent.append(element);
    publish('$90');
    expect([subscribers.size, ...pricesIn(element)]).to.eql([1, '$90']);
  });

  it('does not stay subscribed in a picker that changes after its removal', async () => {
    const { renderDay, subscribers } = priceStore();
    const element = await picker('', { renderDay });
    element.remove();
    await set(element, { month: '2027-01' });
    expect([subscribers.size, ...pricesIn(element)]).to.eql([0, '…']);
  });

  it("lets go when a field's popup closes, and resumes when it opens", async () => {
    const { renderDay, subscribers, publish } = priceStore();
    const field = await mountField('', { renderDay });
    await open(field);
    await press('Escape');
    await settled(field);
    expect(subscribers.size).to.equal(0);
    await open(field);
    publish('$90');
    expect([subscribers.size, ...pricesIn(field)]).to.eql([1, '$90']);
  });
});
