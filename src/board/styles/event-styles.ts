import { css } from 'lit';

export const eventStyles = css`
  /* The page's text colour is readable on a tint of any colour. Plain events inherit the view's tint. */
  .view,
  .event:is(.colored, .editing, .pending, :hover) {
    --_fill: light-dark(
      color-mix(in srgb, var(--_color) var(--_tint), var(--_paper)),
      color-mix(
        in srgb,
        var(--_color) calc(var(--_tint) + 6%),
        color-mix(in srgb, var(--_paper), white 7%)
      )
    );
  }
  .event {
    position: relative;
    display: flex;
    border-radius: 0.3125em;
    background-color: var(--_fill);
    cursor: pointer;
    pointer-events: auto;
  }
  .content {
    flex: auto;
    min-width: 0;
    overflow: hidden;
    padding: 0.2em 0.4em;
    font-size: 0.8125em;
  }
  .title {
    font-weight: 500;
  }
  /* The mark follows the title, so that it is the first thing to go where there is no room. */
  .recurring .title::after {
    content: ' ↻';
    font-weight: 400;
    line-height: 1;
  }
  /* A title has its own direction, so that it is cut at its end, but is aligned as the page is. */
  .title,
  .times {
    text-align: var(--_start);
  }
  .times {
    color: color-mix(in srgb, currentColor 84%, transparent);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  [data-text]::after {
    content: attr(data-text);
  }
  /* A right-to-left page would otherwise turn "9 AM" into "AM 9". */
  :is(.times, .body .axis span, .header span):not(:lang(ar), :lang(fa), :lang(he), :lang(ur)) {
    unicode-bidi: plaintext;
  }
  .times:not([data-text]) {
    display: none;
  }
  /* A small corner marks a conflict, and takes no room from the title. */
  .event.conflict {
    background-image: radial-gradient(
      circle at top var(--_end),
      var(--_conflict) 0.35em,
      transparent 0.4em
    );
  }
  .event.pending {
    --_tint: 9%;
    outline: 1px dashed var(--_color);
    outline-offset: -1px;
    cursor: progress;
  }
  .event.pending:focus-visible {
    outline: var(--_focus);
    outline-offset: 1px;
  }
  .event:focus-visible,
  .event.editing {
    z-index: 2;
  }
  .event.editing {
    --_tint: 27%;
    box-shadow:
      0 0 0 1px var(--_color),
      var(--_lift);
  }
  /* Leaves room for the notice. */
  .event.editing,
  .editing .handle {
    scroll-margin-bottom: 3.5em;
  }
  .event.refused,
  .selection.refused {
    --_color: var(--_error) !important;
    outline: 2px dashed var(--_error);
    cursor: not-allowed;
  }
  .by-drag .event.editing:not(.refused) {
    cursor: grabbing;
  }
  .tooltip {
    position: absolute;
    z-index: 2;
    width: max-content;
    max-width: min(22em, 100%);
    padding: 0.4em 0.65em;
    border: 1px solid transparent;
    border-radius: 0.45em;
    background: CanvasText;
    color: Canvas;
    font-size: 0.8125em;
    font-weight: 500;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .tooltip .details {
    font-size: 0.92em;
    font-weight: 400;
    opacity: 0.85;
  }
  .origin {
    border: 1px dashed var(--_color);
    border-radius: 0.3125em;
  }
  .background,
  .selection {
    overflow: hidden;
    padding: 0.25em 0.5em;
    font-size: 0.75em;
  }
  .background {
    --_color: GrayText;
    background: color-mix(in srgb, var(--_color) 13%, transparent);
    color: color-mix(in srgb, currentColor 78%, transparent);
    font-style: italic;
  }
  .selection {
    z-index: 2;
    border: 2px solid var(--_color);
    border-radius: 0.4em;
    background: color-mix(in srgb, var(--_color) 20%, transparent);
  }
`;
