import { css } from 'lit';

/** The buttons that choose a view. */
export const toolbarStyles = css`
  .choices {
    display: flex;
    flex-wrap: wrap;
    padding: 0.125em;
    border-radius: var(--_radius);
    background: color-mix(in srgb, currentColor 7%, transparent);
  }
  .choices [aria-pressed='true'] {
    background: var(--_accent);
    color: var(--_on-accent);
    forced-color-adjust: none;
  }
  @container (width < 30em) {
    .choices {
      flex: 1 0 100%;
    }
    .choices button {
      flex: auto;
      padding: 0 0.375em;
    }
  }
`;
