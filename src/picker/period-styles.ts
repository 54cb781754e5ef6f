import { css } from 'lit';

/** The grids of months and years, the caption that zooms out to them, the presets and a range's grips. */
export const periodStyles = css`
  /* A page is as high with 13 months as with 12. A panel fills the room of the pages that it replaces. */
  .months {
    --_body: calc(5 * (var(--_row) + 2px));
  }
  .zoomed > .months {
    --_body: min(var(--_room) - var(--_row) - 4px, 7 * (var(--_row) + 2px));
    min-height: var(--_room);
  }
  /* The names of eras may take two lines, which must not make the page higher. */
  .caption:has(+ .periods) {
    line-height: 1.1;
  }
  .periods td {
    --_high: calc(var(--_body) / var(--_rows) - 2px);
    --_inset: max(0px, (var(--_high) - var(--_row)) / 2);
    position: relative;
    height: var(--_high);
    padding-block: var(--_inset);
    font-size: min(1em, 5vw);
    vertical-align: middle;
  }
  .day.period {
    max-width: none;
    height: min(var(--_row), var(--_high));
    overflow-wrap: anywhere;
    white-space: pre-line;
    line-height: 1.1;
  }
  .periods td:not(.band) > .period {
    width: calc(100% - 4px);
  }
  .wordy .period {
    font-size: 0.75em;
  }
  /* The band is as high as the buttons, not as the row. */
  .periods .band {
    background-clip: text !important;
  }
  .periods .band::before {
    content: '';
    position: absolute;
    z-index: -1;
    inset: var(--_inset) 0;
    border-radius: inherit;
    background: inherit;
    background-clip: border-box;
  }
  .zoom,
  .presets button {
    min-height: var(--_row);
    margin: 0;
    padding: 0 0.6em;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
  }
  .zoom {
    display: flex;
    align-items: center;
    gap: 0.4em;
  }
  .zoom i {
    flex: none;
    width: 0.4em;
    height: 0.4em;
    border: solid;
    border-width: 0 2px 2px 0;
    translate: 0 -25%;
    rotate: 45deg;
  }
  .presets {
    grid-column: 1 / -1;
    contain: inline-size;
    display: flex;
    flex-wrap: wrap;
    gap: 0.375em;
    padding-top: 0.5em;
  }
  .presets button {
    flex: auto;
    padding: 0 0.9em;
    border: 1px solid color-mix(in srgb, currentColor 25%, transparent);
    font-size: 0.85em;
    overflow-wrap: anywhere;
  }
  .frame .presets [aria-pressed='true'] {
    border-color: var(--_accent);
    background: var(--_range);
    box-shadow: inset 0 0 0 1px var(--_accent);
  }
  /* A finger on an end of a range moves it. */
  .grip,
  .grip > .day {
    touch-action: none;
  }
  @media (forced-colors: active) {
    .frame .presets [aria-pressed='true'] {
      background: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
`;
