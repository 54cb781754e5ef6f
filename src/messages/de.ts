import { registerMessages } from '../locale/register.js';

registerMessages(['de'], {
  today: 'heute',
  selected: 'ausgewählt',
  rangeStart: 'Beginn des Zeitraums',
  rangeEnd: 'Ende des Zeitraums',

  previousMonth: 'Vorheriger Monat',
  nextMonth: 'Nächster Monat',
  month: 'Monat',
  year: 'Jahr',
  week: 'Woche',
  weekNumber: 'Woche {week}',

  daySelected: '{date} ausgewählt.',
  dayRemoved: '{date} entfernt.',
  rangeStarted: 'Beginn: {date}. Wählen Sie ein Enddatum.',
  rangeSelected: '{range} ausgewählt.',
  rangeCancelled: 'Auswahl des Zeitraums abgebrochen.',

  required: 'Wählen Sie ein Datum.',
  endMissing: 'Wählen Sie ein Enddatum.',
  endBeforeStart: 'Das Enddatum liegt vor dem Startdatum.',
  tooEarly: 'Frühestes Datum: {date}.',
  tooLate: 'Spätestes Datum: {date}.',
  unavailable: '{date} ist nicht verfügbar.',
  includesUnavailable: 'Der Zeitraum enthält ein Datum, das nicht verfügbar ist.',

  tooFewDays: {
    one: 'Wählen Sie mindestens {count} Tag.',
    other: 'Wählen Sie mindestens {count} Tage.',
  },
  tooManyDays: {
    one: 'Wählen Sie höchstens {count} Tag.',
    other: 'Wählen Sie höchstens {count} Tage.',
  },
  tooFewNights: {
    one: 'Wählen Sie mindestens {count} Nacht.',
    other: 'Wählen Sie mindestens {count} Nächte.',
  },
  tooManyNights: {
    one: 'Wählen Sie höchstens {count} Nacht.',
    other: 'Wählen Sie höchstens {count} Nächte.',
  },

  chooseDate: 'Datum auswählen',
  chooseDates: 'Zeitraum auswählen',
  changeDate: 'Datum ändern, {date}',
  changeDates: 'Zeitraum ändern, {date}',
  clearDate: 'Datum löschen',
  clearDates: 'Zeitraum löschen',
  startDate: 'Startdatum',
  endDate: 'Enddatum',
  example: 'Zum Beispiel {date}',

  startMissing: 'Wählen Sie ein Startdatum.',
  notADate: 'Das ist kein Datum.',
  noSuchDate: 'Dieses Datum gibt es nicht.',
  monthTooShort: { one: '{month} hat {count} Tag.', other: '{month} hat {count} Tage.' },
  monthFirst: 'Hier steht der Monat vor dem Tag.',
  dayFirst: 'Hier steht der Tag vor dem Monat.',
  wrongWeekday: 'Dieses Datum ist ein {weekday}.',
  dayMissing: 'Der Tag fehlt.',
  monthMissing: 'Der Monat fehlt.',
  yearDigits: 'Das Jahr muss 2 oder 4 Ziffern haben.',
  ambiguous: 'Das kann {first} oder {second} bedeuten.',
  serialNumber:
    'Das sieht nach einer Zahl aus einer Tabellenkalkulation aus, nicht nach einem Datum.',
  textTooLong: 'Der Text ist zu lang. Erlaubt sind 200 Zeichen.',

  previous: 'Zurück',
  next: 'Weiter',
  day: 'Tag',
  groups: 'Gruppen',
  agenda: 'Terminliste',
  zoomIn: 'Vergrößern',
  zoomOut: 'Verkleinern',

  events: 'Termine',
  eventCount: { one: '{count} Termin', other: '{count} Termine' },
  noEvents: 'Keine Termine',
  moreEvents: '+{count} weitere',
  allDay: 'ganztägig',
  timeSpan: '{start} bis {end}',
  untitled: 'Ohne Titel',
  noGroup: 'Sonstige',
  conflict: 'Konflikt',
  closed: 'geschlossen',
  close: 'Schließen',

  editHint: 'Die Leertaste nimmt ihn auf.',
  keysHint:
    'Die Pfeiltasten verschieben ihn. Umschalt und Pfeiltasten verschieben sein Ende, mit Strg seinen Beginn. Die Eingabetaste legt ihn ab, Esc legt ihn zurück.',
  clickHint: 'Klicken Sie auf die neue Stelle.',
  eventChanged: 'Geändert: {event}.',
  eventPutBack: 'Zurückgelegt: {event}.',
  notAvailable: 'Nicht verfügbar.',
  overlapping: 'Diese Zeit ist belegt.',

  loadFailed: 'Die Termine konnten nicht geladen werden.',
  retry: 'Erneut versuchen',
});
