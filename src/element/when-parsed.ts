/** Whether scripts in the markup have yet to run. Modules do so after `loading` has ended. */
function isLoading(): boolean {
  const { readyState } = document;
  if (readyState !== 'interactive') return readyState === 'loading';
  const [timing] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return timing?.domContentLoadedEventStart === 0;
}

/** Acts now or, while the page loads, once the markup and scripts after the element are in. */
export function whenParsed(action: () => void): void {
  if (isLoading()) document.addEventListener('DOMContentLoaded', action, { once: true });
  else action();
}
