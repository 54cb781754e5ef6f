import { css } from 'lit';

export const rootStyles = css`
  :host {
    --_accent: var(--day-picker-accent, light-dark(#2257d8, #94b4ff));
    --_on-accent: var(--day-picker-on-accent, Canvas);
    --_muted: var(--day-picker-muted, color-mix(in srgb, currentColor 68%, transparent));
    --_error: var(--day-picker-error, light-dark(#b3261e, #ffb0a8));
    --_conflict: color-mix(in srgb, var(--_error) 70%, transparent);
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
  /* A container has no width of its own. This makes it fill a flex row or a float. */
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

  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
