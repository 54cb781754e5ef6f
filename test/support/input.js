// Real input, sent through the browser's driver: events are trusted and have their default actions.
import { executeServerCommand } from '@web/test-runner-commands';

const { testDriver } = globalThis;

/** `chromium`, `firefox` or `webkit`. */
export const engine = testDriver.engine;

/** Which of the optional functions below this engine's driver can carry out. */
export const can = Object.fromEntries(
  [
    'accessibilityTree',
    'collectGarbage',
    'compose',
    'emulateMedia',
    'emulateTouch',
    'setTimeZone',
    'setViewport',
    'tap',
  ].map((ability) => [ability, testDriver.commands.includes(ability)]),
);

const needing = (kind) => (ability, title, body) => {
  if (!(ability in can)) throw new Error(`Unknown ability: ${ability}`);
  if (can[ability]) globalThis[kind](title, body);
  else globalThis[kind].skip(`${title} (the ${engine} driver has no ${ability})`, body);
};

/** `itWith('tap', title, test)` is `it`, skipped with the reason where the driver cannot tap. */
export const itWith = needing('it');
export const describeWith = needing('describe');

async function send(name, argument = {}) {
  if (!testDriver.commands.includes(name)) throw new Error(`The ${engine} driver has no ${name}.`);
  return (await executeServerCommand('driver', { name, argument })).value;
}

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Browsers hand some input and emulation to the page only with the next frame. */
async function act(name, argument) {
  await send(name, argument);
  await nextFrame();
}

/** The middle of an element, in the top window's coordinates. */
export function centreOf(element) {
  if (!element?.getClientRects().length)
    throw new Error(`Cannot point at ${element}: it is not shown.`);
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const box = element.getBoundingClientRect();
  let x = box.left + box.width / 2;
  let y = box.top + box.height / 2;
  for (let view = element.ownerDocument.defaultView; view.frameElement; view = view.parent) {
    const frame = view.frameElement;
    const { left, top } = frame.getBoundingClientRect();
    const { paddingLeft, paddingTop } = view.parent.getComputedStyle(frame);
    x += left + frame.clientLeft + parseFloat(paddingLeft);
    y += top + frame.clientTop + parseFloat(paddingTop);
  }
  return { x: Math.round(x), y: Math.round(y) };
}

const keysOf = (chord) => chord.split(/\+(?!$)/).map((key) => (key === 'Space' ? ' ' : key));

/** Presses keys in turn, by their `event.key` names: `press('Shift+PageDown', 'Space', 'Control+a')`. */
export const press = (...chords) => act('press', chords.map(keysOf));

export async function type(text) {
  if (text) await act('type', text);
}

export const click = (element) => act('click', { ...centreOf(element), count: 1 });

export const clickAt = (x, y) => act('click', { x: Math.round(x), y: Math.round(y), count: 1 });

/** Clicks wherever the pointer rests. */
export async function clickAgain() {
  await act('buttonDown');
  await act('buttonUp');
}

export const doubleClick = (element) => act('click', { ...centreOf(element), count: 2 });

export const hover = (element) => act('move', centreOf(element));

/** `meanwhile` runs before the release. */
export async function drag(from, to, meanwhile) {
  await hover(from);
  await act('buttonDown');
  try {
    await hover(to);
    await meanwhile?.();
  } finally {
    await act('buttonUp');
  }
}

/** Rests the pointer in the page's margin. */
export const movePointerAway = () => act('move', { x: 0, y: 0 });

export const tap = (element) => act('tap', centreOf(element));

/** The steps of a gesture, each at `{ x, y }` in the top window. A finger needs `tap`. */
export const mouse = {
  moveTo: (point) => act('move', point),
  down: () => act('buttonDown'),
  up: () => act('buttonUp'),
};
export const finger = {
  down: (point) => act('touchStart', point),
  moveTo: (point) => act('touchMove', point),
  up: () => act('touchEnd'),
  /** In one command, so that a slow machine cannot make it a rest. */
  swipe: (from, to) => act('swipe', { from, to }),
};

// Emulation lasts until the test file ends. With no argument, each of these undoes itself.

/** Takes `{ width, height }`, or either one. */
export const setViewport = (size) => act('setViewport', size);

/** Takes CSS values: `{ colorScheme: 'dark', forcedColors: 'active', reducedMotion: 'reduce', contrast: 'more', type: 'print' }`. */
export const emulateMedia = (features) => act('emulateMedia', features);

/** With `true`, `(pointer: coarse)` matches. */
export const emulateTouch = (enabled = false) => act('emulateTouch', { enabled });

export const setTimeZone = (zone) => act('setTimeZone', { zone });

export async function collectGarbage() {
  // The last frame's layout can still hold on to removed elements.
  await nextFrame();
  await send('collectGarbage');
}

/** Shows `text` as an input method's unfinished composition. */
export const compose = (text) => act('compose', { text });

/** Ends the composition with `text`. */
export const commitComposition = (text) => act('commitComposition', { text });

/** The top page as assistive technology gets it: `{ role, name, description, value, states, children }`. */
export const accessibilityTree = () => send('accessibilityTree');

/** The nodes of that tree in reading order: all of them, or those with one role. */
export async function accessibleNodes(role) {
  const flatten = (node) => [node, ...node.children.flatMap(flatten)];
  return flatten(await accessibilityTree()).filter((node) => !role || node.role === role);
}
