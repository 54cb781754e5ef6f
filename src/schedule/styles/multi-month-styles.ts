import { css } from 'lit';

/** The small months of the year. Each number of columns divides twelve. */
export const multiMonthStyles = css`
  .months {
    --_columns: 1;
    display: grid;
    flex: 1 0 auto;
    grid-template-columns: repeat(var(--_columns), minmax(0, 1fr));
    gap: 0.5em min(2em, 2.5cqi);
    padding: 0.75em min(1.25em, 2.5cqi);
  }
  @container (width >= 27em) {
    .months {
      --_columns: 2;
    }
  }
  @container (width >= 41em) {
    .months {
      --_columns: 3;
    }
  }
  @container (width >= 55em) {
    .months {
      --_columns: 4;
    }
  }
  @container (width >= 90em) {
    .months {
      --_columns: 6;
    }
  }
  .month-title {
    padding: 0.15em 0.5em;
    font-size: 0.875em;
    font-weight: 600;
  }
  .month :is(.header, .axis) {
    align-self: center;
    overflow: clip;
    color: var(--_muted);
    font-size: 0.6875em;
    line-height: 1.75;
    text-align: center;
    white-space: nowrap;
  }
  .month .slot {
    position: relative;
    display: block;
    width: 100%;
    height: max(2.15em, 24px);
    padding-bottom: 0.3em;
    border: 1px solid transparent;
    border-radius: 0.45em;
    background-clip: padding-box;
    font-size: 0.75em;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    cursor: pointer;
  }
  .month .slot:where(.closed, .disabled):not([data-busy], .today) {
    color: var(--_muted);
  }
  .month .slot.closed:where(:not(.disabled)) {
    background: none padding-box;
  }
  .month .slot[data-holiday] {
    border: 1px dashed color-mix(in srgb, CanvasText 50%, transparent);
  }
  .month .slot[data-busy] {
    --_level: 1;
    background-color: color-mix(
      in srgb,
      var(--_accent) calc(var(--_level) * 12% - 2%),
      transparent
    );
  }
  .month .slot[data-busy='2'] {
    --_level: 2;
  }
  .month .slot[data-busy='3'] {
    --_level: 3;
  }
  /* One dot for each level, so that the tint is not the only sign. */
  .month [data-busy]::after {
    content: '';
    position: absolute;
    inset: auto 0 2px;
    width: calc(var(--_level) * 5px);
    height: 4px;
    margin: auto;
    background: radial-gradient(circle, currentColor 1.25px, transparent 1.75px) 0 0 / 5px 4px;
    opacity: 0.75;
    forced-color-adjust: none;
  }
  .root .month .slot.today.slot.slot {
    background-color: var(--_accent);
    color: var(--_on-accent);
    font-weight: 600;
    forced-color-adjust: none;
  }
  .month .slot:focus-visible {
    z-index: 1;
    outline-offset: 0;
  }
  .month .selection {
    overflow: visible;
    padding: 0;
    border: 0;
    outline: 2px solid var(--_color);
    outline-offset: -2px;
    font-size: inherit;
  }
  .month .selection.refused {
    outline-style: dashed;
  }
  .held .event {
    position: absolute;
    width: 10.5em;
    pointer-events: none;
  }
  @media (hover: hover) {
    .month .slot:hover {
      border-color: var(--_accent);
    }
  }
  @media (pointer: coarse) {
    .month .slot {
      height: 3em;
    }
  }
  @media (forced-colors: active) {
    .month .slot {
      border-color: Canvas;
    }
  }
  @media print {
    .multi-month .scroller {
      border: 0;
      break-inside: avoid;
    }
    .months {
      --_columns: 3;
      padding: 0;
    }
    .month .slot {
      height: 2.3em;
      font-size: 0.85em;
    }
  }
  @media print and (orientation: landscape) {
    .months {
      --_columns: 4;
    }
    .month .slot {
      height: 2em;
    }
    /* A thirteenth month must not begin a fourth row. */
    .months:has(.month:nth-child(13)) {
      --_columns: 5;
    }
  }
`;
