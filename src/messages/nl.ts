import { registerMessages } from '../locale/register.js';

registerMessages(['nl'], {
  today: 'vandaag',
  selected: 'geselecteerd',
  rangeStart: 'begin van periode',
  rangeEnd: 'einde van periode',

  previousMonth: 'Vorige maand',
  nextMonth: 'Volgende maand',
  month: 'Maand',
  year: 'Jaar',
  week: 'Week',
  weekNumber: 'Week {week}',

  daySelected: '{date} geselecteerd.',
  dayRemoved: '{date} verwijderd.',
  rangeStarted: 'Begin: {date}. Kies een einddatum.',
  rangeSelected: '{range} geselecteerd.',
  rangeCancelled: 'Periode geannuleerd.',

  required: 'Kies een datum.',
  endMissing: 'Kies een einddatum.',
  endBeforeStart: 'De einddatum ligt vóór de begindatum.',
  tooEarly: 'De vroegste datum is {date}.',
  tooLate: 'De laatste datum is {date}.',
  unavailable: '{date} is niet beschikbaar.',
  includesUnavailable: 'De periode bevat een datum die niet beschikbaar is.',

  tooFewDays: { one: 'Kies minimaal {count} datum.', other: 'Kies minimaal {count} datums.' },
  tooManyDays: { one: 'Kies maximaal {count} datum.', other: 'Kies maximaal {count} datums.' },
  tooFewNights: { one: 'Kies minimaal {count} nacht.', other: 'Kies minimaal {count} nachten.' },
  tooManyNights: { one: 'Kies maximaal {count} nacht.', other: 'Kies maximaal {count} nachten.' },

  chooseDate: 'Datum kiezen',
  chooseDates: 'Datums kiezen',
  changeDate: 'Datum wijzigen, {date}',
  changeDates: 'Datums wijzigen, {date}',
  startDate: 'Begindatum',
  endDate: 'Einddatum',
  example: 'Bijvoorbeeld {date}',

  startMissing: 'Kies een begindatum.',
  notADate: 'Dit is geen datum.',
  noSuchDate: 'Deze datum bestaat niet.',
  monthTooShort: {
    one: 'De maand {month} heeft {count} dag.',
    other: 'De maand {month} heeft {count} dagen.',
  },
  monthFirst: 'Hier komt de maand vóór de dag.',
  dayFirst: 'Hier komt de dag vóór de maand.',
  wrongWeekday: 'Die datum valt op een {weekday}.',
  dayMissing: 'De dag ontbreekt.',
  monthMissing: 'De maand ontbreekt.',
  yearDigits: 'Het jaar moet 2 of 4 cijfers hebben.',
  ambiguous: 'Dit kan {first} of {second} zijn.',
  textTooLong: 'De tekst is te lang. De limiet is 200 tekens.',
});
