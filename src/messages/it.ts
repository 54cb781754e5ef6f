import { registerMessages } from '../locale/register.js';

registerMessages(['it'], {
  today: 'oggi',
  selected: 'selezionato',
  rangeStart: 'inizio del periodo',
  rangeEnd: 'fine del periodo',

  previousMonth: 'Mese precedente',
  nextMonth: 'Mese successivo',
  month: 'Mese',
  year: 'Anno',
  week: 'Settimana',
  weekNumber: 'Settimana {week}',

  daySelected: 'Data selezionata: {date}.',
  dayRemoved: 'Data rimossa: {date}.',
  rangeStarted: 'Inizio: {date}. Scegli una data di fine.',
  rangeSelected: 'Periodo selezionato: {range}.',
  rangeCancelled: 'Periodo annullato.',

  required: 'Scegli una data.',
  endMissing: 'Scegli una data di fine.',
  endBeforeStart: 'La data di fine precede quella di inizio.',
  tooEarly: 'Prima data possibile: {date}.',
  tooLate: 'Ultima data possibile: {date}.',
  unavailable: 'Data non disponibile: {date}.',
  includesUnavailable: 'Il periodo include una data non disponibile.',

  tooFewDays: {
    one: 'Scegli almeno {count} data.',
    many: 'Scegli almeno {count} di date.',
    other: 'Scegli almeno {count} date.',
  },
  tooManyDays: {
    one: 'Scegli al massimo {count} data.',
    many: 'Scegli al massimo {count} di date.',
    other: 'Scegli al massimo {count} date.',
  },
  tooFewNights: {
    one: 'Scegli almeno {count} notte.',
    many: 'Scegli almeno {count} di notti.',
    other: 'Scegli almeno {count} notti.',
  },
  tooManyNights: {
    one: 'Scegli al massimo {count} notte.',
    many: 'Scegli al massimo {count} di notti.',
    other: 'Scegli al massimo {count} notti.',
  },

  chooseDate: 'Scegli la data',
  chooseDates: 'Scegli le date',
  changeDate: 'Modifica la data, {date}',
  changeDates: 'Modifica le date, {date}',
  clearDate: 'Cancella la data',
  clearDates: 'Cancella le date',
  startDate: 'Data di inizio',
  endDate: 'Data di fine',
  example: 'Ad esempio, {date}',

  startMissing: 'Scegli una data di inizio.',
  notADate: 'Questa non è una data.',
  noSuchDate: 'Questa data non esiste.',
  monthTooShort: {
    one: 'Il mese di {month} ha {count} giorno.',
    many: 'Il mese di {month} ha {count} di giorni.',
    other: 'Il mese di {month} ha {count} giorni.',
  },
  monthFirst: 'Qui il mese va prima del giorno.',
  dayFirst: 'Qui il giorno va prima del mese.',
  wrongWeekday: 'Questa data cade di {weekday}.',
  dayMissing: 'Manca il giorno.',
  monthMissing: 'Manca il mese.',
  yearDigits: 'L’anno deve avere 2 o 4 cifre.',
  ambiguous: 'Sono possibili due date: {first} o {second}.',
  serialNumber: 'Sembra un numero di un foglio di calcolo, non una data.',
  textTooLong: 'Il testo è troppo lungo. Il limite è di 200 caratteri.',
});
