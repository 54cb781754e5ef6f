import { css } from 'lit';

/** Changes to all the views for a pointer, a narrow width and forced colours. */
export const mediaStyles = css`
  @media (hover: hover) {
    .root .more:hover {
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
  @container (width < 36em) {
    .more span {
      display: none;
    }
    .bars .more::after {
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
    .root :is(.bars, .blocks) .event > .content {
      padding-inline: 0.2em 0;
      font-size: 0.6875em;
    }
    .day-grid .background {
      color: transparent;
    }
    .time-grid .header:not(.group) > .label {
      width: 100%;
    }
    .item .title {
      flex-basis: 100%;
      order: -2;
    }
    .item .times {
      min-width: 0;
    }
  }
  @container (width < 28em) {
    /* The name stays for screen readers. */
    .view .row:not(.days) [data-initial] {
      position: relative;
      overflow: clip;
      color: transparent !important;
      white-space: nowrap;
      forced-color-adjust: none;
    }
    .view .row:not(.days) [data-initial]::after {
      content: attr(data-initial);
      position: absolute;
      inset-inline: 0;
      color: var(--day-picker-muted, color-mix(in srgb, CanvasText 68%, transparent));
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
    .blocks > .more {
      border: 1px solid;
    }
    .time-grid .head {
      border-bottom: 1px solid;
    }
  }
`;
