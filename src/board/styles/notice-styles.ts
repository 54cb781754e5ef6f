import { css } from 'lit';

export const noticeStyles = css`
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
`;
