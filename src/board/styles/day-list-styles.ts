import { css } from 'lit';

/** The popover that "+3 more" opens. */
export const dayListStyles = css`
  .day-list {
    position: absolute;
    z-index: 1;
    display: flex;
    flex-direction: column;
    width: min(23em, 100%);
    max-height: 100%;
    border: 1px solid var(--_rule);
    border-radius: 0.75em;
    background: var(--_paper);
    box-shadow: var(--_lift);
  }
  .day-list-title {
    padding-block: 0.9em 0.5em;
    padding-inline: 1em 3em;
    font-size: 0.875em;
    font-weight: 600;
  }
  .day-list [role='toolbar'] {
    position: relative;
    overflow: auto;
    padding: 0.25em 0.5em 0.625em;
    outline: 0;
    scrollbar-width: thin;
  }
  .day-list-empty:not(:empty) {
    padding: 0.25em 1.075em 1.25em;
    color: var(--_muted);
    font-size: 0.8125em;
  }
  .day-list-rows {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
  }
  .day-list .item .content {
    padding: 0.3em 0.6em;
    column-gap: 0.6em;
    font-size: 0.8125em;
  }
  .day-list .item .title {
    flex-basis: 100%;
    order: -2;
  }
  .day-list .item .times {
    min-width: 0;
  }
  .close {
    position: absolute;
    inset-block-start: 0.3125em;
    inset-inline-end: 0.3125em;
    width: 2em;
    height: 2em;
    border-radius: var(--_radius);
    cursor: pointer;
  }
  .close::before,
  .close::after {
    content: '';
    position: absolute;
    inset: calc(50% - 1px) 30% auto;
    border-top: 2px solid;
    rotate: 45deg;
  }
  .close::after {
    rotate: -45deg;
  }
`;
