import { css } from 'lit';

/** What the views share. Cells lie in the flow, and events in layers above them that share their columns. */
export const viewStyles = css`
  .choices {
    display: flex;
    flex-wrap: wrap;
    padding: 0.125em;
    border-radius: var(--_radius);
    background: color-mix(in srgb, currentColor 7%, transparent);
  }
  .choices [aria-pressed='true'] {
    background: var(--_accent);
    color: var(--_on-accent);
    forced-color-adjust: none;
  }
  @container (width < 30em) {
    .choices {
      flex: 1 0 100%;
    }
    .choices button {
      flex: auto;
      padding: 0 0.375em;
    }
  }
  .slot:where(:not(.disabled)).closed {
    background: var(--_shade);
  }
  .now {
    z-index: 1;
    margin-top: -1px;
    border-top: 2px solid var(--_error);
  }
  .canvas {
    /* A new page has new cells, and none for the browser to hold the scroll position by. */
    overflow-anchor: none;
    position: relative;
    display: flex;
    flex-direction: column;
    flex: 1 0 auto;
  }
  .view:not(.agenda) .scroller,
  .grid,
  .body,
  .layer {
    display: flex;
    flex-direction: column;
  }
  .grid,
  .body {
    flex: 1 0 auto;
  }
  .row,
  .bars,
  .blocks {
    display: grid;
  }
  /* A custom property would have every cell and event styled anew when a column's width changes. */
  .grid,
  .head,
  .body,
  .layer,
  .pinned,
  .row,
  .bars,
  .blocks {
    grid-template-columns: inherit;
  }
  .layer {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .bars {
    position: absolute;
    inset: 0;
  }
  .bars > *,
  .blocks > * {
    position: absolute;
    inset-inline: 0;
  }
  .bars > :is(.background, .selection) {
    inset-block: 0;
  }
  .cell {
    border-inline-start: 1px solid var(--_rule);
  }
  .cell > .slot {
    display: block;
    width: 100%;
    height: 100%;
  }
  .header {
    position: relative;
    overflow-wrap: anywhere;
    text-align: center;
  }
  .number {
    display: grid;
    place-items: center;
    width: fit-content;
    min-width: 1.85em;
    height: 1.85em;
    border-radius: var(--_radius);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .number.outside,
  .number.disabled {
    color: var(--_muted);
  }
  .number.today {
    background: var(--_accent);
    color: var(--_on-accent);
    font-weight: 600;
    forced-color-adjust: none;
  }
  .day-content {
    font-size: 0.75em;
    overflow-wrap: anywhere;
  }

  /* Bars and lines: one row of text. */
  .bar,
  .line,
  .more {
    min-height: calc(1.5em - 2px);
    margin-inline: 3px 2px;
  }
  :is(.bar, .line) > .content {
    align-self: center;
  }
  :is(.bar, .line) > .content:not(.custom) {
    display: flex;
    align-items: baseline;
    gap: 0.35em;
    padding-block: 0;
  }
  :is(.bar, .line) .title {
    min-width: 0;
    overflow: clip;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  :is(.bar, .line) .times {
    order: -1;
    font-size: 0.92em;
  }

  .event.bar:not(.cut-start),
  .event.block {
    border-inline-start: 3px solid var(--_color);
  }
  .bar.cut-start {
    margin-inline-start: 0;
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
  .bar.cut-end {
    margin-inline-end: 0;
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  .event.line:not(:hover, :focus, .editing) {
    background: none;
  }
  .event.line::before,
  .event.item::before {
    content: '';
    flex: none;
    align-self: center;
    width: 0.5em;
    height: 0.5em;
    margin-inline-start: 0.25em;
    border-radius: 50%;
    background: var(--_color);
    forced-color-adjust: none;
  }
  .event.conflict:is(.line, .item) {
    background-image: none;
  }
  /* A warning sign, for what has no box to mark. */
  .conflict:is(.line, .item) .title::before,
  .header.conflict > :first-child::before {
    content: '';
    display: inline-block;
    width: 0.8em;
    height: 0.72em;
    margin-inline-end: 0.25em;
    background: var(--_error);
    clip-path: polygon(
      evenodd,
      50% 0,
      100% 100%,
      0 100%,
      50% 0,
      50% 35%,
      43% 35%,
      43% 85%,
      57% 85%,
      57% 35%,
      50% 35%
    );
    forced-color-adjust: none;
  }
  .more {
    width: calc(100% - 5px);
    overflow: hidden;
    padding-inline: 0.25em;
    border-radius: 0.3125em;
    text-align: start;
    white-space: nowrap;
    cursor: pointer;
    pointer-events: auto;
  }
  .more span,
  .more::after {
    font-size: 0.75em;
    font-weight: 600;
  }
  .day-list {
    position: absolute;
    z-index: 1;
    display: flex;
    flex-direction: column;
    width: min(18em, 100%);
    max-height: 100%;
    border: 1px solid var(--_rule);
    border-radius: 0.75em;
    background: var(--_paper);
    box-shadow: var(--_lift);
  }
  .day-list-title {
    padding-block: 0.9em 0.5em;
    padding-inline: 1em 3em;
    font-size: 0.875em;
    font-weight: 600;
  }
  .day-list [role='toolbar'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
    overflow: auto;
    padding: 0.25em 0.5em 0.625em;
    outline: 0;
  }
  .day-list .event {
    min-height: 1.625em;
  }
  .close {
    position: absolute;
    inset-block-start: 0.3125em;
    inset-inline-end: 0.3125em;
    width: 2em;
    height: 2em;
    border-radius: var(--_radius);
    cursor: pointer;
  }
  .close::before,
  .close::after {
    content: '';
    position: absolute;
    inset: calc(50% - 1px) 30% auto;
    border-top: 2px solid;
    rotate: 45deg;
  }
  .close::after {
    rotate: -45deg;
  }
`;
