import { css } from 'lit';

export const lineStyles = css`
  .now,
  .marker,
  .marker-label {
    margin-inline-start: -1px;
    border-inline-start: 2px solid var(--_color);
  }
  .now {
    --_color: var(--_error);
  }
  .marker {
    border-inline-start-style: dashed;
  }
  /* It starts in the head, and the canvas clips it at the last row. */
  .pointer {
    height: 100vh;
    border-inline-start: 1px solid color-mix(in srgb, CanvasText 30%, transparent);
  }
  .marker-label,
  .pointer-label {
    padding: 0.15em 0.4em;
    font-size: 0.75em;
    white-space: nowrap;
  }
  .marker-label {
    bottom: calc((var(--_marker-lanes) - 1 - var(--_lane)) * 1.25em / 0.75);
    background: color-mix(in srgb, var(--_color) 20%, var(--_paper));
  }
  .pointer-label {
    border-radius: 0.3em;
    background: CanvasText;
    color: Canvas;
  }
`;
