/** Acts now or, while the page loads, once the markup and scripts after the element are in. */
export function whenParsed(action: () => void): void {
  if (document.readyState !== 'loading') action();
  else document.addEventListener('DOMContentLoaded', action, { once: true });
}
