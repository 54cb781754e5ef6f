import { css } from 'lit';

export const handleStyles = css`
  /* Handles keep clear of the middle, where a click activates the event. */
  .handle {
    position: absolute;
    z-index: 1;
    display: grid;
    place-items: center;
  }
  .handles {
    display: none;
  }
  .event:is(:focus, .editing) > .handles {
    display: contents;
  }
  .handle.start,
  .handle.end {
    inset-block: 0;
    width: min(0.625em, 20%);
    cursor: ew-resize;
  }
  .handle.start {
    inset-inline-start: -5px;
  }
  .handle.end {
    inset-inline-end: -2px;
  }
  .handle::before {
    content: '';
    width: 4px;
    height: 0.75em;
    border-radius: 2px;
    background: color-mix(in srgb, var(--_color) 60%, CanvasText);
    forced-color-adjust: none;
  }
  .handle.move {
    inset-block: 0;
    inset-inline-end: min(0.5em, 15%);
    width: min(1.125em, 25%);
    max-height: 1.5em;
    cursor: grab;
  }
  .handle.move::before {
    width: 8px;
    height: 12px;
    background: radial-gradient(circle, CanvasText 1px, transparent 1.4px) 0 0 / 4px 4px
      var(--_fill);
    box-shadow: 0 0 2px 2px var(--_fill);
  }
  /* It straddles the corner, clear of the title and of the handles. */
  .delete {
    position: absolute;
    z-index: 3;
    inset-block-start: -0.7em;
    inset-inline-end: -2px;
    width: 1.125em;
    height: 1.125em;
    border: 1px solid color-mix(in srgb, CanvasText 45%, var(--_paper));
    border-radius: 50%;
    background: var(--_paper);
    cursor: pointer;
  }
  .delete:hover {
    border-color: currentColor;
    color: var(--_error);
  }
  .delete::before,
  .delete::after {
    content: '';
    position: absolute;
    inset: calc(50% - 0.75px) 22% auto;
    height: 1.5px;
    background: currentColor;
    rotate: 45deg;
    forced-color-adjust: none;
  }
  .delete::after {
    rotate: -45deg;
  }
  .editing .delete {
    display: none;
  }
`;
