import { css } from 'lit';

export const timeGridStyles = css`
  .time-grid .canvas,
  .time-grid .scroller {
    --_axis: min(3.75em, 11.5cqi);
    scroll-padding-inline-start: var(--_axis);
  }
  .two-zones .canvas,
  .two-zones .scroller {
    --_axis: min(7em, 24cqi);
  }
  /* The browser would scroll to get a pinned slot or event that takes focus out of the padding. */
  .time-grid .scroller:has(.head:focus-within, .pinned:focus-within) {
    scroll-padding-top: 0 !important;
  }
  .time-grid .head,
  .pinned {
    position: sticky;
    top: 0;
    flex: none;
  }
  .unpinned .head,
  .unpinned .pinned {
    position: relative;
  }
  .time-grid .head {
    z-index: 4;
    background: var(--_paper);
    box-shadow: 0 1px color-mix(in srgb, CanvasText 25%, var(--_paper));
  }
  .pinned {
    z-index: 5;
  }
  /* Where the grid scrolls sideways, a title stays beside the axis. These ems are the title's own. */
  .pinned .bar > .content:not(.custom) {
    position: sticky;
    flex: 0 1 auto;
    inset-inline-start: min(4.6em, 11.5cqi);
  }
  .two-zones .pinned .bar > .content:not(.custom) {
    inset-inline-start: min(8.6em, 24cqi);
  }
  .pinned .bars {
    top: auto;
    grid-template-rows: 100%;
  }
  .time-grid .header {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    align-items: center;
    justify-content: center;
    gap: 0 0.3em;
    padding: 0.375em 0.125em;
  }
  .time-grid .header > .label {
    color: var(--_muted);
    font-size: 0.75em;
    font-weight: 600;
  }
  .time-grid .header .day-content {
    width: 100%;
  }
  .holidays {
    width: 100%;
    color: var(--_muted);
    font-size: min(0.75em, 3cqi);
    font-style: italic;
    overflow: clip;
    overflow-wrap: normal;
    text-overflow: ellipsis;
  }
  .time-grid .header.conflict > .label::before {
    content: '';
    display: inline-block;
    margin-inline-end: 0.35em;
    border: 0.2em solid var(--_conflict);
    border-radius: 50%;
    vertical-align: 0.15em;
  }
  .time-grid .header.group {
    margin-inline: 3px 2px;
    padding-block: 0.625em 0.5em;
    border-bottom: 3px solid var(--_color);
  }
  .time-grid .header.group > :not(.holidays) {
    color: inherit;
    font-size: 0.875em;
  }
  .days .header {
    position: sticky;
    inset-inline: var(--_axis) 0;
    width: fit-content;
    max-width: calc(100cqi - var(--_axis));
    margin-inline: auto;
    padding: 0.375em 0.75em 0;
  }
  .time-grid .days .header > .label {
    width: auto;
  }
  .days .cell,
  .cell.day-start {
    border-inline-start-color: color-mix(in srgb, CanvasText 45%, var(--_paper));
  }
  .time-grid .axis {
    position: sticky;
    z-index: 3;
    inset-inline-start: 0;
    background: var(--_paper);
    color: var(--_muted);
    text-align: end;
  }
  .time-grid .axis span {
    position: absolute;
    inset: -0.625em 0 auto;
    padding-inline-end: min(0.6em, 1cqi);
    font-size: min(0.6875em, 3cqi);
    font-variant-numeric: tabular-nums;
  }
  /* Covers the rule of a cell that is scrolled under it, where rows meet within a pixel. */
  .time-grid .body .axis {
    box-shadow: 0 -1px var(--_paper);
  }
  .time-grid .body .axis span {
    inset-inline-start: auto;
    white-space: nowrap;
  }
  .time-grid .head .axis span,
  .time-grid .body .row:first-child .axis span {
    top: 0.5em;
  }
  .time-grid .body .axis .second {
    inset-inline-end: 50%;
  }
  .zones {
    position: absolute;
    inset: auto 0 0.25em;
    display: flex;
    flex-direction: row-reverse;
    align-items: end;
  }
  .time-grid .axis .zones span {
    position: static;
    width: 50%;
    font-size: min(0.625em, 2.75cqi);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .body .row {
    flex: 1 0 calc(var(--day-picker-slot-size, var(--_slot-size)) * var(--_slot-sizes));
    min-height: 0;
  }
  .body .hour:not(:first-child) .cell {
    border-top: 1px solid var(--_rule);
  }
  .body .midnight.hour.row .cell {
    border-top-color: color-mix(in srgb, CanvasText 45%, var(--_paper));
  }
  /* A second ring, above the events that cover the slot. */
  .body .slot:focus-visible {
    position: relative;
  }
  .body .slot:focus-visible::after {
    content: '';
    position: absolute;
    z-index: 2;
    inset: 0;
    border-radius: inherit;
    outline: inherit;
    outline-offset: inherit;
    pointer-events: none;
  }
  /* Without size containment, each step of a drag would lay out every event again. */
  .blocks {
    position: relative;
    contain: size;
    flex: auto;
    grid-template-rows: 100%;
  }
  .now::before {
    content: '';
    position: absolute;
    inset-block-start: -6px;
    inset-inline-start: 0;
    border: 5px solid var(--_error);
    border-radius: 50%;
  }
`;
