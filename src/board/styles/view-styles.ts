import { css } from 'lit';

export const viewStyles = css`
  .view-container,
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
    /* Keeps what has focus clear of an overlay scrollbar. */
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
  .by-drag .scroller {
    cursor: grabbing;
  }
  /* If the cursor were inherited, a drag would restyle every slot and event as it began and ended. */
  .canvas {
    cursor: default;
  }
  /* A pen would otherwise scroll the view, and cancel its own drag. */
  .has-pen .event.editable,
  .has-pen.selectable .slot {
    touch-action: none;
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
`;
