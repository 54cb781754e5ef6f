// The benchmark puts dist/day-field.min.js before this.

globalThis.picker = {
  mountField(row, { id, value }) {
    row.append(Object.assign(document.createElement('day-field'), { id, name: id, value }));
  },
  textOf: (row) => row.lastChild.shadowRoot.querySelector('input')?.value,
};
