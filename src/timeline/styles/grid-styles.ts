import { css } from 'lit';

export const gridStyles = css`
  .view {
    --_side-width: var(--day-picker-group-size, clamp(5.5em, 24cqi, 11em));
    --_end-width: 0px;
    --_marker-labels: calc(var(--_marker-lanes, 0) * 1.25em);
    --_upper: max(1.75em, var(--_upper-content, 0px));
    --_lower: calc(max(1.75em, var(--_lower-content, 0px)) + var(--_marker-labels));
    --_head: calc(var(--_upper) + var(--_lower));
    --_sides: calc(var(--_side-width) + var(--_end-width));
  }
  .has-end {
    --_end-width: var(--day-picker-group-end-size, clamp(3em, 12cqi, 6em));
  }
  .ruler {
    position: absolute;
    width: 1em;
    height: var(--day-picker-lane-size, 1.875em);
    visibility: hidden;
  }
  .scroller {
    /* A scrollbar that came and went would change the scale. */
    overflow: scroll;
    overflow-anchor: none;
    overscroll-behavior: contain auto;
    scroll-padding-top: var(--_head);
    scroll-padding-inline: var(--_side-width) var(--_end-width);
    touch-action: pan-x pan-y;
    outline: 0;
  }
  /* The browser would scroll to get a pinned cell that takes focus out of the padding. */
  .scroller:has(.sidebar:focus-within) {
    scroll-padding-inline: 0;
  }
  .scroller:has(.head:focus-within) {
    scroll-padding-top: 0;
  }
  .canvas {
    position: relative;
    overflow: clip;
  }
  .head {
    position: sticky;
    z-index: 5;
    top: 0;
    height: var(--_head);
    background: var(--_paper);
  }
  .body {
    position: relative;
  }
  .row {
    display: flex;
    height: var(--_upper);
  }
  .body .row {
    position: absolute;
    inset-inline: 0;
  }
  .cells {
    display: grid;
    flex: 1;
    grid-template-rows: 100%;
    contain: strict;
  }
  /* It takes the first track, up to the first column that is drawn. */
  .cells::before {
    content: '';
  }
  .cell {
    min-width: 0;
    border-inline-start: 1px solid var(--_rule);
  }
  .cells,
  .row:not(.upper) .sidebar {
    border-bottom: 1px solid var(--_rule);
  }
  .slot,
  .header {
    display: flex;
    width: 100%;
    height: 100%;
  }
  /* Where the hours say which days are closed, a shaded weekend would look closed too. */
  :where(.row:not(.has-weekday-hours)) .slot.weekend:not(.disabled),
  .parent .cells,
  .closed-time {
    background: var(--_shade);
  }
  .header {
    align-items: center;
    overflow: clip;
    white-space: nowrap;
    cursor: zoom-in;
  }
  :is(.header, .sidebar, .fold):focus-visible {
    outline-offset: -2px;
  }
  .header > span {
    padding: 0.15em 0.4em;
    font-size: 0.75em;
  }
  .upper .header > span {
    font-size: 0.8125em;
    font-weight: 600;
  }
  .lower {
    height: var(--_lower);
  }
  .lower .header {
    padding-bottom: var(--_marker-labels);
    color: var(--_muted);
  }
  .lower .dated {
    justify-content: center;
  }
  .lower .dated > span {
    flex: none;
    font-size: min(0.75em, 3.2cqi);
  }
  .lower .dated > .custom {
    text-align: center;
  }
  .lower .dated.today > span {
    border-radius: var(--_radius);
    background: var(--_accent);
    color: var(--_on-accent);
    font-weight: 600;
    forced-color-adjust: none;
  }
  .lower .dated.today > .custom {
    border-radius: min(var(--_radius), 0.75em);
  }
`;
