import { css } from 'lit';

export const fieldStyles = css`
  /* A line of text meets a flex box at its first baseline, the input's, and a block at its last. */
  :host {
    --_error: var(--day-picker-error, light-dark(#b3261e, #ffb0a8));
    display: inline-flex;
    flex-direction: column;
    vertical-align: baseline;
  }
  .field {
    display: flex;
    align-items: center;
    border: 1px solid color-mix(in srgb, currentColor 50%, transparent);
    border-radius: 0.5em;
    background: light-dark(Field, color-mix(in srgb, Canvas, white 7%));
    color: FieldText;
  }
  :host(:state(user-invalid)) .field:has([aria-invalid]) {
    border-color: var(--_error);
  }
  :host(:disabled) .field {
    opacity: 0.5;
  }
  .field > input,
  .trigger {
    height: var(--_size);
    margin: 0;
    border: 0;
    border-radius: inherit;
    background: none;
    color: inherit;
    font: inherit;
  }
  .field > input {
    flex: auto;
    width: 9em;
    min-width: 0;
    padding: 0 0.6em;
  }
  .field:has(> span) > input {
    width: 7.5em;
  }
  .field > :focus-visible {
    outline: var(--_focus);
    outline-offset: -1px;
  }
  .trigger {
    flex: none;
    display: grid;
    place-items: center;
    width: min(var(--_size), 16vw);
    padding: 0;
  }
  .trigger:enabled {
    cursor: pointer;
  }
  .trigger svg {
    width: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
  }
  #hint,
  #error {
    contain: inline-size;
    margin-top: 0.3em;
    color: var(--_muted);
    font-size: 0.85em;
  }
  #error {
    color: var(--_error);
  }
  .popup {
    inset: auto;
    max-width: calc(100% - 8px);
    max-height: calc(100% - 8px);
    margin: 0;
    padding: min(0.75em, 1.5vw);
    border: 1px solid color-mix(in srgb, currentColor 18%, transparent);
    border-radius: 0.75em;
    background: light-dark(Canvas, color-mix(in srgb, Canvas, white 7%));
    box-shadow: 0 0.5em 2em #0003;
    width: max-content;
    font-weight: 400;
  }
`;
