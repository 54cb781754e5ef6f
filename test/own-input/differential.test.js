// The same markup and the same steps, in a form with our element and in one with a plain <div>.
import { expect, fixture } from '@open-wc/testing';
import { describeBoth, flagsOf } from '../control/support.js';
import { formEntries, settled } from '../support/page.js';

const ROUNDS = 120;
const STEPS = 6;

const pad = (number) => String(number).padStart(2, '0');
const WRITERS = {
  date: (number) => `2027-03-${pad(number)}`,
  month: (number) => `2027-${pad(number)}`,
  week: (number) => `2027-W${pad(number)}`,
};
const TYPES = Object.keys(WRITERS).filter(
  (type) => Object.assign(document.createElement('input'), { type }).type === type,
);

function generatorOf(seed) {
  let state = seed * 7919;
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return Math.floor(state / 97) % count;
  };
  const oneOf = (items) => items[below(items.length)];
  const type = oneOf(TYPES);
  const text = () => WRITERS[type](1 + below(12));
  const step = () => oneOf(['1', '2', '3', '7', 'any', '0']);

  const input = (name) => {
    const attributes = [
      below(8) && `name="${name}"`,
      below(3) && `value="${below(8) ? text() : 'soon'}"`,
      !below(3) && `min="${WRITERS[type](1 + below(6))}"`,
      !below(3) && `max="${WRITERS[type](7 + below(6))}"`,
      !below(4) && `step="${step()}"`,
      !below(3) && 'required',
      !below(5) && 'disabled',
      !below(6) && 'readonly',
    ];
    const markup = `<input type="${type}" ${attributes.filter(Boolean).join(' ')}>`;
    return below(5) ? markup : `<span>${markup}</span>`;
  };
  const count = below(3) ? 2 : 1;
  const set = (property, value) => [`${property} = ${value}`, (each) => (each[property] = value)];
  const actions = [
    () => set('value', text()),
    () => set('value', text()),
    () => set('value', ''),
    () => set('min', WRITERS[type](1 + below(6))),
    () => set('max', WRITERS[type](7 + below(6))),
    () => set('step', step()),
    () => set(oneOf(['required', 'disabled', 'readOnly']), !below(2)),
    // Not `null`, for which WebKit's own input goes back to its default.
    () => set('valueAsDate', new Date(Date.UTC(2027, 2, 1 + below(12)))),
    (message = oneOf(['Taken', ''])) => [
      `validity ${message}`,
      (each) => each.setCustomValidity(message),
    ],
    () => ['reset', (each) => each.closest('form').reset()],
  ];
  return {
    markup: ['from', 'to'].slice(0, count).map(input).join(''),
    nextStep: () => [below(count), ...oneOf(actions)()],
  };
}

const inputsOf = (form) => [...form.querySelectorAll('input:not([type=hidden])')];

function observe(form) {
  const inputs = inputsOf(form);
  const numbers = inputs.map((input) => input.valueAsNumber);
  // Two plain inputs know nothing of a range, so only our element refuses one that is reversed.
  const isReversed = numbers[1] < numbers[0];
  return JSON.stringify({
    entries: formEntries(form),
    numbers,
    dates: inputs.map((input) => input.valueAsDate),
    // WebKit's `form.checkValidity()` is out of date after a plain input is reset.
    isValid:
      isReversed || [...form.elements].every((each) => !each.willValidate || each.validity.valid),
    flags: isReversed || inputs.map((input) => input.willValidate && flagsOf(input)),
  });
}

describeBoth('compared with the same inputs and no script', (tag) => {
  it('gives the same form data and validity for generated attributes and steps', async () => {
    const page = await fixture('<div lang="en-US"></div>');
    for (let seed = 1; seed <= ROUNDS; seed++) {
      const { markup, nextStep } = generatorOf(seed);
      page.innerHTML = `<form><div>${markup}</div></form><form><${tag}>${markup}</${tag}></form>`;
      const [plain, ours] = page.children;
      const log = [markup];
      const compare = () => expect(observe(ours), log.join('; ')).to.equal(observe(plain));
      await settled(ours.firstChild);
      compare();
      for (let count = 0; count < STEPS; count++) {
        const [index, description, act] = nextStep();
        log.push(`${index}: ${description}`);
        for (const form of [plain, ours]) act(inputsOf(form)[index]);
        compare();
        await settled(ours.firstChild);
        compare();
      }
    }
  }).timeout(120_000);
});
