import { registerMessages } from '../locale/register.js';

registerMessages(['sk'], {
  today: 'dnes',
  selected: 'vybraté',
  rangeStart: 'začiatok obdobia',
  rangeEnd: 'koniec obdobia',

  previousMonth: 'Predchádzajúci mesiac',
  nextMonth: 'Nasledujúci mesiac',
  month: 'Mesiac',
  year: 'Rok',
  week: 'Týždeň',
  weekNumber: '{week}. týždeň',

  daySelected: 'Vybraté: {date}.',
  dayRemoved: 'Odstránené: {date}.',
  rangeStarted: 'Začiatok: {date}. Vyberte dátum konca.',
  rangeSelected: 'Vybraté: {range}.',
  rangeCancelled: 'Výber obdobia bol zrušený.',

  required: 'Vyberte dátum.',
  endMissing: 'Vyberte dátum konca.',
  endBeforeStart: 'Dátum konca je pred dátumom začiatku.',
  tooEarly: 'Najskorší možný dátum: {date}.',
  tooLate: 'Najneskorší možný dátum: {date}.',
  unavailable: 'Dátum {date} nie je k dispozícii.',
  includesUnavailable: 'Obdobie obsahuje dátum, ktorý nie je k dispozícii.',

  tooFewDays: {
    one: 'Vyberte aspoň {count} deň.',
    few: 'Vyberte aspoň {count} dni.',
    other: 'Vyberte aspoň {count} dní.',
  },
  tooManyDays: {
    one: 'Vyberte najviac {count} deň.',
    few: 'Vyberte najviac {count} dni.',
    other: 'Vyberte najviac {count} dní.',
  },
  tooFewNights: {
    one: 'Vyberte aspoň {count} noc.',
    few: 'Vyberte aspoň {count} noci.',
    other: 'Vyberte aspoň {count} nocí.',
  },
  tooManyNights: {
    one: 'Vyberte najviac {count} noc.',
    few: 'Vyberte najviac {count} noci.',
    other: 'Vyberte najviac {count} nocí.',
  },

  chooseDate: 'Vybrať dátum',
  chooseDates: 'Vybrať obdobie',
  changeDate: 'Zmeniť dátum, {date}',
  changeDates: 'Zmeniť obdobie, {date}',
  clearDate: 'Vymazať dátum',
  clearDates: 'Vymazať obdobie',
  startDate: 'Dátum začiatku',
  endDate: 'Dátum konca',
  example: 'Napríklad {date}',

  startMissing: 'Vyberte dátum začiatku.',
  notADate: 'Toto nie je dátum.',
  noSuchDate: 'Taký dátum neexistuje.',
  monthTooShort: {
    one: 'Mesiac {month} má {count} deň.',
    few: 'Mesiac {month} má {count} dni.',
    other: 'Mesiac {month} má {count} dní.',
  },
  monthFirst: 'Mesiac sa tu píše pred dňom.',
  dayFirst: 'Deň sa tu píše pred mesiacom.',
  wrongWeekday: 'Tento dátum je {weekday}.',
  dayMissing: 'Chýba deň.',
  monthMissing: 'Chýba mesiac.',
  yearDigits: 'Rok musí mať 2 alebo 4 číslice.',
  ambiguous: 'Môže to byť {first} alebo {second}.',
  serialNumber: 'Toto vyzerá ako číslo z tabuľkového procesora, nie ako dátum.',
  textTooLong: 'Text je príliš dlhý. Limit je 200 znakov.',
});
