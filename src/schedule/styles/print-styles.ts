import { css } from 'lit';

export const printStyles = css`
  .printed-week,
  .printed-list,
  .printed-groups {
    display: none;
  }
  @media print {
    .now {
      display: none;
    }
    .view:not(.agenda) .scroller {
      display: block;
    }

    /* The time grid stays on one page, since its events lie in a layer that cannot follow a break. */
    .time-grid .scroller {
      break-inside: avoid;
    }
    /* Chromium misplaces the content of a layer that it may break. */
    .layer {
      contain: size;
    }
    /* The header may wrap differently on paper, so the layers line up with the grid from below. */
    .pinned {
      flex: 1 1 0;
      min-height: 0;
    }
    .time-grid .body,
    .blocks {
      flex: none;
      height: min(var(--_paper-height), 72vh);
    }
    .time-grid .header.group > .label {
      font-size: 0.75em;
    }
    .body .row.unprinted {
      display: none;
    }
    .time-grid .body .unprinted + .row .axis span {
      top: 0.5em;
    }
    .time-grid .head,
    .pinned,
    .time-grid .axis,
    .root .block.tall > .content {
      position: relative;
      top: 0;
    }
    .printed-list:not(:empty) {
      display: block;
      margin-top: 1em;
      columns: 24em;
      column-gap: 1.5em;
    }
    .printed-title {
      margin-block: 0.75em 0.25em;
      border-bottom: 1px solid var(--_rule);
      font-size: 0.875em;
      font-weight: 600;
      break-after: avoid;
    }
    .printed-list .event.item {
      padding-inline: 0;
    }
    .printed-list .item > .content:not(.custom) {
      display: block;
      padding-block: 0.1em;
      padding-inline: 11.25em 0;
      font-size: 0.8125em;
    }
    .printed-list .item .times {
      position: absolute;
      inset-inline-start: 1.5em;
    }
    .printed-list .event.item::before {
      align-self: start;
      margin-top: 0.35em;
    }
    .printed-list .note {
      display: inline-block;
    }
    .printed-list .title {
      margin-inline-end: 0.5em;
    }

    .view.days-of-groups .scroller.scroller {
      display: none;
    }
    .printed-groups {
      display: block;
    }
    .printed-groups table {
      width: calc(100% - 1px);
      margin-bottom: 1em;
      border-collapse: collapse;
      table-layout: fixed;
    }
    .printed-groups tr {
      break-inside: avoid;
    }
    .printed-groups :is(th, td) {
      padding: 0.3em;
      border: 1px solid var(--_rule);
      text-align: start;
      vertical-align: top;
      overflow-wrap: anywhere;
    }
    .printed-groups th {
      font-size: 0.875em;
    }
    .printed-groups .closed {
      background: var(--_shade);
    }
    .printed-groups .event.item {
      margin-block: 0.15em;
      padding: 0;
      border-inline-start: 3px solid var(--_color);
      border-radius: 0;
    }
    .printed-groups .event.item::before {
      display: none;
    }
    .printed-groups .item > .content:not(.custom) {
      display: block;
      margin: 0;
      padding: 0.1em 0.3em;
    }
    .printed-groups .item .times {
      display: block;
      min-width: 0;
      font-size: 0.92em;
      white-space: normal;
    }

    .day-grid .canvas {
      display: block;
    }
    /* As a table, it repeats the weekdays on every page. */
    .day-grid .grid {
      display: table;
      width: 100%;
      table-layout: fixed;
    }
    .day-grid .head {
      display: table-header-group;
      break-inside: avoid;
    }
    .day-grid .layer {
      display: none;
    }
    /* A week that may not fit on a page must break, or it would leave the page before it blank. */
    .week:not(:has(.long-week)) {
      break-inside: avoid;
    }
    .printed-week {
      display: grid;
      grid-area: 1 / 1 / 2 / -1;
      grid-template-rows: auto 1fr;
      grid-template-columns: inherit;
    }
    .printed-marks {
      display: contents;
    }
    .printed-marks > * {
      grid-row: 1 / -1 !important;
    }
    .printed-bars {
      grid-area: 1 / 1 / 2 / -1;
      padding-top: var(--_bars-top);
    }
    .printed-days {
      grid-area: 2 / 1 / 3 / -1;
      padding-bottom: 0.25em;
    }
    .printed-bars,
    .printed-days {
      display: grid;
      grid-template-columns: inherit;
      grid-auto-flow: dense;
    }
    .printed-week .event {
      min-height: 0;
      margin-block: 1px;
      break-inside: avoid;
    }
    .printed-week .event.line::before {
      align-self: start;
      margin-top: 0.25em;
      margin-inline-start: 0;
    }
    .printed-week .event > .content:not(.custom) {
      display: block;
      height: auto;
      padding-inline: 0.3em 0;
      font-size: 0.7em;
      line-height: 1.15;
    }
    .printed-week .event .title {
      margin-inline-end: 0.3em;
      overflow-wrap: anywhere;
      white-space: normal;
    }
    .printed-week .times[data-text] {
      display: inline-block;
      white-space: normal;
    }

    /* Firefox prints these grids blank. */
    .section {
      display: block;
    }
    .section .header {
      break-after: avoid;
    }
  }
`;
