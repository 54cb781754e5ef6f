import { css } from 'lit';

/** Events as one row of text, in the month and in the row for whole days. */
export const barStyles = css`
  .bar,
  .line,
  .bars > .more {
    min-height: calc(1.5em - 2px);
    margin-inline: 3px 2px;
  }
  :is(.bar, .line) > .content {
    align-self: center;
  }
  /* A time that would leave the title too little room wraps to a second line, which is out of sight. */
  :is(.bar, .line) > .content:not(.custom) {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 1em 0.35em;
    height: 1lh;
    overflow: clip;
    padding-block: 0;
  }
  :is(.bar, .line) .title {
    min-width: 0;
    overflow: clip;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  :is(.bar, .line) .times {
    font-size: 0.92em;
  }
  .line > .content:not(.custom) {
    flex-direction: row-reverse;
    justify-content: flex-end;
  }
  .line .title {
    flex: 1 1 6.5em;
    max-width: max-content;
  }
  .event.bar:not(.cut-start) {
    border-inline-start: 3px solid var(--_color);
  }
  .bar.cut-start {
    margin-inline-start: 0;
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
  .bar.cut-end {
    margin-inline-end: 0;
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  .event.line:not(:hover, :focus, .editing) {
    background: none;
  }
  .more {
    overflow: clip;
    border-radius: 0.3125em;
    white-space: nowrap;
    cursor: pointer;
    pointer-events: auto;
  }
  .more span,
  .more::after {
    font-size: 0.75em;
    font-weight: 600;
  }
  .bars > .more {
    width: calc(100% - 5px);
    padding-inline: 0.25em;
    text-align: start;
    text-overflow: ellipsis;
  }
`;
