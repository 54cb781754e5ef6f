import { css } from 'lit';

export const sidebarStyles = css`
  .sidebar {
    position: sticky;
    z-index: 4;
    inset-inline-start: 0;
    display: flex;
    flex: none;
    align-items: center;
    width: var(--_side-width);
    overflow: clip;
    padding-inline: calc(0.625em + min(var(--_depth, 0), 4) * min(1em, 1.5cqi)) 0.375em;
    background: var(--_paper);
    border-inline-end: 1px solid var(--_rule);
  }
  .sidebar.end {
    inset-inline: auto 0;
    justify-content: end;
    width: var(--_end-width);
    padding-inline: 0.375em;
    border-inline: 1px solid var(--_rule);
  }
  .sidebar > :is(.label, .custom) {
    font-size: 0.875em;
  }
  .label {
    max-height: 2.3em;
    line-height: 1.15;
  }
  .parent .sidebar {
    background: color-mix(in srgb, CanvasText 5%, var(--_paper));
    font-weight: 600;
  }
  .parent [role='rowheader']::before {
    content: '';
    flex: none;
    width: 0.4em;
    height: 0.4em;
    margin-inline-end: 0.5em;
    border: solid;
    border-width: 2px 2px 0 0;
    rotate: 135deg;
  }
  .folded [role='rowheader']::before {
    rotate: none;
    scale: var(--_mirror);
    transform: rotate(45deg);
  }
  .fold {
    position: absolute;
    inset: 0;
    cursor: pointer;
  }
  .sidebar :is(a, button:not(.fold), input, select) {
    position: relative;
  }
`;
