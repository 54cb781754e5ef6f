/** Acts as a default action does: after the page's listeners, unless one of them cancels the event. */
export function asDefaultAction(event: Event, action: () => void): void {
  const last = event.composedPath().at(-1);
  const finish = (): void => {
    clearTimeout(timer);
    last?.removeEventListener(event.type, finish);
    if (!event.defaultPrevented) action();
  };
  last?.addEventListener(event.type, finish);
  // For an event that is stopped on its way.
  const timer = setTimeout(finish);
}
