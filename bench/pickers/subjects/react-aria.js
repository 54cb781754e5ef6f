import { CalendarDate } from '@internationalized/date';
import { createElement as h } from 'react';
import { Button, CalendarCell, CalendarGrid, Heading, RangeCalendar } from 'react-aria-components';
import { mountReact } from '../../mount-react.js';

globalThis.picker = {
  mount(box, { year, months, disabled }) {
    const unavailable = disabled && new Set(disabled);
    const grids = Array.from({ length: months }, (_, offset) =>
      h(CalendarGrid, { offset: { months: offset } }, (date) => h(CalendarCell, { date })),
    );
    const props = {
      'aria-label': 'Dates',
      defaultFocusedValue: new CalendarDate(year, 1, 1),
      visibleDuration: { months },
      selectionAlignment: 'start',
      isDateUnavailable: unavailable && ((date) => unavailable.has(date.toString())),
    };
    const buttons = ['previous', 'next'].map((slot) => h(Button, { slot }, slot));
    return mountReact(box, h(RangeCalendar, props, ...buttons, h(Heading), ...grids));
  },
  days: (box) => box.querySelectorAll('.react-aria-CalendarCell:not([data-outside-month])'),
  caption: (box) => box.querySelector('.react-aria-Heading').textContent,
  next: (box) => box.querySelector('[slot=next]'),
  isSelected: (day) => day.hasAttribute('data-selected'),
  isDisabled: (day) => day.hasAttribute('data-unavailable'),
};
