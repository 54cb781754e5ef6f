const LEFT_OUT = '[unit],[presets],[broadcast-calendar],:has(>input:not([slot]))';

/** Tells a page that has one of the smaller scripts when its markup needs a full one. */
export function checkEdition(host: Element): void {
  if (host.matches(LEFT_OUT)) console.warn(host, `needs ${host.localName}.full.min.js.`);
}
