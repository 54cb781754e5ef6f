import { css } from 'lit';

export const fieldStyles = css`
  /* As a flex box it sits on a line of text by the input's baseline. A block would use the hint's. */
  :host {
    --_error: var(--day-picker-error, light-dark(#b3261e, #ffb0a8));
    display: inline-flex;
    flex-direction: column;
    vertical-align: baseline;
  }
  /* It takes the inputs' preferred width, but can shrink in a fieldset or a flex row. */
  .track {
    --_text: 0em;
    display: grid;
    grid-template-columns: minmax(0, auto);
  }
  :host(:state(in-table)) .track {
    display: block;
  }
  .field {
    display: flex;
    align-items: center;
    border: 1px solid color-mix(in srgb, currentColor 50%, transparent);
    border-radius: 0.5em;
    background: light-dark(Field, color-mix(in srgb, Canvas, white 7%));
    color: FieldText;
  }
  .field:has([aria-invalid]) {
    border-color: var(--_error);
  }
  :host(:disabled) .field {
    opacity: 0.5;
  }
  .field > input,
  .buttons > button {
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
    width: max(9em, var(--_text) + 1.2em);
    min-width: 0;
    padding: 0 0.6em;
    text-overflow: ellipsis;
  }
  .field:has(> .dash) > input {
    width: max(7.3em, var(--_text) + 0.7em);
    padding-inline-end: 0.1em;
  }
  .dash {
    margin-inline: 0.2em;
  }
  /* Two long dates go on two lines, before either is cut short. */
  .long .field:has(> .dash) {
    flex-wrap: wrap;
  }
  .long .dash {
    margin-inline-end: 0.3em;
  }
  .field :focus-visible {
    outline: var(--_focus);
    outline-offset: -1px;
  }
  .field > input::placeholder,
  .dash {
    color: color-mix(in srgb, FieldText 62%, transparent);
    opacity: 1;
  }
  .field > .choosing {
    background: var(--_range);
  }
  .buttons {
    flex: none;
    display: flex;
    border-radius: inherit;
  }
  .buttons > button {
    display: grid;
    place-items: center;
    width: min(var(--_size), 16vw);
    padding: 0;
  }
  .clear:disabled {
    visibility: hidden;
  }
  .buttons > button:enabled {
    cursor: pointer;
  }
  .field svg {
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
    overflow-wrap: break-word;
  }
  #error {
    color: var(--_error);
  }
`;
