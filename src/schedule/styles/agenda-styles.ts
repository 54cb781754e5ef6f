import { css } from 'lit';

export const agendaStyles = css`
  .section {
    padding: 0.5em;
  }
  .section + .section {
    border-top: 1px solid var(--_rule);
  }
  .section.target {
    background: color-mix(in srgb, var(--_accent) 8%, transparent);
  }
  .section .header {
    text-align: start;
  }
  .section .slot,
  .section .day-content {
    padding: 0.4em 0.6em;
    border-radius: 0.4em;
    text-align: start;
  }
  .section .slot {
    font-size: 0.875em;
    font-weight: 600;
  }
  .section .slot.today {
    color: var(--_accent);
    text-decoration: underline;
    text-decoration-thickness: 2px;
    text-underline-offset: 0.3em;
  }
  /* The rows of a long agenda have one height, so that a row's place is known without drawing it. */
  .virtual [role='list'] {
    position: relative;
  }
  .virtual .item .title {
    max-width: 100%;
    overflow: clip;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .empty:not(:empty) {
    padding: 3em 1em;
    color: var(--_muted);
    text-align: center;
  }
`;
