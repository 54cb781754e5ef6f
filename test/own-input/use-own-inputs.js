import { beforeMount } from '../support/page.js';

beforeMount((element) => {
  const count = { single: 1, range: 2 }[element.mode] ?? 0;
  element.insertAdjacentHTML('afterbegin', '<input type="date">'.repeat(count));
});
