import * as Dialog from '@radix-ui/react-dialog';
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Shows markup in an open Radix dialog, and returns the function that takes it away. */
export function showDialog(container, markup) {
  const root = createRoot(container);
  const style = { position: 'fixed', inset: '40px 200px', background: 'white', overflow: 'auto' };
  const content = h(
    Dialog.Content,
    { id: 'host', style, 'aria-describedby': undefined },
    h(Dialog.Title, null, 'Booking'),
    h('div', { dangerouslySetInnerHTML: { __html: markup } }),
  );
  const portal = h(Dialog.Portal, null, h(Dialog.Overlay), content);
  flushSync(() => root.render(h(Dialog.Root, { defaultOpen: true }, portal)));
  return () => root.unmount();
}
