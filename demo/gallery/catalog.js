// Each name is a file in demo/examples/. A `wide` example needs the room of two months, and a
// `full` one all that there is. A `tall` one gets room for a popup.
export const sections = [
  {
    title: 'Choosing days',
    examples: [
      {
        name: 'single',
        title: 'One day',
        summary: 'A required form control, with no weekends and no past.',
      },
      {
        name: 'multiple',
        title: 'Several days',
        summary: 'Each click toggles a day, up to a limit.',
      },
      {
        name: 'range',
        title: 'A range',
        summary: 'Click both ends or drag, with a preview across two months.',
        width: 'wide',
      },
      {
        name: 'presets',
        title: 'Range presets',
        summary: 'Buttons that choose a range relative to today.',
        width: 'wide',
      },
      {
        name: 'hotel',
        title: 'Hotel booking',
        summary:
          'Prices and stay rules from a server that can be slow or fail, checked again on submit.',
        width: 'wide',
        tall: true,
      },
    ],
  },
  {
    title: 'Typing a date',
    examples: [
      {
        name: 'birth-date',
        title: 'Date of birth',
        summary: 'Reads a date as people type it, and says what is wrong with it.',
        tall: true,
      },
      {
        name: 'trip',
        title: 'A trip',
        summary: 'Two inputs, one calendar, and two entries in the form.',
        width: 'wide',
        tall: true,
      },
      {
        name: 'dialog',
        title: 'In a modal dialog',
        summary: 'The calendar opens above the dialog, and Escape closes one at a time.',
        tall: true,
      },
    ],
  },
  {
    title: 'Dates with times',
    examples: [
      {
        name: 'appointment',
        title: 'An appointment',
        summary: 'Free slots come from a server, and are shown in the visitor’s time zone.',
        width: 'wide',
        tall: true,
      },
      {
        name: 'car-rental',
        title: 'A car rental',
        summary: 'A pickup time and a return time, within the opening hours.',
        width: 'wide',
        tall: true,
      },
      {
        name: 'log-filter',
        title: 'A log filter',
        summary: 'A range to the second, with presets that count back from now.',
        width: 'wide',
        tall: true,
      },
    ],
  },
  {
    title: 'Weeks, months and years',
    examples: [
      {
        name: 'timesheet',
        title: 'A timesheet’s week',
        summary: 'A row is previewed and chosen as one.',
      },
      {
        name: 'report-months',
        title: 'A report’s months',
        summary: 'A range of months, by two clicks or a drag.',
      },
      {
        name: 'tax-years',
        title: 'Several years',
        summary: 'A page of twenty years, and a limit.',
      },
      {
        name: 'card-expiry',
        title: 'A card’s expiry',
        summary: 'A month input that works in every browser.',
        tall: true,
      },
      {
        name: 'panels',
        title: 'Far from today',
        summary: 'The caption zooms out to months and years.',
      },
    ],
  },
  {
    title: 'Custom selection',
    examples: [
      { name: 'week', title: 'A week', summary: 'Chosen by any of its days, or by its number.' },
      {
        name: 'month',
        title: 'A whole month',
        summary: 'One click selects from the first day to the last.',
      },
      {
        name: 'rolling',
        title: 'A rolling 7 days',
        summary: 'A range of fixed length, with a preview of its own.',
      },
      {
        name: 'double-click',
        title: 'Double-click',
        summary: 'Any native event can be traced to its day.',
      },
    ],
  },
  {
    title: 'Content in days',
    examples: [
      {
        name: 'heat-map',
        title: 'Heat map',
        summary: 'Modifiers colour the days, and are spoken with them.',
        width: 'full',
      },
      {
        name: 'year',
        title: 'A year on one page',
        summary: 'Twelve months that print on one sheet of A4 or Letter.',
        width: 'full',
      },
    ],
  },
  {
    title: 'Schedules',
    examples: [
      {
        name: 'calendar',
        title: 'A personal calendar',
        summary: 'Add, edit, move and undo, with a picker to navigate. It outlasts a reload.',
        width: 'full',
      },
      {
        name: 'clinic',
        title: 'A clinic’s day',
        summary: 'A column for each practitioner, blocked time, and no double booking.',
        width: 'full',
      },
      {
        name: 'rota',
        title: 'A staff rota',
        summary:
          'A week with a column for each person, night shifts, and hours that differ by person.',
        width: 'full',
      },
      {
        name: 'team',
        title: 'A team’s week',
        summary: 'A slow feed, conflicts, time zones, and a save that fails.',
        width: 'full',
      },
      {
        name: 'busy-week',
        title: 'A crowded week',
        summary: 'A team of eight with about 150 meetings, readable on a phone and on paper.',
        width: 'full',
      },
      {
        name: 'busy-month',
        title: 'A crowded month',
        summary: 'The same team by month, with each day’s full list behind “+25 more”.',
        width: 'full',
      },
    ],
  },
  {
    title: 'Timelines',
    examples: [
      {
        name: 'rooms',
        title: 'A hotel’s rooms',
        summary: 'Rooms by floor, with stays in whole days that cannot overlap.',
        width: 'full',
      },
      {
        name: 'fleet',
        title: 'A fleet',
        summary: '1,000 vehicles and 10,000 jobs, from an hour to five years.',
        width: 'full',
      },
      {
        name: 'busy-timeline',
        title: 'A crowded day, by person',
        summary: 'Back-to-back meetings of 15 minutes, and markers close together.',
        width: 'full',
      },
    ],
  },
  {
    title: 'Language and look',
    examples: [
      {
        name: 'locales',
        title: 'Languages and calendars',
        summary: 'Names, digits, direction and months follow the language.',
      },
      {
        name: 'dark-mode',
        title: 'Dark mode and accent',
        summary: 'One colour themes the whole picker, in light or dark.',
      },
      {
        name: 'theme-bootstrap',
        title: 'Bootstrap theme',
        summary: 'One style sheet, and all four elements sit beside Bootstrap’s own controls.',
        width: 'full',
      },
      {
        name: 'theme-shadcn',
        title: 'shadcn/ui theme',
        summary: 'The same for shadcn/ui, from the variables that your project already has.',
        width: 'full',
      },
      {
        name: 'theme-almanac',
        title: 'Almanac theme',
        summary: 'Paper, rules and a serif, with parts and slots alone.',
      },
      {
        name: 'theme-terminal',
        title: 'Terminal theme',
        summary: 'The same element in green monospace.',
      },
      {
        name: 'dropdowns',
        title: 'Custom dropdowns',
        summary: 'Replace the navigation with the controls of your design system.',
      },
    ],
  },
];

export const examples = sections.flatMap((section) => section.examples);

export const exampleNamed = (name) => examples.find((example) => example.name === name);
