import { css } from 'lit';

/** The colours and sizes, and what all the controls of a calendar share. */
export const baseStyles = css`
  :host {
    --_accent: var(--day-picker-accent, light-dark(#2257d8, #94b4ff));
    --_on-accent: var(--day-picker-on-accent, Canvas);
    --_range: var(--day-picker-range, color-mix(in srgb, var(--_accent) 18%, transparent));
    --_muted: var(--day-picker-muted, color-mix(in srgb, currentColor 64%, transparent));
    --_error: var(--day-picker-error, light-dark(#b3261e, #ffb0a8));
    --_size: var(--day-picker-day-size, 2.5em);
    --_radius: var(--day-picker-radius, 1.5em);
    --_gap: var(--day-picker-gap, 1.5em);
    --_focus: 2px solid var(--day-picker-focus, color-mix(in srgb, var(--_accent) 70%, CanvasText));
    display: inline-block;
    max-width: 100%;
    vertical-align: top;
    /* Inherited from the page, these would break the grid. A rule for the host can still set them. */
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

  :where(.root) :is(button, select) {
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
  }
  @media (hover: hover) {
    .root :is(button, select):where(:hover:not(:disabled, [aria-disabled], [aria-selected] > *)) {
      background: color-mix(in srgb, currentColor 9%, transparent);
    }
  }
  .root :focus-visible {
    outline: var(--_focus);
    outline-offset: 1px;
  }
  .root button[aria-disabled],
  .root :disabled {
    cursor: default;
  }
  /* Not by opacity, which would fade the focus ring too. */
  .frame button[aria-disabled]:not([aria-selected] > *) {
    color: color-mix(in srgb, currentColor 38%, transparent);
  }
  :host(:disabled) .frame {
    opacity: 0.5;
  }
  .caption,
  th,
  .extra,
  #hint,
  #error {
    line-height: clamp(1.15em, 1lh, 2em);
  }
  /* Positioned absolutely, it would escape a scrolling ancestor and lengthen the page. */
  .spoken {
    position: fixed;
    width: 1px;
    height: 1px;
    overflow: clip;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media (forced-colors: active) {
    :host {
      --_accent: Highlight;
      --_on-accent: HighlightText;
      --_focus: 3px solid CanvasText;
    }
    .frame button[aria-disabled]:not([aria-selected] > *) {
      color: GrayText;
      text-decoration: line-through;
    }
  }
`;
