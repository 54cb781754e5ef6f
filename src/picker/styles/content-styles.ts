import { css } from 'lit';

/** Days with content under their numbers. Their shape fills the cell, so that it holds the content too. */
export const contentStyles = css`
  .with-content {
    --_radius: var(--day-picker-radius, 0.625em);
  }
  .with-content .day {
    max-width: none;
  }

  .with-content .filled {
    color: var(--_on-accent);
  }
  .extra {
    padding-bottom: 0.5em;
    font-size: 0.75em;
    overflow-wrap: anywhere;
  }
  :is(.muted, .outside, [aria-disabled]):not(.solid) + .extra {
    color: var(--_muted);
    font-weight: 300;
  }
  [aria-disabled]:not(.solid) + .extra.text {
    opacity: 0.6;
  }

  /* The app's content can have any height. The button stays in the flow, where the app may size it,
     and this box extends it over the cell. */
  .with-app-content td:is(.filled, :focus-within) {
    position: relative;
  }
  .with-app-content .day:is(.solid, :focus-visible)::before {
    content: '';
    position: absolute;
    z-index: -1;
    inset: 0;
    border-radius: inherit;
    outline-offset: 1px;
  }
  .with-app-content .day.solid::before {
    background: inherit;
  }
  .with-app-content .day:focus-visible {
    outline: 0;
  }
  .with-app-content .day:focus-visible::before {
    outline: var(--_focus);
  }

  /* Every day has room for one line from the availability, so no answer changes the layout. */
  .with-room {
    --_cell: calc(1.2 * var(--_row));
  }
  .with-room .day {
    height: var(--_cell);
  }
  .with-text .day {
    padding-bottom: 0.85em;
    text-underline-offset: 0.12em;
  }
  /* It lies over the button, and must not take the pointer from it. */
  .extra.text {
    margin-top: -1.65em;
    padding: 0 1px;
    overflow: hidden;
    font-size: 0.7em;
    line-height: 1.25;
    white-space: nowrap;
    text-overflow: ellipsis;
    pointer-events: none;
  }
  /* A bar stands in for content that is on its way. */
  .with-text .loading:only-child::after {
    content: '';
    display: block;
    width: 1.4em;
    height: 0.4em;
    margin: 0.15em auto -0.55em;
    border-radius: 1em;
    background: color-mix(in srgb, currentColor 14%, transparent);
  }
`;
