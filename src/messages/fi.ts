import { registerMessages } from '../locale/register.js';

registerMessages(['fi'], {
  today: 'tänään',
  selected: 'valittu',
  rangeStart: 'ajanjakson alku',
  rangeEnd: 'ajanjakson loppu',

  previousMonth: 'Edellinen kuukausi',
  nextMonth: 'Seuraava kuukausi',
  month: 'Kuukausi',
  year: 'Vuosi',
  week: 'Viikko',
  weekNumber: 'Viikko {week}',

  daySelected: 'Valittu: {date}.',
  dayRemoved: 'Poistettu: {date}.',
  rangeStarted: 'Alku: {date}. Valitse päättymispäivä.',
  rangeSelected: 'Valittu: {range}.',
  rangeCancelled: 'Ajanjakson valinta peruttu.',

  required: 'Valitse päivämäärä.',
  endMissing: 'Valitse päättymispäivä.',
  endBeforeStart: 'Päättymispäivä on ennen alkamispäivää.',
  tooEarly: 'Aikaisin mahdollinen päivä: {date}.',
  tooLate: 'Myöhäisin mahdollinen päivä: {date}.',
  unavailable: '{date} ei ole valittavissa.',
  includesUnavailable: 'Ajanjaksossa on päivä, joka ei ole valittavissa.',

  tooFewDays: {
    one: 'Valitse vähintään {count} päivä.',
    other: 'Valitse vähintään {count} päivää.',
  },
  tooManyDays: {
    one: 'Valitse enintään {count} päivä.',
    other: 'Valitse enintään {count} päivää.',
  },
  tooFewNights: { one: 'Valitse vähintään {count} yö.', other: 'Valitse vähintään {count} yötä.' },
  tooManyNights: { one: 'Valitse enintään {count} yö.', other: 'Valitse enintään {count} yötä.' },

  chooseDate: 'Valitse päivämäärä',
  chooseDates: 'Valitse päivämäärät',
  changeDate: 'Vaihda päivämäärää, {date}',
  changeDates: 'Vaihda päivämääriä, {date}',
  clearDate: 'Tyhjennä päivämäärä',
  clearDates: 'Tyhjennä päivämäärät',
  startDate: 'Alkamispäivä',
  endDate: 'Päättymispäivä',
  example: 'Esimerkiksi {date}',

  startMissing: 'Valitse alkamispäivä.',
  notADate: 'Tämä ei ole päivämäärä.',
  noSuchDate: 'Tällaista päivämäärää ei ole.',
  monthTooShort: {
    one: 'Tässä kuussa ({month}) on {count} päivä.',
    other: 'Tässä kuussa ({month}) on {count} päivää.',
  },
  monthFirst: 'Tässä kuukausi kirjoitetaan ennen päivää.',
  dayFirst: 'Tässä päivä kirjoitetaan ennen kuukautta.',
  wrongWeekday: 'Kyseinen päivä on {weekday}.',
  dayMissing: 'Päivä puuttuu.',
  monthMissing: 'Kuukausi puuttuu.',
  yearDigits: 'Vuosiluvussa on oltava 2 tai 4 numeroa.',
  ambiguous: 'Tämä voi olla {first} tai {second}.',
  serialNumber: 'Tämä näyttää laskentataulukon luvulta, ei päivämäärältä.',
  textTooLong: 'Teksti on liian pitkä. Enimmäispituus on 200 merkkiä.',
});
