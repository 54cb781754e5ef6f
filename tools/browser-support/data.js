import { createRequire } from 'node:module';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The browsers that share a name's version numbers, by their keys in MDN's data. */
const FAMILIES = {
  Chrome: ['chrome', 'chrome_android', 'edge'],
  Firefox: ['firefox', 'firefox_android'],
  Safari: ['safari', 'safari_ios'],
};

/** MDN's entry for a feature such as `css.selectors.state`. */
export const entryOf = (feature) =>
  feature
    .split('.')
    .reduce((node, key) => (node && Object.hasOwn(node, key) ? node[key] : undefined), data);

export const isKnown = (feature) => entryOf(feature)?.__compat !== undefined;

/** Reads "needs Chrome 125, Firefox 126 or Safari 17.5" as a list of `[browser, version]`. */
export function browsersNamedIn(readme) {
  const sentence = /needs Chrome .*/.exec(readme)?.[0] ?? '';
  return Object.entries(FAMILIES).flatMap(([name, browsers]) => {
    const version = new RegExp(`${name} (\\d+(\\.\\d+)?)`).exec(sentence)?.[1];
    if (!version) throw new Error(`The README does not say which ${name} it needs.`);
    return browsers.map((browser) => [browser, version]);
  });
}

const isAtMost = (version, limit) =>
  /^≤?\d/.test(version) &&
  version.replace('≤', '').localeCompare(limit, 'en', { numeric: true }) <= 0;

/** The browsers that lack a feature, or have it only in part, with the version that has it. */
export function lacking(feature, browsers) {
  const { support } = entryOf(feature).__compat;
  return browsers.flatMap(([browser, version]) => {
    const plain = [support[browser]]
      .flat()
      .filter((each) => !each.prefix && !each.alternative_name && !each.flags);
    const whole = plain.find((each) => !each.partial_implementation && !each.version_removed);
    if (whole && isAtMost(whole.version_added, version)) return [];
    const hasPart = plain.some(
      (each) => each.partial_implementation && isAtMost(each.version_added, version),
    );
    const since = whole?.version_added ? `before ${whole.version_added}` : 'at all versions';
    return `${browser} ${since}${hasPart ? ' (partial)' : ''}`;
  });
}
