import { css } from 'lit';

export const timeGridStyles = css`
  .time-grid .canvas,
  .time-grid .scroller {
    --_em: 1em;
    --_axis: min(3.75em, 15cqi);
    scroll-padding-inline-start: var(--_axis);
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
  .time-grid .header > :first-child {
    color: var(--_muted);
    font-size: 0.75em;
    font-weight: 600;
  }
  .time-grid .header .day-content {
    width: 100%;
  }
  .time-grid .header.group {
    margin-inline: 3px 2px;
    padding-block: 0.625em 0.5em;
    border-bottom: 3px solid var(--_color);
  }
  .time-grid .header.group > * {
    color: inherit;
    font-size: 0.875em;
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
    padding-inline-end: 0.6em;
    font-size: min(0.6875em, 3.5cqi);
    font-variant-numeric: tabular-nums;
  }
  .time-grid .body .axis span {
    inset-inline-start: auto;
    white-space: nowrap;
  }
  .time-grid .head .axis span,
  .time-grid .body .row:first-child .axis span {
    top: 0.5em;
  }
  .body .row {
    flex: 1 0 calc(var(--day-picker-slot-size, 1.625em) * var(--_slots));
    min-height: 0;
  }
  .body .hour:not(:first-child) .cell {
    border-top: 1px solid var(--_rule);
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
  /* Unless its size is contained, a step of a drag lays out every event again. */
  .blocks {
    position: relative;
    contain: size;
    flex: auto;
    grid-template-rows: 100%;
  }
  .block {
    margin-inline: 1px;
  }
  /* Plain blocks, cut to whole lines: hundreds of flex boxes take three times as long to lay out. */
  .event.block {
    display: block;
    border-bottom: 1px solid var(--_paper);
  }
  .block .content {
    height: 100%;
    overflow: clip;
    padding-inline: 0.3em 0.1em;
  }
  .block > .content:not(.custom) {
    height: max(1lh + 0.3em, round(down, 100% - 0.2em, 1lh) + 0.2em);
    padding-bottom: 0;
  }
  .block .title {
    display: block;
  }
  .block .times {
    display: block;
    font-size: 0.92em;
  }
  .short > .content:not(.custom) {
    padding-top: 0.3em;
  }
  /* A time that does not fit wraps out of sight. */
  .short :is(.title, .times[data-text]) {
    display: inline-block;
    max-width: 100%;
    overflow: clip;
    white-space: nowrap;
  }
  .short .title {
    padding-inline-end: 0.35em;
  }

  .block.cut-start {
    border-start-start-radius: 0;
    border-start-end-radius: 0;
  }
  .block.cut-end {
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }
  :is(.block, .item) .handle:is(.start, .end) {
    inset: -3px 0 auto;
    width: auto;
    height: 0.5em;
    cursor: ns-resize;
  }
  :is(.block, .item) .handle.end {
    inset: auto 0 -4px;
  }
  :is(.block, .item) .handle:is(.start, .end)::before {
    width: min(1.5em, 60%);
    height: 4px;
  }
  .block .handle.move {
    inset-inline-end: 0;
  }
  .blocks .background {
    background-image: repeating-linear-gradient(135deg, var(--_shade) 0 2px, transparent 0 6px);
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
