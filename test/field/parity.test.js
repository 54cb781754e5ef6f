// Does the same to a native input and to a field, and compares what comes of it.
import { expect, fixture, nextFrame } from '@open-wc/testing';
import { accessibleNodes, click, describeWith, press, type } from '../support/input.js';
import { listen, part, settled } from '../support/page.js';
import { byId, submissionsOf } from './support.js';

const TAGS = { native: 'input', ours: 'day-field' };

const textInputOf = (control) => (control.shadowRoot ? part(control, 'input') : control);

/**
 * `page` gets a function that writes the control with some attributes, and `act` returns the outcome.
 * `expected` is what the native input gives, so that two failures cannot pass for a match.
 */
function itMatches(title, page, act, expected) {
  it(title, async () => {
    const outcomes = {};
    for (const [kind, tag] of Object.entries(TAGS)) {
      const root = await fixture('<div lang="en-US"></div>');
      root.setHTMLUnsafe(
        page(
          (attributes = '') =>
            `<${tag} id="control" name="d" ${attributes}>${kind === 'ours' ? `</${tag}>` : ''}`,
        ),
      );
      const control =
        byId('control') ?? root.firstElementChild.shadowRoot.getElementById('control');
      if (kind === 'ours') await settled(control);
      await nextFrame();
      outcomes[kind] = await act(control, root);
      root.remove();
    }
    expect(outcomes).to.eql({ native: expected, ours: expected });
  });
}

const inForm =
  (attributes, rest = '<button id="send">Send</button>') =>
  (control) =>
    `<form>${control(attributes)}${rest}</form>`;

describe('as with a native input, Enter', () => {
  const submitsAfter = (prepare) => async (control) => {
    const submissions = submissionsOf(control.form);
    const undo = prepare(control);
    control.focus();
    await press('Enter');
    await nextFrame();
    undo?.();
    return submissions.length;
  };
  const on = (find, name, listener, options) => (control) => {
    const target = find(control);
    target.addEventListener(name, listener, options);
    return () => target.removeEventListener(name, listener, options);
  };
  const cancel = (event) => event.preventDefault();

  itMatches(
    'submits',
    inForm(),
    submitsAfter(() => {}),
    1,
  );
  for (const [where, find] of Object.entries({
    control: (control) => control,
    form: (control) => control.form,
    document: () => document,
    window: () => window,
  })) {
    for (const name of ['keydown', 'keypress']) {
      itMatches(
        `does not submit if the ${where} cancels ${name}`,
        inForm(),
        submitsAfter(on(find, name, cancel)),
        0,
      );
    }
  }
  itMatches(
    'does not submit if keypress is cancelled on its way down',
    inForm(),
    submitsAfter(on((control) => control.form, 'keypress', cancel, true)),
    0,
  );
  for (const stop of ['stopPropagation', 'stopImmediatePropagation']) {
    const listener = (event) => event[stop]();
    itMatches(
      `submits after ${stop}()`,
      inForm(),
      submitsAfter(on((control) => control.form, 'keypress', listener)),
      1,
    );
  }
  itMatches(
    'does not submit by a disabled button',
    inForm('', '<button disabled>Send</button>'),
    submitsAfter(() => {}),
    0,
  );
  itMatches(
    'submits when read-only',
    inForm('readonly'),
    submitsAfter(() => {}),
    1,
  );
});

describe('as with a native input, focus', () => {
  for (const [attributes, expected] of [
    ['', 0],
    ['tabindex="-1"', -1],
    ['tabindex="2"', 2],
  ]) {
    itMatches(
      `has the tabIndex ${expected} with "${attributes}"`,
      inForm(attributes),
      (control) => control.tabIndex,
      expected,
    );
  }

  for (const attributes of ['tabindex="-1"', 'disabled', 'hidden', 'inert']) {
    itMatches(
      `passes it by with ${attributes}`,
      (control) => `<input id="before">${control(attributes)}<input id="after">`,
      async () => {
        byId('before').focus();
        await press('Tab');
        return document.activeElement.id;
      },
      'after',
    );
  }

  itMatches(
    'comes and goes once, with change before blur',
    (control) => `${control()}<input id="after">`,
    async (control) => {
      const events = listen(control, 'focus', 'change', 'blur');
      await click(textInputOf(control));
      await type('6/15/2026');
      await click(byId('after'));
      return events.map((event) => event.type);
    },
    ['focus', 'change', 'blur'],
  );

  itMatches(
    "is left alone by the page's shortcuts",
    (control) => `${control()}<input id="search">`,
    async (control, root) => {
      root.addEventListener('keydown', (event) => {
        const { localName, isContentEditable } = event.target;
        if (event.key === '/' && localName !== 'input' && !isContentEditable)
          byId('search').focus();
      });
      control.focus();
      await type('6/15/2026');
      return textInputOf(control).value;
    },
    '6/15/2026',
  );

  itMatches(
    'leaves Escape to the page',
    inForm(),
    async (control) => {
      const events = listen(control.form, 'keydown', 'keyup');
      control.focus();
      await press('Escape');
      return events.map((event) => event.defaultPrevented);
    },
    [false, false],
  );
});

describe('as with a native input, the hints for a keyboard', () => {
  itMatches(
    'reach the text',
    inForm('inputmode="numeric" enterkeyhint="next" aria-invalid="true"'),
    (control) =>
      ['inputmode', 'enterkeyhint', 'aria-invalid'].map((name) =>
        textInputOf(control).getAttribute(name),
      ),
    ['numeric', 'next', 'true'],
  );
});

describeWith('accessibilityTree', 'as with a native input, the name', () => {
  const nameOf = async () => (await accessibleNodes('textbox'))[0].name.replace(/\s+/g, ' ').trim();
  const shadow = (inner, outer) =>
    `<div><template shadowrootmode="open">${inner}</template>${outer}</div>`;

  for (const [content, expected] of [
    ['Date of<br>birth', 'Date of birth'],
    ['<div>Date of</div><div>birth</div>', 'Date of birth'],
    ['<b>B</b>irthday', 'Birthday'],
    ['<style>i::after { content: " (required)" }</style><i>Born</i>', 'Born (required)'],
    ['Born<span style="visibility: hidden"> wrong</span>', 'Born'],
    ['<svg role="img" width="9" height="9"><title>Born</title></svg>', 'Born'],
    ['Born <span aria-label="on">@</span>', 'Born on'],
    ['<span aria-label="">Born</span>', 'Born'],
    [shadow('Date of <slot></slot>', 'birth'), 'Date of birth'],
  ]) {
    itMatches(
      `comes from a label with ${content}`,
      (control) => `<label for="control">${content}</label>${control()}`,
      nameOf,
      expected,
    );
    itMatches(
      `comes from a label around it with ${content}`,
      (control) => `<label>${content}${control()}</label>`,
      nameOf,
      expected,
    );
  }

  for (const [how, label] of [
    ['beside it', (control) => `<label for="control"><slot></slot></label>${control()}`],
    ['around it', (control) => `<label><slot></slot>${control()}</label>`],
  ]) {
    const page = (control) => shadow(label(control), 'Born');
    itMatches(`comes from a slot in a label ${how}`, page, nameOf, 'Born');
    itMatches(
      `follows what is slotted in a label ${how}`,
      page,
      async (_, root) => {
        root.firstElementChild.textContent = 'Died';
        await nextFrame();
        return nameOf();
      },
      'Died',
    );
  }

  for (const [how, page, expected] of [
    ['title', (control) => control('title="Born"'), 'Born'],
    ['placeholder', (control) => control('placeholder="Born"'), 'Born'],
    [
      'two labels',
      (control) => `<label for="control">Born</label>${control()}<label for="control">on</label>`,
      'Born on',
    ],
    [
      'a label, if aria-label is empty',
      (control) => `<label>Born ${control('aria-label=""')}</label>`,
      'Born',
    ],
    [
      'a label, if aria-labelledby finds nothing',
      (control) => `<label>Born ${control('aria-labelledby="no"')}</label>`,
      'Born',
    ],
    [
      'aria-label before a label',
      (control) => `<label for="control">No</label>${control('aria-label="Born"')}`,
      'Born',
    ],
    [
      'a hidden element',
      (control) => `<p id="name" hidden>Born</p>${control('aria-labelledby="name"')}`,
      'Born',
    ],
  ]) {
    itMatches(`comes from ${how}`, page, nameOf, expected);
  }

  itMatches(
    'comes from ariaLabelledByElements',
    (control) => `<p id="name">Born</p>${control()}`,
    async (control) => {
      control.ariaLabelledByElements = [byId('name')];
      await nextFrame();
      return nameOf();
    },
    'Born',
  );
});
