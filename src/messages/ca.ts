import { registerMessages } from '../locale/register.js';

registerMessages(['ca'], {
  today: 'avui',
  selected: 'seleccionat',
  rangeStart: 'inici del període',
  rangeEnd: 'final del període',

  previousMonth: 'Mes anterior',
  nextMonth: 'Mes següent',
  month: 'Mes',
  year: 'Any',
  week: 'Setmana',
  weekNumber: 'Setmana {week}',

  daySelected: 'S’ha seleccionat: {date}.',
  dayRemoved: 'S’ha desmarcat: {date}.',
  rangeStarted: 'Inici: {date}. Trieu una data de finalització.',
  rangeSelected: 'S’ha seleccionat: {range}.',
  rangeCancelled: 'S’ha cancel·lat el període.',

  required: 'Trieu una data.',
  endMissing: 'Trieu una data de finalització.',
  endBeforeStart: 'La data de finalització és anterior a la d’inici.',
  tooEarly: 'Primera data possible: {date}.',
  tooLate: 'Última data possible: {date}.',
  unavailable: 'Data no disponible: {date}.',
  includesUnavailable: 'El període inclou una data no disponible.',

  tooFewDays: {
    one: 'Trieu com a mínim {count} data.',
    many: 'Trieu com a mínim {count} de dates.',
    other: 'Trieu com a mínim {count} dates.',
  },
  tooManyDays: {
    one: 'Trieu com a màxim {count} data.',
    many: 'Trieu com a màxim {count} de dates.',
    other: 'Trieu com a màxim {count} dates.',
  },
  tooFewNights: {
    one: 'Trieu com a mínim {count} nit.',
    many: 'Trieu com a mínim {count} de nits.',
    other: 'Trieu com a mínim {count} nits.',
  },
  tooManyNights: {
    one: 'Trieu com a màxim {count} nit.',
    many: 'Trieu com a màxim {count} de nits.',
    other: 'Trieu com a màxim {count} nits.',
  },

  chooseDate: 'Tria la data',
  chooseDates: 'Tria les dates',
  changeDate: 'Canvia la data, {date}',
  changeDates: 'Canvia les dates, {date}',
  clearDate: 'Esborra la data',
  clearDates: 'Esborra les dates',
  startDate: 'Data d’inici',
  endDate: 'Data de finalització',
  example: 'Per exemple, {date}',

  startMissing: 'Trieu una data d’inici.',
  notADate: 'Això no és una data.',
  noSuchDate: 'Aquesta data no existeix.',
  monthTooShort: {
    one: 'Aquest mes ({month}) té {count} dia.',
    many: 'Aquest mes ({month}) té {count} de dies.',
    other: 'Aquest mes ({month}) té {count} dies.',
  },
  monthFirst: 'Aquí el mes va abans del dia.',
  dayFirst: 'Aquí el dia va abans del mes.',
  wrongWeekday: 'Aquesta data cau en {weekday}.',
  dayMissing: 'Falta el dia.',
  monthMissing: 'Falta el mes.',
  yearDigits: 'L’any ha de tenir 2 o 4 xifres.',
  ambiguous: 'Pot ser {first} o {second}.',
  serialNumber: 'Això sembla un número d’un full de càlcul, no una data.',
  textTooLong: 'El text és massa llarg. El límit és de 200 caràcters.',
});
