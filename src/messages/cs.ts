import { registerMessages } from '../locale/register.js';

registerMessages(['cs'], {
  today: 'dnes',
  selected: 'vybráno',
  rangeStart: 'začátek období',
  rangeEnd: 'konec období',

  previousMonth: 'Předchozí měsíc',
  nextMonth: 'Další měsíc',
  month: 'Měsíc',
  year: 'Rok',
  week: 'Týden',
  weekNumber: '{week}. týden',

  daySelected: 'Vybráno: {date}.',
  dayRemoved: 'Odebráno: {date}.',
  rangeStarted: 'Začátek: {date}. Vyberte datum konce.',
  rangeSelected: 'Vybráno: {range}.',
  rangeCancelled: 'Výběr období byl zrušen.',

  required: 'Vyberte datum.',
  endMissing: 'Vyberte datum konce.',
  endBeforeStart: 'Datum konce je před datem začátku.',
  tooEarly: 'Nejdřívější možné datum: {date}.',
  tooLate: 'Nejpozdější možné datum: {date}.',
  unavailable: 'Datum {date} není k dispozici.',
  includesUnavailable: 'Období obsahuje datum, které není k dispozici.',

  tooFewDays: {
    one: 'Vyberte alespoň {count} den.',
    few: 'Vyberte alespoň {count} dny.',
    other: 'Vyberte alespoň {count} dní.',
  },
  tooManyDays: {
    one: 'Vyberte nejvýše {count} den.',
    few: 'Vyberte nejvýše {count} dny.',
    other: 'Vyberte nejvýše {count} dní.',
  },
  tooFewNights: {
    one: 'Vyberte alespoň {count} noc.',
    few: 'Vyberte alespoň {count} noci.',
    other: 'Vyberte alespoň {count} nocí.',
  },
  tooManyNights: {
    one: 'Vyberte nejvýše {count} noc.',
    few: 'Vyberte nejvýše {count} noci.',
    other: 'Vyberte nejvýše {count} nocí.',
  },

  chooseDate: 'Vybrat datum',
  chooseDates: 'Vybrat období',
  changeDate: 'Změnit datum, {date}',
  changeDates: 'Změnit období, {date}',
  clearDate: 'Vymazat datum',
  clearDates: 'Vymazat období',
  startDate: 'Datum začátku',
  endDate: 'Datum konce',
  example: 'Například {date}',

  startMissing: 'Vyberte datum začátku.',
  notADate: 'Toto není datum.',
  noSuchDate: 'Takové datum neexistuje.',
  monthTooShort: {
    one: 'Měsíc {month} má {count} den.',
    few: 'Měsíc {month} má {count} dny.',
    other: 'Měsíc {month} má {count} dní.',
  },
  monthFirst: 'Měsíc se zde píše před dnem.',
  dayFirst: 'Den se zde píše před měsícem.',
  wrongWeekday: 'Toto datum je {weekday}.',
  dayMissing: 'Chybí den.',
  monthMissing: 'Chybí měsíc.',
  yearDigits: 'Rok musí mít 2 nebo 4 číslice.',
  ambiguous: 'Může to být {first} nebo {second}.',
  serialNumber: 'Toto vypadá jako číslo z tabulkového procesoru, ne jako datum.',
  textTooLong: 'Text je příliš dlouhý. Limit je 200 znaků.',
});
