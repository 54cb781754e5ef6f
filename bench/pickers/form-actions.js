// Runs in the page: a form of closed fields, through `mountField` of the adapter in `picker`.
import { loadSubject, newBox, time, timings } from '../timing.js';

const FIELDS = 50;

/** Each field has a label and a date of its own. */
async function timeForm(prepare) {
  const form = newBox().appendChild(document.createElement('form'));
  const cleanUps = [];
  function mount() {
    prepare?.();
    for (let index = 0; index < FIELDS; index++) {
      const row = form.appendChild(document.createElement('div'));
      row.innerHTML = `<label for="date${index}">Date ${index}</label>`;
      const value = new Date(Date.UTC(2030, 0, 1 + 7 * index)).toISOString().slice(0, 10);
      cleanUps.push(globalThis.picker.mountField(row, { id: `date${index}`, value }));
    }
  }
  const showsDate = (row) => globalThis.picker.textOf(row)?.includes('2030');
  const ms = await time(mount, () => [...form.children].every(showsDate));
  for (const cleanUp of cleanUps) cleanUp?.();
  form.parentNode.remove();
  return ms;
}

export const formActions = {
  async *'Load the script and show a form of 50 closed fields'(name) {
    yield timeForm(await loadSubject(name));
  },
  'Mount another such form': () => timings(5, () => timeForm()),
};
