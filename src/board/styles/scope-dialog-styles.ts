import { css } from 'lit';

export const scopeDialogStyles = css`
  .scope-backdrop {
    position: fixed;
    inset: 0;
    width: auto;
    height: auto;
    margin: 0;
    padding: 0;
    border: 0;
    overflow: hidden;
    background: rgb(0 0 0 / 12%);
    color: inherit;
  }
  .scope-dialog {
    position: absolute;
    display: grid;
    gap: 0.375em;
    width: min(19em, 100% - 16px);
    max-height: calc(100% - 16px);
    overflow: auto;
    padding: 0.875em;
    border: 1px solid var(--_rule);
    border-radius: 0.75em;
    background: var(--_paper);
    box-shadow: var(--_lift);
    overflow-wrap: anywhere;
  }
  #scope-title {
    font-weight: 600;
  }
  #scope-event {
    margin-bottom: 0.375em;
    color: var(--_muted);
    font-size: 0.8125em;
  }
  .scope-dialog button {
    min-height: 2.5em;
    padding: 0.25em 1em;
    border: 1px solid color-mix(in srgb, currentColor 25%, transparent);
    border-radius: var(--_radius);
    font-size: 0.875em;
    font-weight: 500;
    cursor: pointer;
  }
  .scope-dialog .cancel {
    border-color: transparent;
  }
  @media (hover: hover) {
    .scope-dialog button:hover {
      background: color-mix(in srgb, currentColor 9%, transparent);
    }
  }
  @media (pointer: coarse) {
    .scope-dialog button {
      min-height: 44px;
    }
  }
  @media print {
    .scope-backdrop {
      display: none;
    }
  }
`;
