// The benchmark puts dist/day-picker.min.js before this.

const root = (box) => box.firstChild.shadowRoot;

globalThis.picker = {
  mount(box, { year, months, disabled }) {
    const picker = document.createElement('day-picker');
    Object.assign(picker, {
      mode: 'range',
      month: `${year}-01`,
      numberOfMonths: months,
      disabledDays: disabled,
    });
    box.append(picker);
  },
  days: (box) => root(box).querySelectorAll('[data-date]'),
  caption: (box) => root(box).querySelector('[part=caption]').textContent,
  next: (box) => root(box).querySelector('[part~=next]'),
  isSelected: (day) => day.part.contains('selected'),
  isDisabled: (day) => day.ariaDisabled === 'true',
};
