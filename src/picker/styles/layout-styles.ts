import { css } from 'lit';

/** Where the months, the weeks and the presets go. */
export const layoutStyles = css`
  .root {
    --_row: min(var(--_size), var(--_row-limit, var(--_size)));
    outline: 0;
  }
  .root > slot {
    display: block;
    contain: inline-size;
  }
  /* The presets are beside the months where both fit, and under them otherwise. */
  .frame {
    --_cell: var(--_row);
    --_width: calc(var(--_columns) * var(--_size));
    --_least: calc(var(--_columns) * min(var(--_least-day, 24px), var(--_size)));
    position: relative;
    isolation: isolate;
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.75em;
  }
  /* A table makes each column as narrow as it can be, and scrolls anyway. The variable spares a
     descendant selector, for which every day would be styled again whenever any state changes. */
  :host(:state(in-table)) {
    --_least-day: var(--_size);
  }
  /* It asks for the full width of its months, but it can shrink and stretch. */
  .pages {
    position: relative;
    flex: 999 1 auto;
    display: grid;
    grid-template-columns:
      minmax(var(--_least), calc(var(--_months) * (var(--_width) + var(--_gap)) - var(--_gap)))
      1fr;
  }
  .ruler,
  .pages > .application {
    grid-column: 1 / -1;
  }
  .months {
    contain: inline-size;
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, var(--_width) - 2px), 1fr));
    gap: var(--_gap);
  }
  .month {
    contain: layout;
  }
  .month > table {
    width: 100%;
    table-layout: fixed;
    border-collapse: separate;
    border-spacing: 0 2px;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
  th {
    padding: 0;
    color: var(--_muted);
    font-size: min(0.8em, 5vw);
    font-weight: 500;
  }
  thead th {
    padding: 0.4em 0;
  }
  /* It stays in the flow, because taking seven of them out of it slows every month's layout. */
  th .spoken {
    position: static;
    display: block;
    margin-bottom: -1px;
  }
`;
