/** Whether scripts in the markup have yet to run. Modules do so after `loading` has ended. */
function isLoading(): boolean {
  const [timing] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const { readyState } = document;
  return (
    readyState === 'loading' ||
    (readyState === 'interactive' && timing?.domContentLoadedEventStart === 0)
  );
}

/** Acts now or, while the page loads, once the markup and scripts after the element are in. */
export function whenParsed(action: () => void): void {
  if (isLoading()) document.addEventListener('DOMContentLoaded', action, { once: true });
  else action();
}
