import { bundleFor } from './apps.js';
import { userOf } from './user.js';

const ALIASES = { 18: { react: 'react-18', 'react-dom': 'react-dom-18' }, 19: {} };
const stages = {};

/** Opens a page that renders scenes in StrictMode. A scene is a function that runs in the page. */
export async function openStage(visit, version = 19) {
  const user = userOf(await visit());
  stages[version] ??= bundleFor('react', 'react-stage.js', { alias: ALIASES[version] });
  await user.page.addScriptTag({ content: stages[version] });
  return {
    ...user,

    /** Renders a scene, and returns the function that renders it again. */
    async show(scene) {
      const render = () => user.page.evaluate(`show(${scene})`);
      await render();
      return render;
    },

    heardIs: (expected) => user.eventually(() => user.page.evaluate('heard'), expected),
    pickerHas: (name, expected) => user.sees('day-picker', name, expected),
  };
}
