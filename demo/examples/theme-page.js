// What the two theme examples share: their bookings, and the gallery's switch for dark mode.
const dayFromToday = (count) => {
  const date = new Date();
  date.setDate(date.getDate() + count);
  return date.toLocaleDateString('sv');
};

const booking = (title, group, day, start, end) => ({
  id: title,
  title,
  group,
  start: `${dayFromToday(day)}T${start}`,
  end: `${dayFromToday(day)}T${end}`,
});

export function fillStudios() {
  const groups = [
    { id: 'loft', title: 'Loft' },
    { id: 'cellar', title: 'Cellar', color: 'darkorange' },
    { id: 'hall', title: 'Hall', color: 'seagreen' },
  ];
  Object.assign(document.querySelector('day-schedule'), {
    groups,
    events: [
      booking('Piano tuning', 'hall', -2, '10:00', '11:30'),
      booking('String quartet', 'loft', -1, '09:00', '11:00'),
      booking('Drum lesson', 'cellar', 0, '09:30', '10:30'),
      booking('Choir', 'loft', 0, '12:00', '14:00'),
      booking('Recital', 'hall', 1, '11:00', '13:00'),
    ],
  });
  Object.assign(document.querySelector('day-timeline'), {
    groups,
    start: dayFromToday(-2),
    events: [
      { title: 'Recording', group: 'loft', from: 'today-1', to: 'today+1' },
      { title: 'Repairs', group: 'cellar', from: 'today+1', to: 'today+3' },
      { title: 'Festival', group: 'hall', from: 'today-2', to: 'today' },
    ],
  });
}

/** Calls `apply` with whether the page is dark, now and whenever that changes. */
export function onScheme(apply) {
  const { documentElement: root } = document;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const update = () =>
    apply(
      root.style.colorScheme
        ? root.style.colorScheme === 'dark'
        : system.matches,
    );
  new MutationObserver(update).observe(root, { attributeFilter: ['style'] });
  system.addEventListener('change', update);
  update();
}
