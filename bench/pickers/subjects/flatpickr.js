import flatpickr from 'flatpickr';
import 'flatpickr/dist/flatpickr.css';

globalThis.picker = {
  mount(box, { year, months, disabled = [] }) {
    const input = box.appendChild(document.createElement('input'));
    const options = {
      inline: true,
      mode: 'range',
      now: `${year}-01-01`,
      showMonths: months,
      disable: disabled,
    };
    return flatpickr(input, options).destroy;
  },
  mountField(row, { id, value }) {
    const input = Object.assign(document.createElement('input'), { id, name: id, value });
    return flatpickr(row.appendChild(input), { allowInput: true }).destroy;
  },
  textOf: (row) => row.querySelector('.flatpickr-input')?.value,
  days: (box) => box.querySelectorAll('.flatpickr-day:not(.prevMonthDay, .nextMonthDay)'),
  caption: (box) => box.querySelector('.flatpickr-day').ariaLabel,
  next: (box) => box.querySelector('.flatpickr-next-month'),
  isSelected: (day) => day.matches('.selected'),
  isDisabled: (day) => day.matches('.flatpickr-disabled'),
};
