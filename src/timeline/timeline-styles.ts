import { css } from 'lit';
import { boardStyles } from '../board/board-styles.js';

/** Rows lie at their own heights, and events in a layer above them. Only the sides and the head are pinned. */
const own = css`
  :host {
    height: 32em;
  }
  /* A toolbar's title that wrapped would move the rows during a scroll. */
  h2,
  .backdrop,
  .header,
  .text,
  .labels {
    white-space: nowrap;
  }
  @container (width < 30em) {
    .toolbar {
      justify-content: space-between;
    }
    .toolbar h2 {
      flex-basis: 100%;
      order: -1;
    }
  }
  .zoom {
    position: relative;
    width: 2.5em;
    margin-inline-start: 0.25em;
  }
  .zoom::before,
  .in::after {
    content: '';
    position: absolute;
    inset: calc(50% - 1px) calc(50% - 0.4em) auto;
    border-top: 2px solid;
  }
  .in::after {
    rotate: 90deg;
  }

  .view {
    --_side: var(--day-picker-group-size, clamp(5.5em, 24cqi, 11em));
    --_end: 0px;
    --_flags: 0px;
    --_head: calc(3.5em + var(--_flags));
    --_sides: calc(var(--_side) + var(--_end));
  }
  .ended {
    --_end: var(--day-picker-group-end-size, clamp(3em, 12cqi, 6em));
  }
  .flagged {
    --_flags: 1.25em;
  }
  .probe {
    position: absolute;
    width: 1em;
    height: var(--day-picker-lane-size, 1.875em);
    visibility: hidden;
  }
  .scroller {
    /* A scrollbar that came and went would change the scale. */
    overflow: scroll;
    overflow-anchor: none;
    overscroll-behavior: contain auto;
    scroll-padding-top: var(--_head);
    scroll-padding-inline: var(--_side) var(--_end);
    touch-action: pan-x pan-y;
  }
  .sheet {
    position: relative;
    overflow: clip;
  }
  .head {
    position: sticky;
    z-index: 5;
    top: 0;
    height: var(--_head);
    background: var(--_paper);
  }
  .body {
    position: relative;
  }
  .row {
    display: flex;
    height: 1.75em;
  }
  .body .row {
    position: absolute;
    inset-inline: 0;
  }
  .cells {
    display: grid;
    flex: 1;
    grid-template-rows: 100%;
    contain: strict;
  }
  /* It takes the first track, up to the first column that is drawn. */
  .cells::before {
    content: '';
  }
  .cell {
    min-width: 0;
    border-inline-start: 1px solid var(--_rule);
  }
  .cells,
  .row:not(.upper) .side {
    border-bottom: 1px solid var(--_rule);
  }
  .slot,
  .header {
    display: flex;
    width: 100%;
    height: 100%;
  }
  .slot.weekend:not(.disabled),
  .parent .cells,
  .shade {
    background: var(--_shade);
  }
  .header {
    align-items: center;
    overflow: clip;
    cursor: zoom-in;
  }
  :is(.header, .side, .fold):focus-visible {
    outline-offset: -2px;
  }
  .header span,
  .flag,
  .pointed {
    padding: 0.15em 0.4em;
    font-size: 0.75em;
  }
  .upper span {
    font-size: 0.8125em;
    font-weight: 600;
  }
  .lower {
    height: calc(1.75em + var(--_flags));
  }
  .lower .header {
    padding-bottom: var(--_flags);
    color: var(--_muted);
  }
  .lower .dated {
    justify-content: center;
  }
  .lower .dated.today span {
    border-radius: var(--_radius);
    background: var(--_accent);
    color: var(--_on-accent);
    font-weight: 600;
    forced-color-adjust: none;
  }

  .side {
    position: sticky;
    z-index: 4;
    inset-inline-start: 0;
    display: flex;
    flex: none;
    align-items: center;
    width: var(--_side);
    overflow: clip;
    padding-inline: calc(0.625em + min(var(--_depth, 0), 4) * min(1em, 1.5cqi)) 0.375em;
    background: var(--_paper);
    border-inline-end: 1px solid var(--_rule);
  }
  .side.end {
    inset-inline: auto 0;
    justify-content: end;
    width: var(--_end);
    padding-inline: 0.375em;
    border-inline: 1px solid var(--_rule);
  }
  .label,
  .side > .custom {
    font-size: 0.875em;
  }
  .label {
    max-height: 2.3em;
    line-height: 1.15;
  }
  .parent .side {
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
    rotate: 45deg;
  }
  .folded [role='rowheader']:dir(rtl)::before {
    rotate: 225deg;
  }
  .fold {
    position: absolute;
    inset: 0;
    cursor: pointer;
  }
  .side :is(a, button:not(.fold), input, select) {
    position: relative;
  }

  .layer,
  .labels {
    position: absolute;
    inset-block: 0;
    inset-inline: var(--_side) var(--_end);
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
  .shade,
  .now,
  .marker,
  .pointer,
  .backdrop {
    inset-block: 0;
  }
  .backdrop {
    padding-inline: 0;
    text-indent: 0.5em;
  }
  .bar,
  .more {
    height: calc(var(--_pitch) - 4px);
    margin-top: 2px;
  }
  .event {
    align-items: center;
    border-inline-start: 3px solid var(--_color);
  }
  .text {
    flex: 0 1 auto;
    padding: 0 0.25em;
  }
  .text:not(.custom) {
    display: flex;
    align-items: baseline;
    gap: 0.4em;
  }
  /* Unlike hidden, clip makes no scroll container, of which hundreds would slow a zoom. */
  h2,
  .label,
  .text,
  .name,
  .times {
    min-width: 0;
    overflow: clip;
    text-overflow: ellipsis;
  }
  .name {
    flex: none;
    max-width: 100%;
  }
  /* These stay in view as long as any of their event or their cell does. */
  .upper span,
  .long .text {
    position: sticky;
    inset-inline-start: calc(var(--_side) / 0.8125);
  }
  .beside .text {
    position: absolute;
    inset-inline-start: 100%;
    max-width: calc(var(--_room) * 1em / 0.8125);
  }
  .beside.editing .text {
    background: var(--_paper);
  }
  .more {
    border: 1px solid var(--_paper);
    border-radius: 0.3125em;
    background: color-mix(in srgb, var(--_color) 34%, var(--_paper));
    font-size: 0.75em;
    font-weight: 600;
    cursor: zoom-in;
    pointer-events: auto;
  }

  .now,
  .marker,
  .flag {
    margin-inline-start: -1px;
    border-inline-start: 2px solid var(--_color);
  }
  .now {
    --_color: var(--_error);
  }
  .marker {
    border-inline-start-style: dashed;
  }
  /* It hangs from the head, and the sheet cuts it off. */
  .pointer {
    height: 100vh;
    border-inline-start: 1px solid var(--_muted);
  }
  .flag {
    bottom: 0;
    background: color-mix(in srgb, var(--_color) 20%, var(--_paper));
  }
  .pointed {
    top: 0.35em;
    background: CanvasText;
    color: Canvas;
  }
  @media (forced-colors: active) {
    .shade {
      background: color-mix(in srgb, CanvasText 14%, transparent);
      forced-color-adjust: none;
    }
  }
  @media print {
    .scroller {
      overflow: clip;
    }
    .sheet {
      width: auto !important;
    }
    .head,
    .row .side,
    .upper span,
    .long .text {
      position: relative;
      inset: 0;
    }
    .pointer {
      display: none;
    }
  }
`;

export const timelineStyles = [boardStyles, own];
