import { expect, fixture, nextFrame } from '@open-wc/testing';
import { collectGarbage, itWith, movePointerAway } from '../support/input.js';
import { day, part, settled } from '../support/page.js';
import { withClock } from './clock.js';
import { describeBoth, isField, markupOf } from './support.js';

const mountPage = () => fixture('<form lang="en-US"><label for="control">Stay</label></form>');

/** Adds a control and leaves it in mid-use, with focus in its calendar and speech held back. */
async function addUsed(page, tag) {
  page.insertAdjacentHTML('beforeend', markupOf(tag, 'mode="range" value="2026-06-01/2026-08-30"'));
  const control = page.lastElementChild;
  control.innerHTML = '<b slot="day-2026-06-10">Gig</b>';
  control.renderDay = () => control.id;
  if (isField(control)) control.showPicker();
  day(await settled(control), '2026-06-10').focus();
  day(control, '2026-06-10').click();
  part(control, 'next').click();
  await settled(control);
  await nextFrame();
  return control;
}

/** Runs `action` while `after` hears of each call of a method. */
async function spying(spies, action) {
  const originals = spies.map(([owner, name, after]) => {
    const original = owner[name];
    owner[name] = function (...values) {
      const result = original.apply(this, values);
      after(this ?? globalThis, values, result);
      return result;
    };
    return original;
  });
  try {
    await action();
  } finally {
    spies.forEach(([owner, name], index) => (owner[name] = originals[index]));
  }
}

describeBoth('once removed', (tag) => {
  before(movePointerAway);

  /** Runs a control's whole life, with a move in it, in a page that stays. */
  async function live(page) {
    const control = await addUsed(page, tag);
    page.append(control);
    await settled(control);
    control.remove();
    await settled(control);
  }

  itWith('collectGarbage', 'is collected, though its form and label stay', async () => {
    const page = await mountPage();
    const references = [];
    await withClock('2026-06-10T12:00Z', async ({ advance }) => {
      for (let count = 0; count < 3; count++) {
        references.push(new WeakRef(await addUsed(page, tag)));
        page.lastElementChild.remove();
      }
      advance(2000);
    });
    // The browser remembers where focus last was.
    page.appendChild(document.createElement('input')).focus();
    await collectGarbage();
    await collectGarbage();
    expect(references.filter((reference) => reference.deref()).length).to.equal(0);
  });

  it('leaves no timer behind', async () => {
    const page = await mountPage();
    await withClock('2026-06-10T12:00Z', async ({ advance, timers }) => {
      const control = await addUsed(page, tag);
      expect(timers.size).to.be.above(0);
      page.append(control);
      control.remove();
      await settled(control);
      // Speech that was held back may run out.
      advance(2000);
      expect(timers.size).to.equal(0);
    });
  });

  it('asks for no more frames', async () => {
    await live(await mountPage());
    await nextFrame();
    let requests = 0;
    await spying([[globalThis, 'requestAnimationFrame', () => requests++]], async () => {
      await nextFrame();
      await nextFrame();
    });
    expect(requests, 'only those of this test').to.equal(2);
  });

  it('leaves no observer behind', async () => {
    const page = await mountPage();
    const [started, stopped] = [new Set(), new Set()];
    const spies = [MutationObserver, ResizeObserver, IntersectionObserver].flatMap(
      ({ prototype }) => [
        [prototype, 'observe', (observer) => started.add(observer) && stopped.delete(observer)],
        [prototype, 'disconnect', (observer) => stopped.add(observer)],
      ],
    );
    await spying(spies, async () => {
      await live(page);
      await nextFrame();
    });
    expect(started.size).to.be.above(0);
    expect([...started].filter((observer) => !stopped.has(observer)).length).to.equal(0);
  });

  it('leaves no listener on the page', async () => {
    const page = await mountPage();
    let listeners = [];
    const add = (target, [type, listener, options]) =>
      listeners.push({ target, type, listener, signal: options?.signal });
    const remove = (target, [type, listener]) => {
      listeners = listeners.filter(
        (each) => each.target !== target || each.type !== type || each.listener !== listener,
      );
    };
    const { prototype } = EventTarget;
    const spies = [
      [prototype, 'addEventListener', add],
      [prototype, 'removeEventListener', remove],
    ];
    await spying(spies, () => live(page));
    const isLeft = ({ target, signal }) => (target.isConnected ?? true) && !signal?.aborted;
    expect(listeners.length).to.be.above(0);
    expect(listeners.filter(isLeft).map(({ type }) => type)).to.eql([]);
  });

  it('is not rendered again for a message pack that arrives', async () => {
    const page = await mountPage();
    const control = await addUsed(page, tag);
    control.locale = tag === 'day-field' ? 'fr' : 'de';
    control.remove();
    await settled(control);
    const before = control.shadowRoot.innerHTML;
    await import(`../../src/messages/${control.locale}.ts`);
    expect((await settled(control)).shadowRoot.innerHTML === before).to.equal(true);
    page.append(control);
    expect((await settled(control)).shadowRoot.innerHTML).to.match(/Nächster Monat|Modifier/);
  });
});
