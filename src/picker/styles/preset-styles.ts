import { css } from 'lit';

/** The presets: one column beside the months, or equal columns under them. */
export const presetStyles = css`
  .presets {
    flex: 1 1 auto;
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 8em), 1fr));
    gap: 0.25em;
    width: 9.5em;
    max-width: 100%;
  }
  .presets button {
    min-height: var(--_row);
    padding: 0.25em 0.85em;
    border-radius: min(var(--_radius), 0.6em);
    background: color-mix(in srgb, currentColor 4%, transparent);
    font-size: 0.875em;
    line-height: 1.2;
    text-align: start;
    overflow-wrap: anywhere;
  }
  .frame .presets [aria-pressed='true'] {
    background: var(--_range);
    box-shadow: inset 0 0 0 1px var(--_accent);
  }
  @media (pointer: coarse) {
    .presets button {
      min-height: 44px;
    }
  }
  @media (forced-colors: active) {
    .presets button {
      border: 1px solid;
    }
    .frame .presets [aria-pressed='true'] {
      background: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
`;
