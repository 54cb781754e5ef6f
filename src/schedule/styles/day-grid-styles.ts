import { css } from 'lit';

export const dayGridStyles = css`
  .day-grid .header {
    padding: 0.6em 0;
    color: var(--_muted);
    font-size: min(0.75em, 4.5cqi);
    font-weight: 600;
  }
  .week {
    flex: 1 1 0;
    border-top: 1px solid var(--_rule);
  }
  .week .axis {
    grid-area: 1 / 1;
    overflow: hidden;
    padding-top: 0.75em;
    color: var(--_muted);
    font-size: 0.75em;
    text-align: center;
  }
  .week .axis:empty + .cell {
    border: 0;
  }
  .week .cell {
    position: relative;
  }
  .week .cell > .slot {
    position: absolute;
    inset: 0;
    display: flex;
    align-items: start;
  }
  .week .number {
    margin: 0.25em;
    font-size: min(0.8125em, 5.5cqi);
  }
  .week .number.with-month {
    padding-inline: min(0.5em, 0.5cqi);
    font-size: min(0.8125em, 3.25cqi);
    font-weight: 600;
  }
  .week .day-content {
    position: absolute;
    inset: 2.4em 0 auto;
    padding-inline: 0.6em;
    pointer-events: none;
  }
  .day-content :is(a, button, input, select, textarea) {
    pointer-events: auto;
  }
  .day-grid .background {
    padding-block: 0.7em;
    padding-inline: 2.75em 0.5em;
    text-align: end;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
`;
