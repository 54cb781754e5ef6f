import { css } from 'lit';

export const printStyles = css`
  @media print {
    :host {
      height: auto !important;
      max-height: none !important;
    }
    /* Paper is white, whatever the page's colours are. */
    .root {
      --_paper: white;
      --_rule: #ccc;
      --_shade: rgb(0 0 0 / 4%);
      --_muted: #555;
      background: white;
      color: black;
      color-scheme: light !important;
    }
    .root,
    .view-container,
    .view {
      display: block;
    }
    .view {
      font-size: 0.8em;
    }
    .scroller {
      overflow: visible;
      border-radius: 0;
    }
    .toolbar {
      margin-bottom: 0.5em;
      break-after: avoid;
    }
    :host::before,
    .toolbar :is(.paging, .choices),
    .notice,
    .day-list,
    .tooltip,
    .root .event > .handles {
      display: none;
    }
  }
`;
