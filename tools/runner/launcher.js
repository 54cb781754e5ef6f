/** Presents a driver to web-test-runner: a browser launcher, and a plugin for its commands. */
export function connectDriver(name, driver) {
  const tabs = new Map();
  const durations = new Map();
  const launcher = {
    name,
    type: 'custom',
    async startSession(id, url) {
      const tab = await driver.open(url);
      tabs.set(id, Object.assign(tab, { opened: performance.now() }));
      await tab.load();
    },
    async stopSession(id) {
      const tab = tabs.get(id);
      tabs.delete(id);
      if (tab) durations.set(id, performance.now() - tab.opened);
      await tab?.close();
      return {};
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
