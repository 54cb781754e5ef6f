import { expect } from '@open-wc/testing';
import { GROUPS, MEETING, on, schedule } from '../schedule/support.js';
import { accessibilityTree, click, describeWith } from '../support/input.js';
import { part, parts, settled } from '../support/page.js';
import { timeline } from '../timeline/support.js';
import { browsableTexts, stopsWithoutArrowKeys } from './focus-mode.js';

const SHORT = 'hide-toolbar start-time="09:00" end-time="11:00"';
const CROWD = Array.from({ length: 9 }, (_, n) => on(4, '09:00', '10:00', `C${n}`, { group: 1 }));
const TREE = [
  { id: 'floor', title: 'Floor' },
  { id: 1, title: 'Room', parent: 'floor' },
];

const isWalked = ({ role, name }) => role === 'button' && name !== 'Close';
const stuck = async () => stopsWithoutArrowKeys(await accessibilityTree(), isWalked);

describeWith('accessibilityTree', "NVDA's arrow keys", () => {
  for (const view of ['month', 'week', 'groups', 'agenda']) {
    it(`reach every slot and event of the ${view}`, async () => {
      await schedule(`view="${view}" ${SHORT}`, CROWD, { groups: GROUPS });
      expect(await stuck()).to.eql([]);
    });
  }

  it('reach the events behind "+3"', async () => {
    const element = await schedule(`view="week" ${SHORT}`, CROWD);
    await click(part(element, 'more'));
    expect(await stuck()).to.eql([]);
  });

  it('reach every header, group, slot and event of the timeline', async () => {
    await timeline('hide-toolbar', [{ ...MEETING, group: 1 }], { groups: TREE });
    expect(await stuck()).to.eql([]);
  });
});

describeWith('accessibilityTree', "NVDA's browse mode", () => {
  for (const mount of [schedule, timeline]) {
    it(`reads what is slotted into the ${mount.name}'s toolbar`, async () => {
      const element = await mount('');
      element.innerHTML = '<p slot="toolbar-end">Closed on Monday</p>';
      await settled(element);
      expect(browsableTexts(await accessibilityTree())).to.include('Closed on Monday');
    });
  }

  it('reads an agenda that cannot be edited', async () => {
    await schedule('view="agenda"', [MEETING]);
    expect(browsableTexts(await accessibilityTree())).to.include('Tuesday, March 3, 2026');
  });
});

describe('Nested groups', () => {
  const rowsOf = (element) =>
    parts(element, 'group').map(({ parentElement: row }) => [
      row.ariaLevel,
      row.querySelector('[aria-expanded]')?.ariaExpanded ?? null,
    ]);

  it('are a tree grid, with a level on each row and a folded state on its button', async () => {
    const element = await timeline('', [], { groups: TREE });
    expect(part(element, 'group').closest('[role=treegrid]')).to.not.equal(null);
    expect(rowsOf(element)).to.eql([
      ['1', 'true'],
      ['2', null],
    ]);
    await click(part(element, 'fold'));
    expect(rowsOf(element)).to.eql([['1', 'false']]);
  });

  it('are a plain grid when none has a parent', async () => {
    const element = await timeline('');
    expect(part(element, 'group').closest('[role=grid]')).to.not.equal(null);
    expect(rowsOf(element)[0]).to.eql([null, null]);
  });
});
