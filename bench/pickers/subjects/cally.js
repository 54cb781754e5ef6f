import 'cally';

const root = (box) => box.firstChild.shadowRoot;

globalThis.picker = {
  mount(box, { year, months, disabled }) {
    const range = document.createElement('calendar-range');
    Object.assign(range, { months, focusedDate: `${year}-01-01` });
    if (disabled) {
      const disallowed = new Set(disabled);
      range.isDateDisallowed = (date) => disallowed.has(date.toISOString().slice(0, 10));
    }
    for (let offset = 0; offset < months; offset++) {
      range.append(Object.assign(document.createElement('calendar-month'), { offset }));
    }
    box.append(range);
  },
  days: (box) =>
    [...box.firstChild.children].flatMap((month) => [
      ...(month.shadowRoot?.querySelectorAll('button[part~=day]') ?? []),
    ]),
  caption: (box) =>
    box.firstChild.firstChild.shadowRoot.querySelector('button[part~=day]').ariaLabel,
  next: (box) => root(box).querySelector('[part~=next]'),
  isSelected: (day) => day.part.contains('selected'),
  isDisabled: (day) => day.part.contains('disallowed'),
};
