// The script of csp.html. It listens before the elements load, so that it misses nothing.
globalThis.faults = [];
addEventListener('securitypolicyviolation', (event) =>
  globalThis.faults.push(event.effectiveDirective),
);
addEventListener('error', (event) => globalThis.faults.push(event.message));
addEventListener('unhandledrejection', (event) => globalThis.faults.push(String(event.reason)));

globalThis.loaded = Promise.all([import('../../src/field.ts'), import('../../src/messages/de.ts')]);
