import { css } from 'lit';
import { boardStyles } from '../board/board-styles.js';

/** The views. Cells lie in the flow, and events in layers above them that share their columns. */
const own = css`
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
  .sheet {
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
  .bars > :is(.backdrop, .selection) {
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
  .extra {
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
  :is(.bar, .line) > .text {
    align-self: center;
  }
  :is(.bar, .line) > .text:not(.custom) {
    display: flex;
    align-items: baseline;
    gap: 0.35em;
    padding-block: 0;
  }
  :is(.bar, .line) .name {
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

  /* The month. */
  .month .header {
    padding: 0.6em 0;
    color: var(--_muted);
    font-size: min(0.75em, 4.5cqi);
    font-weight: 600;
  }
  .week {
    flex: 1 1 0;
    border-top: 1px solid var(--_rule);
  }
  .week .axis {
    overflow: hidden;
    padding-top: 0.75em;
    color: var(--_muted);
    font-size: 0.75em;
    text-align: center;
  }
  .week .axis:empty + .cell {
    border: 0;
  }
  .week .cell {
    position: relative;
  }
  .week .cell > .slot {
    position: absolute;
    inset: 0;
    display: flex;
    align-items: start;
  }
  .week .number {
    margin: 0.25em;
    font-size: min(0.8125em, 5.5cqi);
  }
  .week .extra {
    position: absolute;
    inset: 2.4em 0 auto;
    padding-inline: 0.6em;
    pointer-events: none;
  }
  .extra :is(a, button, input, select, textarea) {
    pointer-events: auto;
  }
  .month .backdrop {
    padding-block: 0.7em;
    padding-inline: 2.75em 0.5em;
    text-align: end;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  /* The time grid. */
  .hours .sheet,
  .hours .scroller {
    --_em: 1em;
    --_axis: min(3.75em, 15cqi);
    scroll-padding-inline-start: var(--_axis);
  }
  .hours .head,
  .pinned {
    position: sticky;
    top: 0;
    flex: none;
  }
  .unpinned .head,
  .unpinned .pinned {
    position: relative;
  }
  .hours .head {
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
  .hours .header {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    align-items: center;
    justify-content: center;
    gap: 0 0.3em;
    padding: 0.375em 0.125em;
  }
  .hours .header > :first-child {
    color: var(--_muted);
    font-size: 0.75em;
    font-weight: 600;
  }
  .hours .header .extra {
    width: 100%;
  }
  .hours .header.group {
    margin-inline: 3px 2px;
    padding-block: 0.625em 0.5em;
    border-bottom: 3px solid var(--_color);
  }
  .hours .header.group > * {
    color: inherit;
    font-size: 0.875em;
  }
  .hours .axis {
    position: sticky;
    z-index: 3;
    inset-inline-start: 0;
    background: var(--_paper);
    color: var(--_muted);
    text-align: end;
  }
  .hours .axis span {
    position: absolute;
    inset: -0.625em 0 auto;
    padding-inline-end: 0.6em;
    font-size: min(0.6875em, 3.5cqi);
    font-variant-numeric: tabular-nums;
  }
  .body .axis span {
    white-space: nowrap;
  }
  .hours .head .axis span,
  .hours .body .row:first-child .axis span {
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
  .blocks {
    position: relative;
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
  .block .text {
    height: 100%;
    overflow: clip;
    padding-inline: 0.3em 0.1em;
  }
  .block > .text:not(.custom) {
    height: max(1lh + 0.3em, round(down, 100% - 0.2em, 1lh) + 0.2em);
    padding-bottom: 0;
  }
  .block .name {
    display: block;
  }
  .block .times {
    display: block;
    font-size: 0.92em;
  }
  .short > .text:not(.custom) {
    padding-top: 0.3em;
  }
  /* A time that does not fit wraps out of sight. */
  .short :is(.name, .times[data-text]) {
    display: inline-block;
    max-width: 100%;
    overflow: clip;
    white-space: nowrap;
  }
  .short .name {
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
  .blocks .backdrop {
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

  /* The agenda. */
  .section {
    padding: 0.5em;
  }
  .section + .section {
    border-top: 1px solid var(--_rule);
  }
  .section.target {
    background: color-mix(in srgb, var(--_accent) 8%, transparent);
  }
  .section .header {
    text-align: start;
  }
  .section .slot,
  .section .extra {
    padding: 0.4em 0.6em;
    border-radius: 0.4em;
    text-align: start;
  }
  .section .slot {
    font-size: 0.875em;
    font-weight: 600;
  }
  .section .slot.today {
    color: var(--_accent);
    text-decoration: underline;
    text-decoration-thickness: 2px;
    text-underline-offset: 0.3em;
  }
  .event.item {
    padding-inline: 0.25em 1.5em;
    break-inside: avoid;
  }
  .event.item:not(:hover, :focus, .editing) {
    background: none;
  }
  .item .text {
    padding: 0.5em 0.75em;
    font-size: 0.875em;
  }
  .item .text:not(.custom) {
    display: flex;
    flex-wrap: wrap;
    gap: 0.125em 1em;
  }
  .item .times {
    order: -1;
    min-width: 10em;
  }
  .item .name {
    overflow-wrap: anywhere;
  }
  .item .note {
    color: color-mix(in srgb, currentColor 84%, transparent);
  }
  .item .handle.move {
    max-height: none;
  }
  .empty:not(:empty) {
    padding: 3em 1em;
    color: var(--_muted);
    text-align: center;
  }

  @media (hover: hover) {
    .more:hover,
    .close:hover {
      background: color-mix(in srgb, currentColor 9%, transparent);
    }
  }
  @container (width >= 48em) {
    .section {
      display: grid;
      grid-template: auto 1fr / 16em minmax(0, 1fr);
    }
    .section [role='list'] {
      grid-area: 1 / 2 / span 2;
    }
    .section .slot {
      padding-block: 0.5em;
    }
  }
  @container (width < 48em) {
    .bars .times {
      display: none;
    }
  }
  @container (width < 36em) {
    .more span {
      display: none;
    }
    .more::after {
      content: attr(data-count);
    }
    .bars .event.line.line {
      background: var(--_fill);
    }
    .bars .line::before {
      display: none;
    }
    .bars :is(.bar, .line, .more) {
      margin-inline: 2px 1px;
    }
    :is(.bars, .blocks) .event .text {
      padding-inline: 0.2em 0;
      font-size: 0.6875em;
    }
    .root :is(.bars, .blocks) .event .text > span {
      text-overflow: clip;
    }
    .month .backdrop {
      color: transparent;
    }
    .hours .header:not(.group) > :first-child {
      width: 100%;
    }
    .item .name {
      flex-basis: 100%;
      order: -2;
    }
    .item .times {
      min-width: 0;
    }
  }
  @media (forced-colors: active) {
    .slot.closed {
      forced-color-adjust: none;
      background: color-mix(in srgb, CanvasText 14%, transparent);
    }
    .event.block {
      border-bottom-color: currentColor;
    }
    .hours .head {
      border-bottom: 1px solid;
    }
  }
  @media print {
    /* Chromium misplaces the content of a layer that it may break. The hours must not break either, or they would slip. */
    .layer {
      contain: size;
    }
    .root:has(.hours) {
      display: inline-block;
      width: 100%;
    }
    .bars .line > .text:not(.custom) {
      flex-wrap: wrap;
      row-gap: 0;
      line-height: 1.1;
    }
    /* Firefox prints these grids blank. */
    .section {
      display: block;
    }
    .section .header {
      break-after: avoid;
    }
    /* A whole day fits one page. */
    .body .row {
      flex-basis: calc(min(1.0625em, 1.6vh) * var(--_slots));
    }
    .root :is(.bars, .blocks) .event .text {
      font-size: 0.625em;
    }
    .root .event.short > .text {
      padding-top: 0.1em;
    }
    .bars .times[data-text] {
      display: block;
    }
    .hours .sheet {
      --_em: 0px;
    }
    .hours .head,
    .pinned,
    .hours .axis {
      position: relative;
    }
    .view:not(.agenda) .scroller {
      display: block;
    }
  }
`;

export const scheduleStyles = [boardStyles, own];
