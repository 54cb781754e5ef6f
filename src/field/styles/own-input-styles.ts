import { css } from 'lit';

/** For a field that shows the page's own inputs, and for one in an `.input-group`. */
export const ownInputStyles = css`
  :host(:state(fills-line)) {
    display: flex;
  }
  :host(:state(grows)) {
    flex: auto;
    min-width: 0;
  }
  :host(:state(grows)) .own > .field {
    display: flex;
  }
  .track.own {
    display: block;
  }
  .own > .field {
    position: relative;
    isolation: isolate;
    display: block;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    opacity: 1 !important;
  }
  /* The page's rules for ::part(field) would draw a second box around an input that has its own. */
  .own > .field.boxed {
    padding: 0 !important;
    border: 0 !important;
    outline: 0 !important;
    background: none !important;
    box-shadow: none !important;
  }
  :host(:state(in-table)) .own > .field {
    white-space: nowrap;
  }
  .own ::slotted(input:nth-last-child(1 of input:not([slot]))) {
    padding-inline-end: var(--_buttons) !important;
  }
  .own .buttons {
    position: absolute;
    z-index: 5;
    display: flex;
    border-radius: 0.25em;
  }
  .own .buttons > button {
    width: 2em;
    height: auto;
  }
  .own .buttons > :disabled {
    opacity: 0.5;
  }

  /* The box joins the group's row. The hint and the error go below, as Bootstrap's messages do. */
  :host(:state(in-group)) {
    display: contents;
  }
  :host(:state(in-group)) .track {
    flex: auto;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    width: 1%;
    min-width: 0;
    margin: inherit;
  }
  :host(:state(in-group)) .track:focus-within {
    z-index: 5;
  }
  :host(:state(in-group)) .field {
    display: flex;
  }
  :host(:state(in-group)) .track:not(.own) :is(input, .buttons > button) {
    height: auto;
    min-height: 2.25em;
  }
  :host(:state(in-group)) :is(#hint, #error) {
    order: 1;
    width: 100%;
  }
  :host(:state(in-group)) ::slotted(:not([slot])) {
    flex: auto;
    min-width: 0;
  }
  :host(:state(joins-start)) .field,
  :host(:state(joins-start)) ::slotted(input),
  :host(:state(in-group)) ::slotted(input:nth-child(2 of input:not([slot]))) {
    border-start-start-radius: 0 !important;
    border-end-start-radius: 0 !important;
  }
  :host(:state(joins-end)) .field,
  :host(:state(joins-end)) ::slotted(input),
  :host(:state(in-group)) ::slotted(input:nth-last-child(2 of input:not([slot]))) {
    border-start-end-radius: 0 !important;
    border-end-end-radius: 0 !important;
  }
  :host(:state(in-group)) ::slotted(input:nth-child(2 of input:not([slot]))) {
    margin-inline-start: -1px !important;
  }

  :host([hidden]:is(:state(fills-line), :state(in-group))) {
    display: none;
  }
`;
