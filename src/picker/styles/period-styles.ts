import { css } from 'lit';

/** The grids of months and years. */
export const periodStyles = css`
  /* A page is as high with 13 months as with 12. A panel fills the room of the pages that it replaces. */
  .months {
    --_body: calc(5 * (var(--_row) + 2px));
  }
  .panel .months {
    --_body: min(var(--_room) - var(--_row) - 4px, 7 * (var(--_row) + 2px));
    min-height: var(--_room);
  }
  /* The names of eras may take two lines, which must not make the page higher. */
  .caption:has(+ .periods) {
    line-height: 1.1;
  }
  .periods td {
    --_high: calc(var(--_body) / var(--_rows) - 2px);
    --_inset: max(0px, (var(--_high) - var(--_row)) / 2);
    position: relative;
    height: var(--_high);
    padding-block: var(--_inset);
    font-size: min(1em, 5vw);
    vertical-align: middle;
  }
  .day.period {
    max-width: none;
    height: min(var(--_row), var(--_high));
    overflow-wrap: anywhere;
    white-space: pre-line;
    line-height: 1.1;
  }
  .periods td:not(.band) > .period {
    width: calc(100% - 4px);
  }
  .wordy .period {
    font-size: 0.75em;
  }
  /* The band is as high as the buttons, not as the row. */

  .periods .band {
    background-clip: text !important;
  }
  .periods .band::before {
    content: '';
    position: absolute;
    z-index: -1;
    inset: var(--_inset) 0;
    border-radius: inherit;
    background: inherit;
    background-clip: border-box;
  }
  .periods .filled.band-start::before {
    inset-inline-start: 50%;
    border-radius: 0;
  }
  .periods .filled.band-end::before {
    inset-inline-end: 50%;
    border-radius: 0;
  }

  .period:not(:only-child) {
    padding-bottom: 0.8em;
  }
  .period + .extra.text {
    margin-top: -1.4em;
  }
  .periods .filled {
    color: var(--_on-accent);
  }
`;
