// What a user of a screen reader gets from an element.
import { spoken } from '../support/page.js';
import { until } from '../support/waiting.js';
import { plain } from './support.js';

/** A list that fills with each text that the live region takes on. */
export function announcementsOf(element) {
  const heard = [];
  const region = element.shadowRoot.querySelector('[aria-live]');
  new MutationObserver(() => {
    if (spoken(element)) heard.push(plain(spoken(element)));
  }).observe(region, { subtree: true, childList: true, characterData: true });
  return heard;
}

/** Waits for announcements, which a large change holds back for a moment. */
export async function untilHeard(heard, count) {
  await until(() => heard.length >= count, 'Too little was spoken');
  return heard;
}

/** Every text and name in an element, shown or only spoken. */
export function wordsOf(element) {
  const nodes = [...element.shadowRoot.querySelectorAll(':not(style)')];
  const texts = nodes.flatMap((node) => [
    node.ariaLabel,
    node.title,
    ...[...node.childNodes].filter((child) => child instanceof Text).map(({ data }) => data),
  ]);
  return texts.map((text) => plain(text ?? '')).filter(Boolean);
}
