import { registerMessages } from '../locale/register.js';

registerMessages(['ro'], {
  today: 'astăzi',
  selected: 'selectat',
  rangeStart: 'începutul perioadei',
  rangeEnd: 'sfârșitul perioadei',

  previousMonth: 'Luna anterioară',
  nextMonth: 'Luna următoare',
  month: 'Lună',
  year: 'An',
  week: 'Săptămână',
  weekNumber: 'Săptămâna {week}',

  daySelected: 'Ați selectat: {date}.',
  dayRemoved: 'Ați eliminat: {date}.',
  rangeStarted: 'Început: {date}. Alegeți data de sfârșit.',
  rangeSelected: 'Ați selectat: {range}.',
  rangeCancelled: 'Perioada a fost anulată.',

  required: 'Alegeți o dată.',
  endMissing: 'Alegeți data de sfârșit.',
  endBeforeStart: 'Data de sfârșit este înaintea datei de început.',
  tooEarly: 'Prima dată posibilă: {date}.',
  tooLate: 'Ultima dată posibilă: {date}.',
  unavailable: 'Dată indisponibilă: {date}.',
  includesUnavailable: 'Perioada include o dată indisponibilă.',

  tooFewDays: {
    one: 'Alegeți cel puțin {count} zi.',
    few: 'Alegeți cel puțin {count} zile.',
    other: 'Alegeți cel puțin {count} de zile.',
  },
  tooManyDays: {
    one: 'Alegeți cel mult {count} zi.',
    few: 'Alegeți cel mult {count} zile.',
    other: 'Alegeți cel mult {count} de zile.',
  },
  tooFewNights: {
    one: 'Alegeți cel puțin {count} noapte.',
    few: 'Alegeți cel puțin {count} nopți.',
    other: 'Alegeți cel puțin {count} de nopți.',
  },
  tooManyNights: {
    one: 'Alegeți cel mult {count} noapte.',
    few: 'Alegeți cel mult {count} nopți.',
    other: 'Alegeți cel mult {count} de nopți.',
  },

  chooseDate: 'Alegeți data',
  chooseDates: 'Alegeți perioada',
  changeDate: 'Schimbați data, {date}',
  changeDates: 'Schimbați perioada, {date}',
  clearDate: 'Ștergeți data',
  clearDates: 'Ștergeți perioada',
  startDate: 'Data de început',
  endDate: 'Data de sfârșit',
  example: 'De exemplu, {date}',

  startMissing: 'Alegeți data de început.',
  notADate: 'Aceasta nu este o dată.',
  noSuchDate: 'Această dată nu există.',
  monthTooShort: {
    one: 'Luna {month} are {count} zi.',
    few: 'Luna {month} are {count} zile.',
    other: 'Luna {month} are {count} de zile.',
  },
  monthFirst: 'Aici luna se scrie înaintea zilei.',
  dayFirst: 'Aici ziua se scrie înaintea lunii.',
  wrongWeekday: 'Această dată cade într-o zi de {weekday}.',
  dayMissing: 'Lipsește ziua.',
  monthMissing: 'Lipsește luna.',
  yearDigits: 'Anul trebuie să aibă 2 sau 4 cifre.',
  ambiguous: 'Poate fi {first} sau {second}.',
  serialNumber: 'Acesta pare un număr dintr-o foaie de calcul, nu o dată.',
  textTooLong: 'Textul este prea lung. Limita este de 200 de caractere.',
});
