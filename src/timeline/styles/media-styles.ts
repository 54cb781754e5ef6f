import { css } from 'lit';

export const mediaStyles = css`
  @media (hover: hover) {
    .header:hover {
      background: var(--_shade);
    }
  }
  @media (forced-colors: active) {
    .more {
      border-color: ButtonText;
    }
    .closed-time {
      background: color-mix(in srgb, CanvasText 14%, transparent);
      forced-color-adjust: none;
    }
  }
`;
