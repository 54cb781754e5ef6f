import { css } from 'lit';

/** What the views share. Cells lie in the flow, and events in layers above them that share their columns. */
export const viewStyles = css`
  .slot:where(:not(.disabled)).closed {
    background: var(--_shade);
  }
  .now {
    z-index: 1;
    margin-top: -1px;
    border-top: 2px solid var(--_error);
  }
  .canvas {
    /* A new page replaces every cell, so the browser's scroll anchoring would go wrong. */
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
  /* The columns are inherited, since a change of a custom property would restyle every cell and event. */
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
`;
