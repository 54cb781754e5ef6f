import { expect } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { captions, daysWith, mount, part, parts } from '../support/page.js';
import { choose, clickDays, openFrame, styleOf } from './support.js';

async function openPlayground() {
  const page = await openFrame({ src: '/demo/#playground' }, 1200);
  const option = (name) => page.find('#options').elements[name];
  return {
    ...page,
    option,
    shown: () => page.find('#preview').lastElementChild,
    html: () => page.find('#workbench pre').textContent,
    async fill(name, text) {
      await click(option(name));
      await press('Control+a', 'Backspace');
      await type(text);
    },
  };
}

describe('the playground', () => {
  it('writes HTML that gives the picker on show', async () => {
    const { option, fill, shown, html } = await openPlayground();
    await fill('value', '2030-03-05/2030-03-08');
    await fill('number-of-months', '2');
    await fill('disabled-days', 'sun');
    await click(option('show-week-number'));
    await press('Tab', 'Space');
    expect(html()).to.equal(
      `<!doctype html>
<html lang="en" style="font-family: system-ui">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width" />
<meta name="color-scheme" content="light dark" />
<title>Dates</title>
<!-- This is the demo server. For your own site, copy from the package's dist/. -->
<script src="${location.origin}/dist/day-picker.min.js"></script>

<p><label for="date">Dates</label></p>
<day-picker
  id="date"
  name="date"
  mode="range"
  value="2030-03-05/2030-03-08"
  number-of-months="2"
  show-week-number
  fixed-weeks
  disabled-days="sun"
></day-picker>`,
    );
    for (const picker of [shown(), await mount(html())]) {
      expect(captions(picker)).to.eql(['March 2030', 'April 2030']);
      expect(daysWith(picker, 'selected')).to.have.length(4);
      expect(daysWith(picker, 'disabled')[0]).to.equal('2030-03-03');
      expect(parts(picker, 'week')).to.have.length(12);
    }
  });

  it('shows the value as the user chooses', async () => {
    const { shown, output } = await openPlayground();
    const [from, , to] = daysWith(shown(), 'day');
    await clickDays(shown(), from, to);
    expect(output()).to.equal(`value = "${from}/${to}"`);
  });

  it('writes a page that has the chosen dates, the month in view and the colour scheme', async () => {
    const page = await openPlayground();
    const [from, , to] = daysWith(page.shown(), 'day');
    await clickDays(page.shown(), from, to);
    await click(part(page.shown(), 'next'));
    await click(page.find('#scheme'));
    const months = captions(page.shown());
    const { colorScheme } = styleOf(page.shown());

    const pasted = await openFrame({ srcdoc: page.html() });
    await pasted.control.updateComplete;
    expect(pasted.control.value).to.equal(`${from}/${to}`);
    expect(captions(pasted.control)).to.eql(months);
    expect(pasted.find('[name=color-scheme]').content).to.equal(colorScheme);
  });

  it('offers and writes only the options of the mode', async () => {
    const { option, fill, shown, html } = await openPlayground();
    await fill('min-nights', '3');
    expect(html()).to.include('min-nights="3"');
    await choose(option('mode'), 'multiple');
    expect(html()).to.include('mode="multiple"').and.not.include('min-nights');
    expect(option('min-nights').getClientRects()).to.have.length(0);
    expect(daysWith(shown(), 'selected')).to.have.length(2);
  });

  it('switches to the field, which has no multiple mode', async () => {
    const { option, shown, html } = await openPlayground();
    await choose(option('mode'), 'multiple');
    await choose(option('tag'), 'day-field');
    expect(html()).to.include('day-field.min.js').and.not.include('mode=');
    expect(part(shown(), 'input').value).to.match(/^\d\d\/\d\d\/\d{4}$/);
  });

  it('shows a unit and presets, and writes the script that has them', async () => {
    const { option, shown, html } = await openPlayground();
    await choose(option('mode'), 'single');
    await choose(option('unit'), 'month');
    await click(option('presets'));
    expect(html()).to.include('day-picker.min.js');
    for (const picker of [shown(), await mount(html())]) {
      expect(parts(picker, 'period').length).to.be.at.least(12);
      expect(parts(picker, 'preset')).to.have.length(2);
    }
  });

  it('adds the pack and the direction of a language', async () => {
    const { option, html } = await openPlayground();
    await choose(option('lang'), 'he');
    expect(html()).to.include('messages/he.js').and.include('lang="he"').and.include('dir="rtl"');
  });

  it('escapes what is typed', async () => {
    const { option, fill, html } = await openPlayground();
    await choose(option('tag'), 'day-field');
    await fill('placeholder', '"><b>&');
    expect(part(await mount(html()), 'input').placeholder).to.equal('"><b>&');
  });
});
