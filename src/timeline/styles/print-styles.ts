import { css } from 'lit';

export const printStyles = css`
  .printed-row {
    display: none;
  }
  @media print {
    .scroller {
      overflow: visible;
      border-block: 0;
    }
    .canvas {
      width: auto !important;
      overflow: visible;
    }
    /* As a table, it repeats the header on every page. */
    .grid {
      display: table;
      width: 100%;
      table-layout: fixed;
    }
    .head {
      display: table-header-group;
      break-inside: avoid;
    }
    .body {
      display: table-row-group;
      height: auto !important;
    }
    .body .row {
      position: relative;
      top: 0 !important;
      break-inside: avoid;
    }
    .head,
    .row .sidebar,
    .row .header > span,
    .long .content {
      position: relative;
      inset: 0;
    }
    /* Chromium leaves contained cells blank where it repeats the header. */
    .cells {
      contain: size;
    }
    .head .upper {
      border-top: 1px solid var(--_rule);
    }
    .printed-row {
      display: contents;
    }
    .printed-row .layer {
      top: 0;
      overflow: clip;
    }
    .canvas > .layer,
    .pointer {
      display: none;
    }
  }
`;
