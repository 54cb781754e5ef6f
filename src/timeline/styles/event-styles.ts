import { css } from 'lit';

export const eventStyles = css`
  .layer,
  .labels {
    position: absolute;
    inset-block: 0;
    inset-inline: var(--_side-width) var(--_end-width);
    pointer-events: none;
  }
  .layer {
    top: var(--_head);
  }
  .layer > div,
  .more,
  .labels [class] {
    position: absolute;
  }
  .closed-time,
  .now,
  .marker,
  .pointer,
  .background {
    inset-block: 0;
  }
  .background {
    padding-inline: 0;
    text-indent: 0.5em;
    white-space: nowrap;
  }
  .bar,
  .more {
    height: calc(var(--_pitch) - 4px);
    margin-top: 2px;
  }
  .event.bar {
    align-items: center;
  }
  .event.bar:not(.cut-start, .widened) {
    border-inline-start: 3px solid var(--_color);
  }
  /* It is wider than its time, which this line shows. */
  .widened::after {
    content: '';
    position: absolute;
    inset-inline-start: min(var(--_from), 100% - 3px);
    bottom: 0;
    width: max(var(--_length), 3px);
    border-bottom: 3px solid var(--_color);
    border-radius: 2px;
  }
  .content {
    flex: 0 1 auto;
    padding-block: 0;
    padding-inline: 0.35em 0.15em;
    white-space: nowrap;
  }
  .content:not(.custom) {
    display: flex;
    align-items: baseline;
    gap: 0.4em;
  }
  /* Unlike hidden, clip makes no scroll container, of which hundreds would slow a zoom. */
  h2,
  .label,
  .content,
  .title,
  .times {
    min-width: 0;
    overflow: clip;
    text-overflow: ellipsis;
  }
  .title {
    flex: none;
    max-width: 100%;
  }
  .times {
    font-size: 0.92em;
  }
  /* These stay in sight for as long as any of their event or their cell is. */
  .upper .header > span,
  .long .content {
    position: sticky;
    inset-inline-start: var(--_sticky-start);
  }
  .beside .content {
    position: absolute;
    inset-inline-start: 100%;
    max-width: calc(var(--_room, 22) * 1em / 0.8125);
  }
  .before .content {
    position: absolute;
    inset-inline-end: calc(100% + 0.4em);
    width: max-content;
    max-width: calc(var(--_room) * 1em / 0.8125);
  }
  /* A title runs on into the free time after its event, where clicks still go to the slots. */
  .spills .content:not(.custom) {
    flex: none;
    max-width: calc(100% - var(--_indent, 0%) + var(--_room, 22) * 1em / 0.8125);
    margin-inline-start: var(--_indent, 0%);
    pointer-events: none;
  }
  /* With stacking="none", an edge sets it apart from the event under it, whose title ends before it. */
  .over:not(.editing) {
    box-shadow: 0 0 0 1px var(--_paper);
  }
  .under .content {
    max-width: var(--_clear);
  }
  .beside.editing .content {
    margin-inline-start: 0.25em;
    border-radius: 0.25em;
    background: var(--_paper);
  }
  .more {
    border: 1px solid var(--_paper);
    border-radius: 0.3125em;
    background: color-mix(in srgb, var(--_color) 34%, var(--_paper));
    font-size: 0.75em;
    font-weight: 600;
    cursor: pointer;
    pointer-events: auto;
  }
  .more::before {
    content: '+';
  }
`;
