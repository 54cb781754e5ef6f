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
  @media print {
    .scroller {
      overflow: clip;
    }
    .canvas {
      width: auto !important;
    }
    .head,
    .row .sidebar,
    .upper span,
    .long .content {
      position: relative;
      inset: 0;
    }
    .pointer {
      display: none;
    }
  }
`;
