import { createElement } from 'react';
import { DayPicker } from 'react-day-picker';
import 'react-day-picker/style.css';
import { mountReact } from '../../mount-react.js';

globalThis.picker = {
  mount: (box, { year, months, disabled }) =>
    mountReact(
      box,
      createElement(DayPicker, {
        mode: 'range',
        resetOnSelect: true,
        defaultMonth: new Date(year, 0),
        numberOfMonths: months,
        disabled: disabled?.map((day) => new Date(`${day}T00:00`)),
      }),
    ),
  days: (box) => box.querySelectorAll('.rdp-day_button'),
  caption: (box) => box.querySelector('.rdp-caption_label').textContent,
  next: (box) => box.querySelector('.rdp-button_next'),
  isSelected: (day) => day.parentElement.ariaSelected === 'true',
  isDisabled: (day) => day.disabled,
};
