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
  .event.item {
    padding-inline: 0.25em 1.5em;
    break-inside: avoid;
  }
  .event.item:not(:hover, :focus, .editing) {
    background: none;
  }
  .item .content {
    padding: 0.5em 0.75em;
    font-size: 0.875em;
  }
  .item .content:not(.custom) {
    display: flex;
    flex-wrap: wrap;
    gap: 0.125em 1em;
  }
  .item .times {
    order: -1;
    min-width: 10em;
  }
  .item .title {
    overflow-wrap: anywhere;
  }
  .item .note {
    color: color-mix(in srgb, currentColor 84%, transparent);
  }
  .item .handle.move {
    max-height: none;
  }
  .item .delete {
    inset-block-start: calc(50% - 0.5625em);
    inset-inline-end: 1.875em;
  }
  .item:has(.delete) .content {
    margin-inline-end: 1.25em;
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
