import { css } from 'lit';

/**
 * Nothing here selects by `part`: the app's modifiers may take any part name, and every day whose
 * parts change would be styled anew.
 */
export const pickerStyles = css`
  :host {
    --_accent: var(--day-picker-accent, light-dark(#2257d8, #94b4ff));
    --_on-accent: var(--day-picker-on-accent, Canvas);
    --_range: var(--day-picker-range, color-mix(in srgb, var(--_accent) 18%, transparent));
    --_muted: var(--day-picker-muted, color-mix(in srgb, currentColor 64%, transparent));
    --_size: var(--day-picker-day-size, 2.5em);
    --_radius: var(--day-picker-radius, 1.5em);
    --_gap: var(--day-picker-gap, 1.5em);
    --_focus: 2px solid var(--day-picker-focus, color-mix(in srgb, var(--_accent) 70%, CanvasText));
    display: inline-block;
    max-width: 100%;
    vertical-align: top;
    /* Meant for the page's own text, these would break ours. A rule for the host still sets them. */
    white-space: normal;
    word-break: normal;
    text-align: start;
    text-indent: 0;
    writing-mode: horizontal-tb;
  }
  :host([hidden]) {
    display: none;
  }
  /* Black or white, whichever stands out more on the accent. */
  @supports (color: lch(from light-dark(red, red) l 0 0)) {
    :host {
      --_on-accent: var(
        --day-picker-on-accent,
        lch(from var(--_accent) clamp(0, (49.5 - l) * 999, 100) 0 0)
      );
    }
  }
  @media (pointer: coarse) {
    :host {
      --_size: var(--day-picker-day-size, max(2.5em, 44px));
    }
  }
  * {
    box-sizing: border-box;
  }
  /* Browsers reset these on controls, which would undo a reader's own spacing. */
  button,
  input,
  select {
    letter-spacing: inherit;
    word-spacing: inherit;
  }
  .root {
    --_row: min(var(--_size), var(--_row-limit, var(--_size)));
    outline: 0;
  }
  .root > slot {
    display: block;
    contain: inline-size;
  }
  /* As wide as its months would like, yet free to shrink and to stretch. */
  .frame {
    --_width: calc(var(--_columns) * var(--_size));
    --_least: calc(var(--_columns) * min(var(--_least-day, 24px), var(--_size)));
    position: relative;
    isolation: isolate;
    display: grid;
    align-items: start;
    grid-template-columns:
      minmax(var(--_least), calc(var(--_months) * (var(--_width) + var(--_gap)) - var(--_gap)))
      1fr;
  }
  /* A table makes each column as narrow as it can be, and scrolls anyway. A selector that went
     past the host would have every day looked at whenever any state changes. */
  :host(:state(in-table)) {
    --_least-day: var(--_size);
  }
  .months {
    grid-column: 1 / -1;
    contain: inline-size;
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, var(--_width) - 2px), 1fr));
    gap: var(--_gap);
  }
  .month {
    contain: layout;
  }
  .nav {
    position: absolute;
    z-index: 1;
    inset: 0 0 auto;
    display: flex;
    justify-content: space-between;
    pointer-events: none;
  }
  .nav button {
    display: grid;
    place-items: center;
    width: min(var(--_size), 14vw);
    pointer-events: auto;
  }
  .nav button:dir(rtl) {
    scale: -1 1;
  }
  .nav i {
    width: 0.55em;
    height: 0.55em;
    border: solid;
    border-width: 2px 2px 0 0;
    translate: -20%;
    rotate: 45deg;
  }
  .previous i {
    translate: 20%;
    rotate: 225deg;
  }
  .caption {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 0 0.25em;
    min-height: var(--_row);
    padding: 0 min(var(--_size), 14vw);
    font-weight: 600;
    text-align: center;
  }
  .day,
  .week-button,
  .nav button,
  .caption select {
    margin: 0;
    padding: 0;
    height: var(--_row);
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
  }
  .caption select {
    max-width: 100%;
    padding: 0 0.25em;
    border-radius: 0.5em;
    field-sizing: content;
  }
  option {
    background: Canvas;
    color: CanvasText;
  }
  option:disabled {
    color: GrayText;
  }
  .month > table {
    width: 100%;
    table-layout: fixed;
    border-collapse: separate;
    border-spacing: 0 2px;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
  th {
    padding: 0;
    color: var(--_muted);
    font-size: min(0.8em, 5vw);
    font-weight: 500;
  }
  .caption,
  th,
  .extra,
  #hint,
  #error {
    line-height: clamp(1.15em, 1lh, 2em);
  }
  thead th {
    padding: 0.4em 0;
  }
  /* Enlarged text on a narrow screen stops growing before the numbers run together. */
  td {
    height: var(--_row);
    padding: 0;
    font-size: min(1em, 7.5vw);
    vertical-align: top;
  }
  .day,
  .week-button {
    display: block;
    width: 100%;
    /* A day stays round in a wider cell, all of which takes a click. */
    max-width: var(--_row);
    margin: auto;
    line-height: normal;
    white-space: nowrap;
  }
  .extra {
    padding-bottom: 0.5em;
    font-size: 0.75em;
    overflow-wrap: anywhere;
  }
  @media (hover: hover) {
    .frame :is(button, select):where(:hover:not(:disabled, [aria-disabled], [aria-selected] > *)) {
      background: color-mix(in srgb, currentColor 9%, transparent);
    }
  }
  .frame :focus-visible {
    outline: var(--_focus);
    outline-offset: 1px;
  }
  .band {
    background: var(--_range);
  }
  .head {
    border-start-start-radius: var(--_radius);
    border-end-start-radius: var(--_radius);
  }
  .tail {
    border-start-end-radius: var(--_radius);
    border-end-end-radius: var(--_radius);
  }
  .day.outside,
  .day.unreachable {
    color: var(--_muted);
    font-weight: 300;
  }
  /* Not a ring, which would pass for focus. An underline also survives forced colours. */
  .day[aria-current] {
    font-weight: 700;
    text-decoration-line: underline;
    text-decoration-thickness: 2px;
    text-underline-offset: 0.3em;
  }
  .day.solid {
    background: var(--_accent);
    color: var(--_on-accent);
  }
  .frame button[aria-disabled],
  .frame :disabled {
    cursor: default;
  }
  /* Not by opacity, which would fade the focus ring too. */
  .frame button[aria-disabled]:not([aria-selected] > *) {
    color: color-mix(in srgb, currentColor 38%, transparent);
  }
  :host(:disabled) .frame {
    opacity: 0.5;
  }
  /* Absolute, it would escape a scrolling ancestor and lengthen the page. */
  .spoken {
    position: fixed;
    width: 1px;
    height: 1px;
    overflow: clip;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  /* In the flow, because taking seven of them out of it slows every month's layout. */
  th .spoken {
    position: static;
    display: block;
    margin-bottom: -1px;
  }
  /* Where a tint is too faint, or is not drawn at all, lines mark the band. */
  @media print, (prefers-contrast: more), (forced-colors: active) {
    .band .day {
      max-width: none;
      border-block: 3px dotted var(--_accent);
      border-radius: inherit;
    }
    .band[aria-selected] .day {
      border-block-style: solid;
    }
  }
  .band,
  .day.solid {
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }
  @media (forced-colors: active) {
    :host {
      --_accent: Highlight;
      --_on-accent: HighlightText;
      --_focus: 3px solid CanvasText;
    }
    .day.outside {
      font-style: italic;
    }
    .day.solid {
      forced-color-adjust: none;
    }

    .frame button[aria-disabled]:not([aria-selected] > *) {
      color: GrayText;
      text-decoration: line-through;
    }
  }
`;
