import { css } from 'lit';

/** Timed events in the columns of a time grid. */
export const blockStyles = css`
  .block {
    margin-inline: 1px 0;
  }
  /* These are plain blocks, since hundreds of flex boxes take three times as long to lay out. */
  .event.block {
    display: block;
    border-inline-start: 3px solid var(--_color);
    border-bottom: 1px solid var(--_paper);
    border-radius: 0.25em;
  }
  /* An edge sets it apart from an event that it lies over. */
  .block.inset:not(.editing) {
    box-shadow: 0 0 0 1px var(--_paper);
  }
  .block .content {
    height: 100%;
    overflow: clip;
    padding-inline: 0.3em 0.15em;
  }
  /* Only whole lines show, and only those that no other event covers. */
  .block > .content:not(.custom) {
    height: auto;
    max-height: clamp(1lh, round(down, 100% - 1px, 1lh), var(--_lines) * 1lh);
    margin-top: 0.15em;
    padding-block: 0;
    font-size: 0.75em;
  }
  .block .title {
    display: -webkit-box;
    overflow: hidden;
    text-overflow: ellipsis;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: var(--_lines);
  }
  .block .times {
    display: block;
    overflow: clip;
    font-size: 0.92em;
    line-height: 1.36;
    text-overflow: ellipsis;
  }
  .block:is(.cut-start, .cut-end) .times {
    white-space: normal;
  }
  /* On one line, a time that does not fit after the title wraps out of sight. */
  .block.short :is(.title, .times[data-text]) {
    display: inline-block;
    max-width: 100%;
    overflow: clip;
    vertical-align: top;
    white-space: nowrap;
  }
  .block.short .times {
    padding-inline-start: 0.35em;
  }
  .block.tiny > .content:not(.custom) {
    margin-top: 0;
    font-size: 0.6875em;
    line-height: 1.1;
  }
  .block.tiny .times[data-text] {
    line-height: 1.19;
  }
  .block.tall > .content:not(.custom) {
    position: sticky;
    top: calc(var(--_head) + 0.2em);
  }
  .block.cut-start {
    border-start-start-radius: 0;
    border-start-end-radius: 0;
  }
  .block.cut-end {
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }
  :is(.block, .item) .handle:is(.start, .end) {
    inset: -3px 0 auto;
    width: auto;
    height: 0.5em;
    cursor: ns-resize;
  }
  :is(.block, .item) .handle.end {
    inset: auto 0 -4px;
  }
  :is(.block, .item) .handle:is(.start, .end)::before {
    width: min(1.5em, 60%);
    height: 4px;
  }
  .tiny .handle.start.start {
    top: -5px;
  }
  /* Over the corner, the pinned header would cover it. */
  .block.topmost .delete {
    inset-block-start: 1px;
    inset-inline-end: min(1.25em, 25%);
  }
  .block .handle.move {
    inset-inline-end: 0;
  }
  .blocks .background {
    background-image: repeating-linear-gradient(135deg, var(--_shade) 0 2px, transparent 0 6px);
  }

  .blocks > .more {
    display: flex;
    align-items: center;
    justify-content: center;
    width: 1.5em;
    border-inline-start: 1px solid transparent;
    border-bottom: 1px solid transparent;
    background: color-mix(in srgb, CanvasText 9%, var(--_paper)) padding-box;
  }
  .blocks > .more span {
    display: none;
  }
  .blocks > .more::after {
    content: attr(data-count);
    font-size: 0.6875em;
    line-height: 1.2;
  }
`;
