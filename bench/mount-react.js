import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Renders at once, so that the wait for React's scheduler is not counted. Returns the clean-up. */
export function mountReact(box, element) {
  const root = createRoot(box);
  flushSync(() => root.render(element));
  return () => root.unmount();
}
