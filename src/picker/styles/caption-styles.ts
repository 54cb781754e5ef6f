import { css } from 'lit';

/** A month's name, its dropdowns, and the previous and next buttons. */
export const captionStyles = css`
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
    height: var(--_row);
    scale: var(--_mirror);
    pointer-events: auto;
  }
  /* Stacked months are equally high, so this is beside the last one's caption. */
  .stacked .nav {
    bottom: 0;
  }
  .stacked .next {
    position: relative;
    top: calc((100% + var(--_gap)) * (var(--_months) - 1) / var(--_months));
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
  .caption select {
    max-width: 100%;
    height: var(--_row);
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

  .zoom {
    display: flex;
    align-items: center;
    gap: 0.4em;
    min-height: var(--_row);
    padding: 0 0.6em;
  }
  .zoom i {
    flex: none;
    width: 0.4em;
    height: 0.4em;
    border: solid;
    border-width: 0 2px 2px 0;
    translate: 0 -25%;
    rotate: 45deg;
  }
`;
