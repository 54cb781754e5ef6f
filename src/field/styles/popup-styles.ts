import { css } from 'lit';

export const popupStyles = css`
  .popup {
    inset: auto;
    max-width: var(--_max-width, calc(100% - 8px));
    min-height: var(--_min-height);
    max-height: var(--_max-height);
    overscroll-behavior: contain;
    margin: 0;
    padding: min(0.75em, 1.5vw);
    border: 1px solid color-mix(in srgb, currentColor 18%, transparent);
    border-radius: 0.75em;
    background: light-dark(Canvas, color-mix(in srgb, Canvas, white 7%));
    box-shadow: 0 0.5em 2em #0003;
    width: max-content;
    font-weight: 400;
    font-style: normal;
    text-shadow: none;
    cursor: auto;
  }
  /* In a popup that scrolls, a failure to load, or else the time inputs, stay in sight. */
  .popup:has(.load-error, .time-inputs) {
    scroll-padding-bottom: 5em;
  }

  .popup:has(.load-error, .time-inputs) > .root {
    background-color: inherit;
  }

  .popup .load-error,
  .popup .time-inputs:not(:has(~ .load-error)) {
    position: sticky;
    bottom: calc(-1 * min(0.75em, 1.5vw));
    background-color: inherit;
  }

  .popup .load-error {
    bottom: 0;
    background-image: linear-gradient(color-mix(in srgb, var(--_error) 10%, transparent) 0 0);
  }

  .popup .time-inputs:not(:has(~ .load-error)) {
    margin-bottom: calc(-1 * min(0.75em, 1.5vw));
    padding-bottom: min(0.75em, 1.5vw);
  }

  /* Says which end of a range the next click chooses. */
  .ends {
    contain: inline-size;
    display: flex;
    margin-bottom: 0.4em;
    color: var(--_muted);
    font-size: 0.85em;
    line-height: 1.4;
    text-align: center;
  }
  .ends > span {
    flex: 1 1 0;
    padding: 0.1em 0.5em 0.5em;
    border-bottom: 2px solid color-mix(in srgb, currentColor 20%, transparent);
  }
  .ends > .choosing {
    border-color: var(--_accent);
    color: CanvasText;
    font-weight: 600;
  }
`;
