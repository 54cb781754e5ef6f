import { css } from 'lit';

/** A day's button, and the band behind a range. */
export const dayStyles = css`
  /* Enlarged text on a narrow screen stops growing before the numbers run together. */
  td {
    height: var(--_cell);
    padding: 0;
    font-size: min(1em, 7.5vw);
    vertical-align: top;
  }
  .day,
  .week-button {
    display: block;
    width: 100%;
    /* A day stays round in a wider cell, all of which takes a click. */
    max-width: var(--_row);
    height: var(--_row);
    margin: auto;
    line-height: normal;
    white-space: nowrap;
  }
  .band {
    background: var(--_range);
  }
  .band-start {
    border-start-start-radius: var(--_radius);
    border-end-start-radius: var(--_radius);
  }
  .band-end {
    border-start-end-radius: var(--_radius);
    border-end-end-radius: var(--_radius);
  }
  /* Behind a filled end the band stops at the day's middle, so that no tint shows around the day. */
  :where(table:not(.periods)) .filled:is(.band-start, .band-end) {
    background: linear-gradient(var(--_range) 0 0) var(--_band-side) / 50% 100% no-repeat;
  }
  .filled.band-start {
    --_band-side: var(--_end);
  }
  .filled.band-end {
    --_band-side: var(--_start);
  }
  /* With no day beside it, a filled end has no band to join. Selecting by siblings would restyle every cell on each page. */
  .month .filled:is(.band-start.band-end, .by-gap) {
    background: none;
  }
  /* A finger on an end of a range moves it. */
  .drag-handle,
  .drag-handle > .day {
    touch-action: none;
  }
  .day.outside,
  .day.muted {
    color: var(--_muted);
    font-weight: 300;
  }
  /* Not a ring, which would pass for focus. An underline also survives forced colours. */
  .day[aria-current] {
    font-weight: 700;
    text-decoration-line: underline;
    text-decoration-thickness: 2px;
    text-underline-offset: 0.3em;
  }
  .day.solid {
    background: var(--_accent);
    color: var(--_on-accent);
  }
  .band,
  .filled,
  .day.solid {
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }
  /* Where a tint is too faint, or is not drawn at all, lines mark the band. */
  @media print, (prefers-contrast: more), (forced-colors: active) {
    .band .day {
      max-width: none;
      border-block: 3px dotted var(--_accent);
      border-radius: inherit;
    }
    .band[aria-selected] .day {
      border-block-style: solid;
    }
  }
  @media (forced-colors: active) {
    .day.outside,
    .day.muted {
      font-style: italic;
    }
    .filled {
      forced-color-adjust: none;
    }
  }
`;
