import { css } from 'lit';

/** Changes to all the views for a pointer, a narrow width, forced colours and paper. */
export const mediaStyles = css`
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
    :is(.bars, .blocks) .event .content {
      padding-inline: 0.2em 0;
      font-size: 0.6875em;
    }
    .root :is(.bars, .blocks) .event .content > span {
      text-overflow: clip;
    }
    .day-grid .background {
      color: transparent;
    }
    .time-grid .header:not(.group) > :first-child {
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
  @media (forced-colors: active) {
    .slot.closed {
      forced-color-adjust: none;
      background: color-mix(in srgb, CanvasText 14%, transparent);
    }
    .event.block {
      border-bottom-color: currentColor;
    }
    .time-grid .head {
      border-bottom: 1px solid;
    }
  }
  @media print {
    /* Chromium misplaces the content of a layer that it may break. The hours must not break either, or they would slip. */
    .layer {
      contain: size;
    }
    .root:has(.time-grid) {
      display: inline-block;
      width: 100%;
    }
    .bars .line > .content:not(.custom) {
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
    .root :is(.bars, .blocks) .event .content {
      font-size: 0.625em;
    }
    .root .event.short > .content {
      padding-top: 0.1em;
    }
    .bars .times[data-text] {
      display: block;
    }
    .time-grid .canvas {
      --_em: 0px;
    }
    .time-grid .head,
    .pinned,
    .time-grid .axis {
      position: relative;
    }
    .view:not(.agenda) .scroller {
      display: block;
    }
  }
`;
