import { css } from 'lit';

export const toolbarStyles = css`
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
  .paging button,
  .choices button,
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
  .arrow {
    scale: var(--_mirror);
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
`;
