import { css } from 'lit';

export const mediaStyles = css`
  @media (hover: hover) {
    .event:hover {
      --_tint: 27%;
    }
    .root :is(.paging, .choices, .failure) button:hover:not([aria-disabled], [aria-pressed='true']),
    .close:hover,
    .selectable:not(.by-drag, .by-clicks) .slot:hover:not(.disabled) {
      background: color-mix(in srgb, currentColor 9%, transparent);
    }
  }
  /* iOS holds back a tap that makes something appear. */
  @media not (pointer: coarse) {
    .event:hover > .handles {
      display: contents;
    }
  }
  @media (pointer: coarse) {
    .paging button,
    .choices button {
      min-width: 44px;
      min-height: 44px;
    }
    .delete {
      inset-block-start: -1em;
      width: 1.5em;
      height: 1.5em;
    }
    .handle::after {
      content: '';
      position: absolute;
      inset: -0.25em;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .loading::before {
      animation: none;
    }
  }
  @media (forced-colors: active) {
    :host {
      --_accent: Highlight;
      --_on-accent: HighlightText;
      --_error: CanvasText;
      --_rule: GrayText;
      --_focus: 3px solid Highlight;
    }
    .event,
    .background {
      border: 1px solid;
    }
    .background {
      border-style: dotted;
    }
    .event.conflict {
      border-style: dashed;
    }
    .event.editing {
      border: 3px double Highlight;
    }
    .slot.disabled,
    .loading::before {
      forced-color-adjust: none;
    }
  }
`;
