import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openStage } from './react-user.js';

const OWN = `{ id: 'due', name: 'due', type: 'date', defaultValue: '2026-03-05' }`;

const CHILDREN = {
  'an input': `h('input', ${OWN})`,
  'an input in a div': `h('div', null, h('input', ${OWN}))`,
  'a component that renders an input': `h(Input, ${OWN})`,
};

/** The tags are defined before React hydrates, as in any app. Any warning fails a test. */
export function hydrationSuite(visit, version) {
  async function serve(name, child) {
    const user = await openStage(visit, version);
    await user.page.evaluate(`serve(({ h, Input, heard, ${name} }) =>
      h('form', null, h(${name}, { id: 'element', onChange: ({ target }) => heard.push(target.value) }, ${child})))`);
    await user.page.waitForSelector('#element:defined');
    return user;
  }
  const entriesOf = ({ page }) => page.$eval('form', (form) => [...new FormData(form)]);

  for (const name of ['DayField', 'DayPicker']) {
    for (const [kind, child] of Object.entries(CHILDREN)) {
      it(`hydrates ${name} with ${kind}, which the form sends once throughout`, async () => {
        const user = await serve(name, child);
        assert.deepEqual(await entriesOf(user), [['due', '2026-03-05']]);
        await user.page.evaluate('hydrate()');
        await user.sees('#element', 'value', '2026-03-05');
        assert.deepEqual(await entriesOf(user), [['due', '2026-03-05']]);
      });
    }
  }

  it('tells the app of a date that was entered before hydration', async () => {
    const user = await serve('DayField', CHILDREN['an input']);
    await user.page.focus('#due');
    await user.page.keyboard.type('0407');
    await user.page.evaluate('hydrate()');
    await user.heardIs(['2026-04-07']);
    await user.sees('#due', 'value', '04/07/2026');
  });
}
