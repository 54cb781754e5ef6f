// The tasks on the front page. `example` and `related` name entries of the catalog.
export const tasks = [
  {
    name: 'task-stay',
    title: 'Book a stay',
    tag: 'day-field',
    summary:
      'The guest chooses check-in and check-out dates. Prices, booked nights and minimum stays come from a server, which checks the booking again.',
    example: 'hotel',
    related: ['trip', 'range', 'rooms'],
  },
  {
    name: 'task-birth',
    title: 'Enter a date of birth',
    tag: 'day-field',
    summary:
      'The user types the date in any usual form, or opens a calendar that has dropdowns for the month and the year.',
    example: 'birth-date',
    related: ['panels', 'card-expiry', 'locales'],
  },
  {
    name: 'task-appointment',
    title: 'Make an appointment',
    tag: 'day-field',
    summary:
      'The visitor chooses a day and then a time. The free slots come from a server, and are shown in the visitor’s time zone.',
    example: 'appointment',
    related: ['car-rental', 'clinic'],
  },
  {
    name: 'task-report',
    title: 'Filter a report',
    tag: 'day-picker',
    summary:
      'The user presses a preset such as “Last 7 days”, or chooses the first and last days in the calendar.',
    example: 'presets',
    related: ['report-months', 'log-filter', 'timesheet'],
  },
  {
    name: 'task-team',
    title: 'Show a team calendar',
    tag: 'day-schedule',
    summary:
      'Meetings load from a server, and the user moves them with the mouse or the keyboard. If a save fails, the meeting goes back.',
    example: 'team',
    related: ['calendar', 'busy-week', 'busy-month'],
  },
  {
    name: 'task-rota',
    title: 'Plan a rota',
    tag: 'day-schedule',
    summary:
      'Each day has a column for each person. Night shifts run past midnight, and each person has their own working hours.',
    example: 'rota',
    related: ['busy-timeline', 'rooms', 'fleet'],
  },
];
