import { css } from 'lit';

/** The frame, the toolbar and the events. Nothing selects by `part`: an app's modifier may take any name. */
export const boardStyles = css`
  :host {
    --_accent: var(--day-picker-accent, light-dark(#2257d8, #94b4ff));
    --_on-accent: var(--day-picker-on-accent, Canvas);
    --_muted: var(--day-picker-muted, color-mix(in srgb, currentColor 68%, transparent));
    --_error: var(--day-picker-error, light-dark(#b3261e, #ffb0a8));
    --_focus: 2px solid var(--day-picker-focus, color-mix(in srgb, var(--_accent) 70%, CanvasText));
    --_radius: var(--day-picker-radius, 1.5em);
    --_paper: var(--day-picker-background, Canvas);
    --_rule: color-mix(in srgb, CanvasText 14%, var(--_paper));
    --_shade: color-mix(in srgb, CanvasText 5%, transparent);
    --_color: var(--_accent);
    --_tint: 20%;
    --_lift: 0 0.25em 1em rgb(0 0 0 / 28%);
    display: block;
    box-sizing: border-box;
    height: 45em;
  }
  @supports (color: lch(from light-dark(red, red) l 0 0)) {
    :host {
      --_on-accent: var(
        --day-picker-on-accent,
        lch(from var(--_accent) clamp(0, (49.5 - l) * 999, 100) 0 0)
      );
    }
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  /* Its content gives it no width. This asks for a wide one, as in a flex row, and takes what there is. */
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(240px, 80em);
  }
  .root {
    position: relative;
    isolation: isolate;
    container-type: inline-size;
    outline: 0;
    display: flex;
    flex-direction: column;
    gap: 0.625em;
    height: 100%;
    min-height: inherit;
    max-height: inherit;
    line-height: 1.25;
    text-align: start;
    text-indent: 0;
    white-space: normal;
  }
  button {
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    touch-action: manipulation;
  }
  :focus-visible {
    outline: var(--_focus);
    outline-offset: 1px;
  }

  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375em 0.75em;
  }
  .toolbar h2 {
    flex: 1 1 7em;
    margin: 0;
    font-size: min(1.25em, 1em + 0.5cqi);
    font-weight: 600;
  }
  .paging {
    display: flex;
    flex-wrap: wrap;
  }
  .toolbar button,
  .failure button {
    min-height: 2.375em;
    padding: 0 1em;
    border-radius: var(--_radius);
    font-size: 0.875em;
    font-weight: 500;
    cursor: pointer;
  }
  .paging button:not(.arrow),
  .failure button {
    border: 1px solid color-mix(in srgb, currentColor 25%, transparent);
  }
  .paging .arrow {
    display: grid;
    place-items: center;
    width: 2.5em;
    padding: 0;
  }
  .arrow:dir(rtl) {
    scale: -1 1;
  }
  .arrow::before {
    content: '';
    width: 0.6em;
    height: 0.6em;
    border: solid;
    border-width: 2px 2px 0 0;
    translate: -20%;
    rotate: 45deg;
  }
  .previous::before {
    translate: 20%;
    rotate: 225deg;
  }
  .paging [aria-disabled] {
    color: color-mix(in srgb, currentColor 38%, transparent);
    cursor: default;
  }
  .failure {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.5em;
    padding: 0.375em 0.75em;
    border: 1px solid var(--_error);
    border-radius: 0.625em;
  }

  .stage,
  .view {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
    color: CanvasText;
  }
  .scroller {
    position: relative;
    isolation: isolate;
    flex: auto;
    min-height: 0;
    overflow: auto;
    border: 1px solid var(--_rule);
    border-radius: 0.625em;
    background: var(--_paper);
    scrollbar-width: thin;
    /* Clear of a scrollbar that lies over the content. */
    scroll-padding-bottom: 1em;
  }
  .view {
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
    -webkit-tap-highlight-color: transparent;
  }
  .loading::before {
    content: '';
    position: absolute;
    z-index: 1;
    inset: 0 0.625em auto;
    height: 3px;
    background: var(--_accent);
    animation: pulse 0.8s 0.15s infinite alternate backwards;
  }
  @keyframes pulse {
    from {
      opacity: 0.15;
    }
  }
  .notice {
    position: absolute;
    inset: auto 0 0.75em;
    width: fit-content;
    max-width: calc(100% - 2em);
    margin: auto;
    padding: 0.5em 0.875em;
    border: 1px solid transparent;
    border-radius: 0.5em;
    background: CanvasText;
    color: Canvas;
    font-size: 0.8125em;
    pointer-events: none;
  }
  .notice:empty {
    display: none;
  }
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  .slot:focus-visible {
    border-radius: 0.25em;
    outline-offset: -2px;
  }
  .slot.disabled {
    background: repeating-linear-gradient(135deg, var(--_rule) 0 1px, transparent 0 7px)
      var(--_shade);
  }
  .selectable .slot:not(.disabled) {
    cursor: pointer;
  }

  /* A tint of any colour leaves the page's own text colour readable. Most events inherit theirs. */
  .view,
  .event:is(.colored, .editing, :hover) {
    --_fill: light-dark(
      color-mix(in srgb, var(--_color) var(--_tint), var(--_paper)),
      color-mix(
        in srgb,
        var(--_color) calc(var(--_tint) + 6%),
        color-mix(in srgb, var(--_paper), white 7%)
      )
    );
  }
  .event {
    position: relative;
    display: flex;
    border-radius: 0.3125em;
    background-color: var(--_fill);
    cursor: pointer;
    pointer-events: auto;
  }
  .text {
    flex: auto;
    min-width: 0;
    overflow: hidden;
    padding: 0.2em 0.4em;
    font-size: 0.8125em;
  }
  /* A title has its own direction, so that it is cut short at its end. */
  .name {
    font-weight: 500;
  }
  .name,
  .times {
    text-align: left;
  }
  :host(:dir(rtl)) :is(.name, .times) {
    text-align: right;
  }
  .times {
    color: color-mix(in srgb, currentColor 84%, transparent);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  [data-text]::after {
    content: attr(data-text);
  }
  /* Or a right-to-left page would turn "9 AM" into "AM 9". Bare digits follow the page. */
  :is(.times, .body .axis span, .header span):not(:lang(ar), :lang(fa), :lang(he), :lang(ur)) {
    unicode-bidi: plaintext;
  }
  .times:not([data-text]) {
    display: none;
  }
  /* A marked corner leaves a narrow event its title, and needs no layout. */
  .event.conflict {
    background-image: linear-gradient(225deg, var(--_error) 0.4em, transparent 0.45em);
  }
  .event.conflict:dir(rtl) {
    background-image: linear-gradient(135deg, var(--_error) 0.4em, transparent 0.45em);
  }
  .event:focus-visible,
  .event.editing {
    z-index: 2;
  }
  .event.editing {
    --_tint: 27%;
    box-shadow:
      0 0 0 1px var(--_color),
      var(--_lift);
  }
  /* Clear of the notice. */
  .event.editing,
  .editing .handle {
    scroll-margin-bottom: 3.5em;
  }
  .event.refused,
  .selection.refused {
    --_color: var(--_error) !important;
    outline: 2px dashed var(--_error);
    cursor: not-allowed;
  }
  .by-drag .event.editing:not(.refused) {
    cursor: grabbing;
  }
  .trace {
    border: 1px dashed var(--_color);
    border-radius: 0.3125em;
  }
  .backdrop,
  .selection {
    overflow: hidden;
    padding: 0.25em 0.5em;
    font-size: 0.75em;
  }
  .backdrop {
    --_color: GrayText;
    background: color-mix(in srgb, var(--_color) 13%, transparent);
    color: color-mix(in srgb, currentColor 78%, transparent);
    font-style: italic;
  }
  .selection {
    z-index: 2;
    border: 2px solid var(--_color);
    border-radius: 0.4em;
    background: color-mix(in srgb, var(--_color) 20%, transparent);
  }

  /* Handles keep clear of the middle, where a click activates the event. */
  .handle {
    position: absolute;
    z-index: 1;
    display: grid;
    place-items: center;
  }
  .handles {
    display: none;
  }
  .event:is(:focus, .editing) > .handles {
    display: contents;
  }
  .handle.start,
  .handle.end {
    inset-block: 0;
    width: min(0.625em, 20%);
    cursor: ew-resize;
  }
  .handle.start {
    inset-inline-start: -5px;
  }
  .handle.end {
    inset-inline-end: -2px;
  }
  .handle::before {
    content: '';
    width: 4px;
    height: 0.75em;
    border-radius: 2px;
    background: color-mix(in srgb, var(--_color) 60%, CanvasText);
    forced-color-adjust: none;
  }
  .handle.move {
    inset-block: 0;
    inset-inline-end: min(0.5em, 15%);
    width: min(1.125em, 25%);
    max-height: 1.5em;
    cursor: grab;
  }
  .handle.move::before {
    width: 8px;
    height: 12px;
    background: radial-gradient(circle, CanvasText 1px, transparent 1.4px) 0 0 / 4px 4px
      var(--_fill);
    box-shadow: 0 0 2px 2px var(--_fill);
  }
  @media (hover: hover) {
    .event:hover {
      --_tint: 27%;
    }
    .root :is(.toolbar, .failure) button:hover:not([aria-disabled], [aria-pressed='true']),
    .selectable:not(.by-drag, .by-clicks) .slot:hover:not(.disabled) {
      background: color-mix(in srgb, currentColor 9%, transparent);
    }
  }
  /* iOS holds back a tap that makes something appear. */
  @media not (pointer: coarse) {
    .event:hover > .handles {
      display: contents;
    }
  }
  @media (pointer: coarse) {
    .toolbar button {
      min-width: 44px;
      min-height: 44px;
    }
    .handle::after {
      content: '';
      position: absolute;
      inset: -0.25em;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .loading::before {
      animation: none;
    }
  }
  @media (forced-colors: active) {
    :host {
      --_accent: Highlight;
      --_on-accent: HighlightText;
      --_error: CanvasText;
      --_rule: GrayText;
      --_focus: 3px solid Highlight;
    }
    .event,
    .backdrop {
      border: 1px solid;
    }
    .backdrop {
      border-style: dotted;
    }
    .event.conflict {
      border-style: dashed;
    }
    .event.editing {
      border: 3px double Highlight;
    }
    .slot.disabled,
    .loading::before {
      forced-color-adjust: none;
    }
  }
  @media print {
    :host {
      height: auto !important;
      max-height: none !important;
    }
    .root,
    .stage,
    .view {
      display: block;
    }
    .scroller {
      overflow: visible;
    }
    .toolbar {
      margin-bottom: 0.5em;
    }
    :host::before,
    .toolbar div,
    .root .event > .handles {
      display: none;
    }
  }
`;
