import { css } from 'lit';

/** Events as the items of a list. A month's lines have the same dot. */
export const itemStyles = css`
  .event.item {
    padding-inline: 0.25em 1.5em;
    break-inside: avoid;
  }
  .event.item:not(:hover, :focus, .editing) {
    background: none;
  }
  .item .content {
    flex: auto;
    padding: 0.5em 0.75em;
    font-size: 0.875em;
    white-space: normal;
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
  .event.line::before,
  .event.item::before {
    content: '';
    flex: none;
    align-self: center;
    width: 0.5em;
    height: 0.5em;
    margin-inline-start: 0.25em;
    border-radius: 50%;
    background: var(--_color);
    forced-color-adjust: none;
  }
  /* With no box to mark, a conflict gets a ring around its dot. */
  .event.conflict:is(.line, .item) {
    background-image: none;
  }
  .event.conflict:is(.line, .item)::before {
    outline: 1px solid var(--_conflict);
    outline-offset: 1px;
  }
`;
