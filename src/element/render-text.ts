import { html, type TemplateResult } from 'lit';

/** Text that can change. Lit would keep writing to a text node that a page translator has replaced. */
export const renderText = (text: string): TemplateResult =>
  html`<span .textContent=${text}></span>`;
