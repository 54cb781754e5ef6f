import { css } from 'lit';

export const noticeStyles = css`
  /* With no network, every source fails at once. */
  .failures {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0.375em;
    max-height: 30%;
    overflow: auto;
  }
  .failure {
    display: flex;
    flex: auto;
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
    z-index: 10;
    box-sizing: border-box;
    width: max-content;
    max-width: min(100% - 16px, 100vw - 16px, 44em);
    padding: 0.5em 0.875em;
    border: 1px solid transparent;
    border-radius: 0.5em;
    background: CanvasText;
    color: Canvas;
    font-size: 0.8125em;
    white-space: pre-line;
    box-shadow: 0 2px 8px #0004;
    pointer-events: none;
  }
  .notice.error {
    max-width: min(100% - 16px, 100vw - 16px, 26em);
    border-inline-start: 0.375em solid var(--_error);
  }
  .notice:empty {
    display: none;
  }
  @media print {
    .notice {
      display: none;
    }
  }
`;
