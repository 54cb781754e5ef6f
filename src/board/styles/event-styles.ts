import { css } from 'lit';

export const eventStyles = css`
  /* A tint of any colour leaves the page's own text colour readable. Most events inherit theirs. */
  .view,
  .event:is(.colored, .editing, :hover) {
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
  /* A title has its own direction, so that it is cut short at its end. */
  .title {
    font-weight: 500;
  }
  .title,
  .times {
    text-align: left;
  }
  :host(:dir(rtl)) :is(.title, .times) {
    text-align: right;
  }
  .times {
    color: color-mix(in srgb, currentColor 84%, transparent);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  [data-text]::after {
    content: attr(data-text);
  }
  /* Or a right-to-left page would turn "9 AM" into "AM 9". Bare digits follow the page. */
  :is(.times, .body .axis span, .header span):not(:lang(ar), :lang(fa), :lang(he), :lang(ur)) {
    unicode-bidi: plaintext;
  }
  .times:not([data-text]) {
    display: none;
  }
  /* A marked corner leaves a narrow event its title, and needs no layout. */
  .event.conflict {
    background-image: linear-gradient(225deg, var(--_error) 0.4em, transparent 0.45em);
  }
  .event.conflict:dir(rtl) {
    background-image: linear-gradient(135deg, var(--_error) 0.4em, transparent 0.45em);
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
  /* Clear of the notice. */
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
