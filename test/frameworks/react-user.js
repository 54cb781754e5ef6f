import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { folderOf } from './apps.js';
import { userOf } from './user.js';

let stage;

function bundleStage() {
  const contents = readFileSync(new URL('react-stage.js', import.meta.url), 'utf8');
  const stdin = { contents, resolveDir: folderOf('react') };
  return buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text;
}

/** Opens a page that renders scenes in StrictMode. A scene is a function that runs in the page. */
export async function openStage(visit) {
  const user = userOf(await visit());
  await user.page.addScriptTag({ content: (stage ??= bundleStage()) });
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
