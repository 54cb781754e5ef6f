/** Acts as a default action does: after the page's listeners, unless one of them cancels the event. */
export function asDefaultAction(event: Event, action: () => void): void {
  const path = event.composedPath();
  const ahead = path.slice(path.indexOf(event.currentTarget as EventTarget) + 1);
  const finish = (): void => {
    clearTimeout(timer);
    for (const target of ahead) target.removeEventListener(event.type, onPassing);
    if (!event.defaultPrevented) action();
  };
  const onPassing = (passing: Event): void => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else tells of a stop.
    if (passing === event && (event.cancelBubble || event.currentTarget === path.at(-1))) finish();
  };
  for (const target of ahead) target.addEventListener(event.type, onPassing);
  // After `stopImmediatePropagation()`.
  const timer = setTimeout(finish);
}
