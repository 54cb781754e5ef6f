import { registerMessages } from '../locale/register.js';

registerMessages(['fr'], {
  today: 'aujourd’hui',
  selected: 'sélectionné',
  rangeStart: 'début de la période',
  rangeEnd: 'fin de la période',

  previousMonth: 'Mois précédent',
  nextMonth: 'Mois suivant',
  month: 'Mois',
  year: 'Année',
  week: 'Semaine',
  weekNumber: 'Semaine {week}',

  daySelected: 'Date sélectionnée\u00a0: {date}.',
  dayRemoved: 'Date retirée\u00a0: {date}.',
  rangeStarted: 'Début\u00a0: {date}. Choisissez une date de fin.',
  rangeSelected: 'Période sélectionnée\u00a0: {range}.',
  rangeCancelled: 'Période annulée.',

  required: 'Choisissez une date.',
  endMissing: 'Choisissez une date de fin.',
  endBeforeStart: 'La date de fin précède la date de début.',
  tooEarly: 'Première date possible\u00a0: {date}.',
  tooLate: 'Dernière date possible\u00a0: {date}.',
  unavailable: 'Date indisponible\u00a0: {date}.',
  includesUnavailable: 'La période comprend une date indisponible.',

  tooFewDays: {
    one: 'Choisissez au moins {count} date.',
    many: 'Choisissez au moins {count} de dates.',
    other: 'Choisissez au moins {count} dates.',
  },
  tooManyDays: {
    one: 'Choisissez au maximum {count} date.',
    many: 'Choisissez au maximum {count} de dates.',
    other: 'Choisissez au maximum {count} dates.',
  },
  tooFewNights: {
    one: 'Choisissez au moins {count} nuit.',
    many: 'Choisissez au moins {count} de nuits.',
    other: 'Choisissez au moins {count} nuits.',
  },
  tooManyNights: {
    one: 'Choisissez au maximum {count} nuit.',
    many: 'Choisissez au maximum {count} de nuits.',
    other: 'Choisissez au maximum {count} nuits.',
  },

  chooseDate: 'Choisir une date',
  chooseDates: 'Choisir les dates',
  changeDate: 'Modifier la date, {date}',
  changeDates: 'Modifier les dates, {date}',
  clearDate: 'Effacer la date',
  clearDates: 'Effacer les dates',
  startDate: 'Date de début',
  endDate: 'Date de fin',
  example: 'Par exemple, {date}',

  startMissing: 'Choisissez une date de début.',
  notADate: 'Ce n’est pas une date.',
  noSuchDate: 'Cette date n’existe pas.',
  monthTooShort: {
    one: 'Il y a {count} jour en {month}.',
    many: 'Il y a {count} de jours en {month}.',
    other: 'Il y a {count} jours en {month}.',
  },
  monthFirst: 'Ici, le mois précède le jour.',
  dayFirst: 'Ici, le jour précède le mois.',
  wrongWeekday: 'Cette date tombe un {weekday}.',
  dayMissing: 'Il manque le jour.',
  monthMissing: 'Il manque le mois.',
  yearDigits: 'L’année doit comporter 2 ou 4 chiffres.',
  ambiguous: 'Deux dates sont possibles\u00a0: {first} ou {second}.',
  serialNumber: 'Cela ressemble à un nombre issu d’un tableur, pas à une date.',
  textTooLong: 'Le texte est trop long. La limite est de 200 caractères.',
});
