import { expect, fixture } from '@open-wc/testing';
import { accessibilityTree, click, describeWith } from '../support/input.js';
import { mount, part, settled } from '../support/page.js';
import { browsableTexts, stopsWithoutArrowKeys } from './focus-mode.js';

const isInGrid = ({ role, ancestors }) => role === 'button' && ancestors.includes('grid');
const stuck = async () => stopsWithoutArrowKeys(await accessibilityTree(), isInGrid);

describeWith('accessibilityTree', "NVDA's arrow keys", () => {
  it('would not reach a bare button in a grid', async () => {
    await fixture('<table role="grid"><tr><td><button>Lost</button></td></tr></table>');
    expect(await stuck()).to.eql(['Lost']);
  });

  for (const attributes of [
    '',
    'number-of-months="2" show-week-number',
    'readonly',
    'unit="month"',
    'unit="year"',
  ]) {
    it(`reach every cell of <day-picker ${attributes}>`, async () => {
      await mount(`<day-picker ${attributes}></day-picker>`);
      expect(await stuck()).to.eql([]);
    });
  }

  it("reach a panel's cells", async () => {
    const picker = await mount('<day-picker caption-layout="panels"></day-picker>');
    await click(part(picker, 'caption-button'));
    await settled(picker);
    expect(part(picker, 'period')).to.exist;
    expect(await stuck()).to.eql([]);
  });

  it("reach the days in a field's popup", async () => {
    const field = await mount('<day-field aria-label="Date"></day-field>');
    await click(part(field, 'trigger'));
    await settled(field);
    expect(await stuck()).to.eql([]);
  });

  it('leave the header, the footer and the presets to browse mode', async () => {
    await mount(`<day-picker presets='[{ "label": "Now", "value": "today" }]'>
      <p slot="header">Above</p><p slot="footer">Below</p>
    </day-picker>`);
    expect(browsableTexts(await accessibilityTree())).to.include.members(['Above', 'Below', 'Now']);
  });
});

describe('The role application', () => {
  afterEach(() => delete navigator.userAgent);

  for (const [system, count] of [
    ['Windows NT 10.0; Win64; x64', 1],
    ['X11; Linux x86_64', 0],
  ])
    it(`is ${count ? 'there' : 'left out for Orca'} on ${system}`, async () => {
      const value = `Mozilla/5.0 (${system})`;
      Object.defineProperty(navigator, 'userAgent', { value, configurable: true });
      const { shadowRoot } = await mount('<day-picker></day-picker>');
      expect(shadowRoot.querySelectorAll('[role=application] [role=grid]')).to.have.length(count);
    });
});
