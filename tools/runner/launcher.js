import { startCoverage, stopCoverage } from './coverage.js';

/** Presents a driver to web-test-runner: a browser launcher, and a plugin for its commands. */
export function connectDriver(name, driver) {
  const tabs = new Map();
  const durations = new Map();
  let config, testFiles;

  const launcher = {
    name,
    type: 'custom',
    initialize(...given) {
      [config, testFiles] = given;
    },
    async startSession(id, url) {
      const tab = await driver.open(url);
      tabs.set(id, Object.assign(tab, { opened: performance.now() }));
      if (config.coverage) await startCoverage(tab);
      await tab.load();
    },
    async stopSession(id) {
      const tab = tabs.get(id);
      tabs.delete(id);
      if (!tab) return {};
      durations.set(id, performance.now() - tab.opened);
      const testCoverage = config.coverage ? await stopCoverage(tab, config, testFiles) : undefined;
      await tab.close();
      return { testCoverage };
    },
    isActive: (id) => tabs.has(id),
    getBrowserUrl: (id) => tabs.get(id)?.url(),
    stop: async () => driver.stop(),
  };
  const plugin = {
    name: 'driver-commands',
    async executeCommand({ command, payload, session }) {
      if (command !== 'driver') return undefined;
      // Wrapped, because the runner takes an empty result for an unknown command.
      return { value: await driver.commands[payload.name](tabs.get(session.id), payload.argument) };
    },
  };
  return { launcher, plugin, durations };
}
