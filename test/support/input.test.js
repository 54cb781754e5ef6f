// Every other test trusts these functions, and each engine carries them out differently.
import { expect, fixture, nextFrame, oneEvent } from '@open-wc/testing';
import {
  accessibleNodes,
  click,
  collectGarbage,
  commitComposition,
  compose,
  doubleClick,
  drag,
  emulateMedia,
  emulateTouch,
  hover,
  itWith,
  movePointerAway,
  press,
  setTimeZone,
  setViewport,
  tap,
  type,
} from './input.js';

function record(target, types, read = (event) => event.type) {
  const heard = [];
  for (const name of types) target.addEventListener(name, (event) => heard.push(read(event)));
  return heard;
}

const matches = (query) => matchMedia(query).matches;

describe('real input', () => {
  it('presses keys and chords, and lets go of the modifiers', async () => {
    const input = await fixture('<input>');
    const heard = record(input, ['keydown'], (event) => `${event.shiftKey ? '⇧' : ''}${event.key}`);
    input.focus();
    await press('Shift+PageDown', 'Enter', 'Space', 'ArrowLeft', 'Home', 'Escape');
    expect(heard.filter((key) => !key.endsWith('Shift'))).to.eql([
      '⇧PageDown',
      'Enter',
      ' ',
      'ArrowLeft',
      'Home',
      'Escape',
    ]);
  });

  it('tabs both ways and activates a button', async () => {
    const [first, second] = (await fixture('<p><button>1</button><button>2</button></p>')).children;
    const heard = record(second, ['click']);
    first.focus();
    await press('Tab', 'Space', 'Enter', 'Shift+Tab');
    expect(heard).to.eql(['click', 'click']);
    expect(document.activeElement === first).to.equal(true);
  });

  it('types in any script, over a selection', async () => {
    const input = await fixture('<input value="old">');
    input.focus();
    await press('Control+a');
    await type('14 März, 3/4+1 ٢٠ 年');
    expect(input.value).to.equal('14 März, 3/4+1 ٢٠ 年');
  });

  it('clicks inside a shadow root inside a frame that is out of view', async () => {
    const frame = await fixture(
      '<iframe style="margin: 200vh 90px; border: 30px solid; padding: 30px"></iframe>',
    );
    frame.srcdoc = '<div style="margin-top: 500px"></div>';
    do await oneEvent(frame, 'load');
    while (!frame.contentDocument.querySelector('div'));
    const shadow = frame.contentDocument.querySelector('div').attachShadow({ mode: 'open' });
    shadow.innerHTML = '<button>1</button>';
    const heard = record(shadow.firstChild, ['click'], (event) => event.isTrusted);
    await click(shadow.firstChild);
    expect(heard).to.eql([true]);
  });

  it('double-clicks', async () => {
    const button = await fixture('<button>1</button>');
    const heard = record(button, ['click', 'dblclick']);
    await doubleClick(button);
    expect(heard).to.eql(['click', 'click', 'dblclick']);
  });

  it('hovers and leaves', async () => {
    const button = await fixture('<button>1</button>');
    await hover(button);
    expect(button.matches(':hover')).to.equal(true);
    expect(matches('(hover: hover)')).to.equal(true);
    await movePointerAway();
    expect(button.matches(':hover')).to.equal(false);
  });

  it('drags', async () => {
    const row = await fixture('<p><button>1</button><button>2</button></p>');
    const heard = record(row, ['pointerdown', 'pointerup'], (event) => event.target.textContent);
    await drag(...row.children);
    expect(heard).to.eql(['1', '2']);
  });

  itWith('tap', 'taps', async () => {
    const button = await fixture('<button>1</button>');
    const heard = record(button, ['pointerdown', 'click'], (event) => event.pointerType);
    await tap(button);
    expect(heard).to.eql(['touch', 'touch']);
  });

  itWith('compose', 'composes text', async () => {
    const input = await fixture('<input>');
    const heard = record(input, ['compositionstart', 'compositionend']);
    input.focus();
    await compose('ねん');
    await commitComposition('年');
    expect([...heard, input.value]).to.eql(['compositionstart', 'compositionend', '年']);
  });
});

describe('emulation', () => {
  itWith('setViewport', 'resizes the viewport', async () => {
    await setViewport({ width: 320 });
    expect(innerWidth).to.equal(320);
    await setViewport();
    expect(innerWidth).to.equal(1280);
  });

  itWith('emulateMedia', 'sets media features', async () => {
    const query =
      '(prefers-color-scheme: dark) and (forced-colors: active) and (prefers-reduced-motion)';
    await emulateMedia({ colorScheme: 'dark', forcedColors: 'active', reducedMotion: 'reduce' });
    expect(matches(query)).to.equal(true);
    await emulateMedia();
    expect(matches(query)).to.equal(false);
  });

  itWith('emulateTouch', 'makes the pointer coarse', async () => {
    await emulateTouch(true);
    expect(matches('(pointer: coarse)')).to.equal(true);
    await emulateTouch();
    expect(matches('(pointer: coarse)')).to.equal(false);
  });

  itWith('setTimeZone', 'changes the time zone', async () => {
    const offset = () => new Date(2026, 0, 1).getTimezoneOffset();
    const before = offset();
    await setTimeZone('Pacific/Kiritimati');
    expect(offset()).to.equal(-840);
    await setTimeZone();
    expect(offset()).to.equal(before);
  });
});

describe('inspection', () => {
  itWith('collectGarbage', 'collects garbage', async () => {
    const reference = new WeakRef(document.createElement('p'));
    await nextFrame();
    await collectGarbage();
    expect(reference.deref()).to.equal(undefined);
  });

  itWith('accessibilityTree', 'reads the accessibility tree', async () => {
    await fixture(
      '<button aria-description="Booked" aria-disabled="true" aria-pressed="true">14</button>',
    );
    const [button] = await accessibleNodes('button');
    expect(button).to.include({ name: '14', description: 'Booked' });
    expect(button.states).to.include({ disabled: true, pressed: true });
  });
});
