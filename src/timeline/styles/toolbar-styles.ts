import { css } from 'lit';

export const toolbarStyles = css`
  :host {
    height: 32em;
  }
  /* A title that wrapped would move the rows during a scroll. */
  h2 {
    white-space: nowrap;
  }
  @container (width < 30em) {
    .toolbar {
      justify-content: space-between;
    }
    .toolbar h2 {
      flex-basis: 100%;
      order: -1;
    }
  }
  .paging .zoom {
    position: relative;
    width: 2.5em;
    margin-inline-start: 0.25em;
    padding: 0;
  }
  .zoom::before,
  .in::after {
    content: '';
    position: absolute;
    inset: calc(50% - 1px) calc(50% - 0.4em) auto;
    border-top: 2px solid;
  }
  .in::after {
    rotate: 90deg;
  }
`;
