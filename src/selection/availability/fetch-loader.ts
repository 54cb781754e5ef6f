import type { AvailabilityItem } from './items.js';
import type { AvailabilityLoader } from './source.js';

/** Adds `from` and `to` in place of any that the URL has. The rest of its query stays as it was written. */
function withDays(src: string, from: string, to: string): string {
  const [, path = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(src) ?? [];
  const own = query.split('&').filter((pair) => pair && !/^(from|to)(=|$)/.test(pair));
  return `${path}?${[...own, `from=${from}`, `to=${to}`].join('&')}`;
}

/** Loads availability from a URL. */
export const fetchLoader =
  (src: string): AvailabilityLoader =>
  async ({ from, to, signal }) => {
    const response = await fetch(withDays(src, from, to), {
      signal,
      headers: { Accept: 'application/json' },
      // Otherwise `reload()` could get the browser's copy of the old answer.
      cache: 'no-cache',
    });
    if (!response.ok) throw new Error(`${src} answered with status ${response.status}.`);
    if (response.status === 204) return [];
    const text = await response.text();
    try {
      return JSON.parse(text) as AvailabilityItem[];
    } catch (cause) {
      throw new TypeError(`${src} did not answer with JSON.`, { cause });
    }
  };
