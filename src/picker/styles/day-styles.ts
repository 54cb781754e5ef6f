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
  /* A cell can be wider than its day, so the band's ends are drawn by a box that stops at the day. */
  .band-start,
  .band-end {
    --_beside: max(0px, 50% - var(--_row) / 2);
    position: relative;
    background-clip: text;
  }
  .band-start::before,
  .band-end::before {
    content: '';
    position: absolute;
    z-index: -1;
    inset: 0;
    border-radius: inherit;
    background: inherit;
    background-clip: border-box;
  }
  .band.band-start::before {
    inset-inline-start: var(--_beside);
  }
  .band.band-end::before {
    inset-inline-end: var(--_beside);
  }
  /* Behind a filled day it stops at the middle, so that no tint shows around the day's edge. */
  .band.filled {
    --_beside: 50%;
  }
  .band.filled::before {
    border-radius: 0;
  }
  /* With no day beside it, a filled end has no band to join. */
  .filled.band-start:is(:last-child, :has(+ :empty))::before,
  .filled.band-end:is(:first-child, th + *, :empty + *)::before {
    content: none;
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
