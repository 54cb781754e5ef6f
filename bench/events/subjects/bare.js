// What the floors share. They draw slot cells and named buttons, and do nothing else.

export function add(parent, tag, cssText = '', properties = {}) {
  const element = parent.appendChild(Object.assign(document.createElement(tag), properties));
  element.style.cssText = cssText;
  return element;
}

/** `startOf(row, column)` names a slot. */
export function addGrid(parent, rows, columns, height, startOf) {
  const table = add(parent, 'table', 'width:100%;table-layout:fixed;border-spacing:0', {
    role: 'grid',
  });
  for (let row = 0; row < rows; row++) {
    const cells = add(table, 'tr');
    for (let column = 0; column < columns; column++) {
      const style = `height:${height - 1}px;padding:0;border:solid #ddd;border-width:0 1px 1px 0`;
      add(cells, 'td', style, { tabIndex: -1, ariaLabel: startOf(row, column) });
    }
  }
}

export function addButton(parent, { title, start, end }, [left, top, width, height]) {
  const place = `position:absolute;left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
  const look = 'overflow:hidden;padding:0;border:0;background:#cdf;white-space:nowrap';
  add(parent, 'button', `${place};${look}`, {
    textContent: title,
    ariaLabel: `${title}, ${start} to ${end}`,
  });
}

export const hoursBetween = (from, to) =>
  (Date.parse(`${to}Z`) - Date.parse(`${from}Z`)) / 3_600_000;
