import { registerMessages } from '../locale/register.js';

registerMessages(['hu'], {
  today: 'ma',
  selected: 'kiválasztva',
  rangeStart: 'időszak kezdete',
  rangeEnd: 'időszak vége',

  previousMonth: 'Előző hónap',
  nextMonth: 'Következő hónap',
  month: 'Hónap',
  year: 'Év',
  week: 'Hét',
  weekNumber: '{week}. hét',

  daySelected: '{date} kiválasztva.',
  dayRemoved: '{date} eltávolítva.',
  rangeStarted: '{date} a kezdő dátum. Válasszon záró dátumot.',
  rangeSelected: '{range} kiválasztva.',
  rangeCancelled: 'Az időszak kiválasztása megszakítva.',

  required: 'Válasszon dátumot.',
  endMissing: 'Válasszon záró dátumot.',
  endBeforeStart: 'A záró dátum korábbi a kezdő dátumnál.',
  tooEarly: 'A legkorábbi dátum: {date}',
  tooLate: 'A legkésőbbi dátum: {date}',
  unavailable: '{date} nem választható.',
  includesUnavailable: 'Az időszak nem választható dátumot tartalmaz.',

  tooFewDays: {
    one: 'Válasszon legalább {count} dátumot.',
    other: 'Válasszon legalább {count} dátumot.',
  },
  tooManyDays: {
    one: 'Legfeljebb {count} dátumot válasszon.',
    other: 'Legfeljebb {count} dátumot válasszon.',
  },
  tooFewNights: {
    one: 'Válasszon legalább {count} éjszakát.',
    other: 'Válasszon legalább {count} éjszakát.',
  },
  tooManyNights: {
    one: 'Legfeljebb {count} éjszakát válasszon.',
    other: 'Legfeljebb {count} éjszakát válasszon.',
  },

  chooseDate: 'Dátum kiválasztása',
  chooseDates: 'Dátumok kiválasztása',
  changeDate: 'Dátum módosítása, {date}',
  changeDates: 'Dátumok módosítása, {date}',
  clearDate: 'Dátum törlése',
  clearDates: 'Dátumok törlése',
  startDate: 'Kezdő dátum',
  endDate: 'Záró dátum',
  example: 'Például: {date}',

  startMissing: 'Válasszon kezdő dátumot.',
  notADate: 'Ez nem dátum.',
  noSuchDate: 'Nincs ilyen dátum.',
  monthTooShort: { one: '{month} {count} napból áll.', other: '{month} {count} napból áll.' },
  monthFirst: 'Itt a hónap a nap előtt áll.',
  dayFirst: 'Itt a nap a hónap előtt áll.',
  wrongWeekday: 'Ez a nap {weekday}.',
  dayMissing: 'Hiányzik a nap.',
  monthMissing: 'Hiányzik a hónap.',
  yearDigits: 'Az évnek 2 vagy 4 számjegyből kell állnia.',
  ambiguous: 'Ez {first} vagy {second} is lehet.',
  serialNumber: 'Ez táblázatkezelőből származó számnak tűnik, nem dátumnak.',
  textTooLong: 'A szöveg túl hosszú. Legfeljebb 200 karakter lehet.',
});
