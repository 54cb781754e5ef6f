import { registerMessages } from '../locale/register.js';

registerMessages(['hr'], {
  today: 'danas',
  selected: 'odabrano',
  rangeStart: 'početak razdoblja',
  rangeEnd: 'kraj razdoblja',

  previousMonth: 'Prethodni mjesec',
  nextMonth: 'Sljedeći mjesec',
  month: 'Mjesec',
  year: 'Godina',
  week: 'Tjedan',
  weekNumber: '{week}. tjedan',

  daySelected: 'Odabrano: {date}',
  dayRemoved: 'Uklonjeno: {date}',
  rangeStarted: 'Odaberite datum završetka. Početak: {date}',
  rangeSelected: 'Odabrano: {range}',
  rangeCancelled: 'Odabir razdoblja je otkazan.',

  required: 'Odaberite datum.',
  endMissing: 'Odaberite datum završetka.',
  endBeforeStart: 'Datum završetka je prije datuma početka.',
  tooEarly: 'Najraniji mogući datum: {date}',
  tooLate: 'Najkasniji mogući datum: {date}',
  unavailable: 'Datum {date} nije dostupan.',
  includesUnavailable: 'Razdoblje sadrži datum koji nije dostupan.',

  tooFewDays: {
    one: 'Odaberite najmanje {count} datum.',
    few: 'Odaberite najmanje {count} datuma.',
    other: 'Odaberite najmanje {count} datuma.',
  },
  tooManyDays: {
    one: 'Odaberite najviše {count} datum.',
    few: 'Odaberite najviše {count} datuma.',
    other: 'Odaberite najviše {count} datuma.',
  },
  tooFewNights: {
    one: 'Odaberite najmanje {count} noćenje.',
    few: 'Odaberite najmanje {count} noćenja.',
    other: 'Odaberite najmanje {count} noćenja.',
  },
  tooManyNights: {
    one: 'Odaberite najviše {count} noćenje.',
    few: 'Odaberite najviše {count} noćenja.',
    other: 'Odaberite najviše {count} noćenja.',
  },

  chooseDate: 'Odaberi datum',
  chooseDates: 'Odaberi datume',
  changeDate: 'Promijeni datum, {date}',
  changeDates: 'Promijeni datume, {date}',
  clearDate: 'Izbriši datum',
  clearDates: 'Izbriši datume',
  startDate: 'Datum početka',
  endDate: 'Datum završetka',
  example: 'Na primjer, {date}',

  startMissing: 'Odaberite datum početka.',
  notADate: 'Ovo nije datum.',
  noSuchDate: 'Taj datum ne postoji.',
  monthTooShort: {
    one: 'Mjesec {month} ima {count} dan.',
    few: 'Mjesec {month} ima {count} dana.',
    other: 'Mjesec {month} ima {count} dana.',
  },
  monthFirst: 'Ovdje se mjesec piše prije dana.',
  dayFirst: 'Ovdje se dan piše prije mjeseca.',
  wrongWeekday: 'Taj je datum {weekday}.',
  dayMissing: 'Nedostaje dan.',
  monthMissing: 'Nedostaje mjesec.',
  yearDigits: 'Godina mora imati 2 ili 4 znamenke.',
  ambiguous: 'To može biti {first} ili {second}',
  serialNumber: 'Ovo izgleda kao broj iz proračunske tablice, a ne kao datum.',
  textTooLong: 'Tekst je predug. Ograničenje je 200 znakova.',
});
