import { css } from 'lit';

/** The notice beside a refused day, and the line that says that the source failed. */
export const messageStyles = css`
  .notice {
    position: absolute;
    z-index: 2;
    width: max-content;
    max-width: min(100%, 20em);
    padding: 0.45em 0.75em;
    border: 1px solid transparent;
    border-radius: 0.5em;
    background: light-dark(#22252c, #eceef2);
    color: light-dark(#fff, #17191e);
    box-shadow: 0 0.15em 0.6em #0003;
    font-size: 0.8125em;
    font-weight: 500;
    line-height: 1.3;
    text-align: center;
    text-wrap: balance;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  /* A small triangle points at the day. */
  .notice:is([data-side='above'], [data-side='below'])::after {
    content: '';
    position: absolute;
    top: 100%;
    left: clamp(0.5em, var(--_pointer) - 6px, 100% - 0.5em - 10px);
    width: 10px;
    height: 6px;
    background: inherit;
    clip-path: polygon(0 0, 100% 0, 50% 100%);
  }
  .notice[data-side='below']::after {
    top: -6px;
    scale: 1 -1;
  }
  .load-error {
    contain: inline-size;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.25em 1em;
    margin-top: 0.6em;
    padding-block: 0.4em;
    padding-inline: 0.85em 0.4em;
    border-radius: 0.6em;
    background: color-mix(in srgb, var(--_error) 10%, transparent);
    font-size: 0.875em;
  }
  .load-error button {
    min-height: calc(0.9 * var(--_row));
    padding: 0 0.85em;
    border: 1px solid color-mix(in srgb, currentColor 35%, transparent);
    border-radius: 0.5em;
    font-weight: 500;
  }
`;
