import { css } from 'lit';

/** The time inputs under the months, and the lists of times beside them. */
export const timeStyles = css`
  .time-controls {
    --_line: 1px solid color-mix(in srgb, currentColor 18%, transparent);
    --_corner: min(var(--_radius), 0.5em);
    font-variant-numeric: tabular-nums;
  }

  .time-label {
    color: var(--_muted);
    font-size: 0.8em;
    font-weight: 500;
    line-height: 1.3;
  }

  .time-inputs {
    contain: inline-size;
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.4em 0.5em;
    margin-top: 0.5em;
    padding-top: 0.6em;
    border-top: var(--_line);
  }

  :host(:disabled) .time-inputs {
    opacity: 0.5;
  }

  .time-inputs > label {
    flex: 1 1 5.6em;
    display: grid;
    gap: 0.25em;
  }

  .time-input {
    width: 100%;
    height: var(--_row);
    margin: 0;
    padding: 0 0.5em;
    border: 1px solid color-mix(in srgb, currentColor 50%, transparent);
    border-radius: var(--_corner);
    background: none;
    color: inherit;
    font: inherit;
  }

  .time-input::placeholder {
    color: var(--_muted);
    opacity: 1;
  }

  .root .time-input:focus-visible {
    outline-offset: -1px;
  }

  .time-input[aria-invalid] {
    border-color: var(--_error);
  }

  .root .time-inputs .done {
    height: var(--_row);
    margin-inline-start: auto;
    padding: 0 0.9em;
    border: 1px solid transparent;
    border-radius: var(--_corner);
    background: var(--_accent);
    color: var(--_on-accent);
    font-weight: 600;
  }

  #time-error {
    flex: 1 0 100%;
    color: var(--_error);
    font-size: 0.85em;
    line-height: 1.3;
  }

  /* Beside the months it is as tall as they are. Under them it has a few rows of several columns. */
  .time-lists {
    flex: 1 1 auto;
    align-self: stretch;
    display: flex;
    gap: 0.5em;
    max-width: 100%;
  }

  .time-column {
    flex: 1 1 auto;
    display: flex;
    flex-direction: column;
    width: 8em;
    min-width: 0;
  }

  .time-column > .time-label {
    display: flex;
    flex-wrap: wrap;
    align-content: center;
    justify-content: center;
    column-gap: 0.6em;
    min-height: calc(var(--_row) * 1.25);
    text-align: center;
  }

  .time-column > .time-label > :last-child {
    color: CanvasText;
    font-weight: 600;
  }

  .time-list {
    flex: 1 1 auto;
    display: grid;
  }

  .times {
    position: relative;
    flex: 1 1 auto;
    contain: size;
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 5.2em), 1fr));
    align-content: start;
    gap: 0.3em;
    min-height: calc(2.6 * var(--_row));
    padding: 3px;
    overflow-y: auto;
    overscroll-behavior: contain;
    scroll-padding: 3px;
    scrollbar-width: thin;
  }

  .times.empty {
    display: flex;
    align-items: center;
    justify-content: center;
    padding: 0.5em;
    border-radius: var(--_corner);
    background: color-mix(in srgb, currentColor 5%, transparent);
    color: var(--_muted);
    line-height: 1.3;
    text-align: center;
    overflow-wrap: anywhere;
  }

  .root .times > button {
    min-height: var(--_row);
    border: var(--_line);
    border-radius: var(--_corner);
    font-size: 0.9em;
    line-height: 1.15;
  }

  .root .times > button[aria-selected='true'] {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
    font-weight: 600;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }

  @media (pointer: coarse) {
    .root .times > button {
      min-height: 44px;
    }
  }

  @media (forced-colors: active) {
    .times > [aria-selected='true'],
    .done {
      forced-color-adjust: none;
    }
  }
`;
