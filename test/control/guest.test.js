// What other people's pages do to an element.
import { expect, fixture, nextFrame } from '@open-wc/testing';
import { byId, enter, errorOf, isOpen, mountField, open, retype } from '../field/support.js';
import { click } from '../support/input.js';
import { captions, day, focusedDay, listen, mount, part, parts, settled } from '../support/page.js';
import {
  describeBoth,
  isField,
  markupOf,
  mountFrame,
  mountInForm,
  pick,
  shownDays,
} from './support.js';

async function showCalendar(control) {
  if (isField(control)) await open(control);
  return control;
}

/** As Chrome's translator does: every text node gives way to an element with the translation. */
function translate(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) if (walker.currentNode.data.trim()) nodes.push(walker.currentNode);
  for (const node of nodes)
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
}

describeBoth('on a translated page', (tag) => {
  const textOf = (control) => part(control, 'months').textContent.replace(/\s+/g, ' ');

  for (const attributes of ['', 'caption-layout="dropdown-years" show-week-number']) {
    it(`writes the months that it shows ${attributes}`, async () => {
      const control = await showCalendar(await mountInForm(tag, attributes));
      control.goToMonth('2026-08');
      const expected = textOf(await settled(control));
      control.goToMonth('2026-06');
      await settled(control);
      for (let clicks = 0; clicks < 2; clicks++) {
        translate(control.shadowRoot);
        await click(part(control, 'next'));
      }
      expect([textOf(control), ...captions(control)]).to.eql([expected, 'August 2026']);
      expect(control.shadowRoot.querySelector('[aria-live]').textContent).to.equal('August 2026');
    });
  }

  it('writes new numerals, options and content', async () => {
    const control = await mountInForm(tag, 'caption-layout="dropdown"', { renderDay: () => '$90' });
    translate((await showCalendar(control)).shadowRoot);
    await settled(Object.assign(control, { locale: 'de-u-nu-arab', renderDay: () => '$120' }));
    expect(day(control, '2026-06-01').textContent).to.equal('١');
    expect(part(control, 'month-dropdown').selectedOptions[0].text).to.equal('Juni');
    expect(part(control, 'day-content').textContent).to.equal('$120');
  });
});

describe('<day-field> on a translated page', () => {
  it('writes its next error and hint', async () => {
    const field = await mountField();
    await enter(field, 'soon');
    translate(field.shadowRoot);
    await enter(field, '6/31/2026');
    expect(errorOf(field)).to.match(/^June 2026 has 30 days\./);
    await settled(Object.assign(field, { locale: 'de' }));
    expect(part(field, 'hint').textContent).to.equal('TT.MM.JJJJ');
  });
});

describeBoth("with a locale that is not the page's", (tag) => {
  it('marks all that it writes with that language, and leaves slotted content alone', async () => {
    const control = await showCalendar(await mountInForm(tag, 'locale="de-AT" calendar="gregory"'));
    control.insertAdjacentHTML('beforeend', '<p id="note" slot="footer">Note</p>');
    const written = control.shadowRoot.querySelectorAll('[part], [aria-live]');
    expect([...written].filter((element) => !element.matches(':lang(de-AT)'))).to.have.length(0);
    expect(written.length).to.be.above(30);
    expect(byId('note').matches(':lang(en)')).to.equal(true);
  });
});

describeBoth('in another document', (tag) => {
  const heightOf = (control) => part(control, isField(control) ? 'trigger' : 'day').offsetHeight;

  it('has its styles there and back', async () => {
    const control = await mountInForm(tag);
    const { form } = control;
    (await mountFrame('blank.html')).contentDocument.body.append(control);
    await pick(await settled(control), '2026-06-15');
    expect([control.value, heightOf(control)]).to.eql(['2026-06-15', 40]);
    form.append(control);
    expect(heightOf(await settled(control))).to.equal(40);
  });

  it('has its styles if it is first shown there', async () => {
    const control = Object.assign(document.createElement(tag), { today: '2026-06-10' });
    (await mountFrame('blank.html')).contentDocument.body.append(control);
    expect(heightOf(await settled(control))).to.equal(40);
  });
});

describeBoth('after moveBefore()', (tag) => {
  (Element.prototype.moveBefore ? it : it.skip)(
    'keeps its calendar and focus, and takes the new language',
    async () => {
      const control = await showCalendar(
        await mount(`${markupOf(tag)}<div id="there" lang="de"></div>`),
      );
      day(control, '2026-06-10').focus();
      byId('there').moveBefore(control, null);
      await nextFrame();
      await settled(control);
      expect([...captions(control), focusedDay(control)]).to.eql(['Juni 2026', '2026-06-10']);
      if (isField(control)) expect(isOpen(control)).to.equal(true);
    },
  );
});

describeBoth('as a base class', (tag) => {
  it('works whatever the subclass calls its own members', async () => {
    class Own extends customElements.get(tag) {
      static readers = 1;
      static properties = { model: {} };
      controller = 1;
      core = 2;
      settings = 3;
      internals = 4;
      findFault() {}
      focusTarget() {}
      replaced() {}
      firstUpdated() {}
      updated() {}
    }
    customElements.define(`own-${tag}`, Own);
    const form = await fixture(`<form>${markupOf(`own-${tag}`, 'required')}</form>`);
    const control = await settled(form.firstElementChild);
    expect(control.validity.valueMissing).to.equal(true);
    if (part(control, 'trigger')) await open(control);
    await click(day(control, '2026-06-15'));
    expect([new FormData(form).get('d'), control.controller, control.core]).to.eql([
      '2026-06-15',
      1,
      2,
    ]);
  });
});

describeBoth('where custom states throw', (tag) => {
  it('is still required, and still submitted', async () => {
    const { add } = CustomStateSet.prototype;
    CustomStateSet.prototype.add = () => {
      throw new DOMException('Needs dashes', 'SyntaxError');
    };
    try {
      const control = await mountInForm(tag, 'required');
      expect(control.form.checkValidity()).to.equal(false);
      await pick(control, '2026-06-15');
      expect([control.form.checkValidity(), ...(await shownDays(control))]).to.eql([
        true,
        '2026-06-15',
      ]);
    } finally {
      CustomStateSet.prototype.add = add;
    }
  });
});

describeBoth('validitychange', (tag) => {
  it('follows each change of the validity or its message, and nothing else', async () => {
    const control = await mountInForm(tag);
    const heard = [];
    control.form.addEventListener('validitychange', () => heard.push(control.validationMessage));
    control.required = true;
    control.name = 'other';
    await pick(control, '2026-06-15');
    await pick(control, '2026-06-16');
    control.min = '2026-06-20';
    control.min = '2026-06-21';
    control.disabled = true;
    Object.assign(control, { min: null, disabled: false });
    control.setCustomValidity('Taken.');
    await settled(control);
    expect(heard.filter((message, index) => message || heard[index - 1])).to.eql([
      'Choose a date.',
      '',
      'The earliest date is June 20, 2026.',
      'The earliest date is June 21, 2026.',
      '',
      'Taken.',
    ]);
  });
});

describe('<day-field> validitychange', () => {
  it('tells of text that is no date, while the value stays empty', async () => {
    const field = await mountField();
    const events = listen(field, 'validitychange', 'input');
    await retype(field, 'soon');
    await retype(field, '');
    expect(events.map(({ type }) => type)).to.eql(['validitychange', 'validitychange']);
  });
});

describeBoth('in a scrolling box', (tag) => {
  it('does not lengthen the page', async () => {
    const height = document.documentElement.scrollHeight;
    await mount(
      `<div style="height: 100px; overflow: auto"><div style="height: 5000px"></div>${markupOf(tag)}</div>`,
    );
    expect(document.documentElement.scrollHeight).to.equal(height);
  });
});

describe('<day-picker> in a layout', () => {
  it('stays under a sticky header', async () => {
    const picker = await mount(
      '<div id="header" style="position: absolute; z-index: 1; width: 400px; height: 60px"></div><day-picker></day-picker>',
    );
    const { x, y } = part(picker, 'next').getBoundingClientRect();
    expect(document.elementFromPoint(x + 5, y + 5).id).to.equal('header');
  });

  it('keeps days of 24 px beside a long text in a flex row', async () => {
    const picker = await mount(
      `<div style="display: flex; width: 500px"><day-picker></day-picker><p>${'Text '.repeat(400)}</p></div>`,
    );
    expect(parts(picker, 'day')[0].offsetWidth).to.be.at.least(24);
  });
});
