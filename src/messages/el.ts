import { registerMessages } from '../locale/register.js';

registerMessages(['el'], {
  today: 'σήμερα',
  selected: 'επιλεγμένη',
  rangeStart: 'αρχή περιόδου',
  rangeEnd: 'τέλος περιόδου',

  previousMonth: 'Προηγούμενος μήνας',
  nextMonth: 'Επόμενος μήνας',
  month: 'Μήνας',
  year: 'Έτος',
  week: 'Εβδομάδα',
  weekNumber: 'Εβδομάδα {week}',

  daySelected: 'Επιλέχθηκε: {date}.',
  dayRemoved: 'Αφαιρέθηκε: {date}.',
  rangeStarted: 'Έναρξη: {date}. Επιλέξτε ημερομηνία λήξης.',
  rangeSelected: 'Επιλέχθηκε: {range}.',
  rangeCancelled: 'Η επιλογή περιόδου ακυρώθηκε.',

  required: 'Επιλέξτε ημερομηνία.',
  endMissing: 'Επιλέξτε ημερομηνία λήξης.',
  endBeforeStart: 'Η ημερομηνία λήξης είναι πριν από την ημερομηνία έναρξης.',
  tooEarly: 'Πρώτη δυνατή ημερομηνία: {date}.',
  tooLate: 'Τελευταία δυνατή ημερομηνία: {date}.',
  unavailable: 'Η ημερομηνία {date} δεν είναι διαθέσιμη.',
  includesUnavailable: 'Η περίοδος περιλαμβάνει μη διαθέσιμη ημερομηνία.',

  tooFewDays: {
    one: 'Επιλέξτε τουλάχιστον {count} ημερομηνία.',
    other: 'Επιλέξτε τουλάχιστον {count} ημερομηνίες.',
  },
  tooManyDays: {
    one: 'Επιλέξτε έως {count} ημερομηνία.',
    other: 'Επιλέξτε έως {count} ημερομηνίες.',
  },
  tooFewNights: {
    one: 'Επιλέξτε τουλάχιστον {count} διανυκτέρευση.',
    other: 'Επιλέξτε τουλάχιστον {count} διανυκτερεύσεις.',
  },
  tooManyNights: {
    one: 'Επιλέξτε έως {count} διανυκτέρευση.',
    other: 'Επιλέξτε έως {count} διανυκτερεύσεις.',
  },

  chooseDate: 'Επιλογή ημερομηνίας',
  chooseDates: 'Επιλογή ημερομηνιών',
  changeDate: 'Αλλαγή ημερομηνίας, {date}',
  changeDates: 'Αλλαγή ημερομηνιών, {date}',
  clearDate: 'Απαλοιφή ημερομηνίας',
  clearDates: 'Απαλοιφή ημερομηνιών',
  startDate: 'Ημερομηνία έναρξης',
  endDate: 'Ημερομηνία λήξης',
  example: 'Για παράδειγμα, {date}',

  startMissing: 'Επιλέξτε ημερομηνία έναρξης.',
  notADate: 'Αυτό δεν είναι ημερομηνία.',
  noSuchDate: 'Δεν υπάρχει τέτοια ημερομηνία.',
  monthTooShort: {
    one: 'Αυτός ο μήνας ({month}) έχει {count} ημέρα.',
    other: 'Αυτός ο μήνας ({month}) έχει {count} ημέρες.',
  },
  monthFirst: 'Εδώ ο μήνας γράφεται πριν από την ημέρα.',
  dayFirst: 'Εδώ η ημέρα γράφεται πριν από τον μήνα.',
  wrongWeekday: 'Αυτή η ημερομηνία είναι {weekday}.',
  dayMissing: 'Λείπει η ημέρα.',
  monthMissing: 'Λείπει ο μήνας.',
  yearDigits: 'Το έτος πρέπει να έχει 2 ή 4 ψηφία.',
  ambiguous: 'Μπορεί να είναι {first} ή {second}.',
  serialNumber: 'Αυτό μοιάζει με αριθμό από υπολογιστικό φύλλο, όχι με ημερομηνία.',
  textTooLong: 'Το κείμενο είναι πολύ μεγάλο. Το όριο είναι 200 χαρακτήρες.',

  previous: 'Προηγούμενο',
  next: 'Επόμενο',
  day: 'Ημέρα',
  groups: 'Ομάδες',
  agenda: 'Ατζέντα',

  events: 'Συμβάντα',
  eventCount: { one: '{count} συμβάν', other: '{count} συμβάντα' },
  noEvents: 'Δεν υπάρχουν συμβάντα',
  moreEvents: '+{count} ακόμη',
  allDay: 'ολοήμερο',
  timeSpan: '{start} έως {end}',
  untitled: 'Χωρίς τίτλο',
  noGroup: 'Άλλα',
  conflict: 'διένεξη',
  closed: 'κλειστά',
  close: 'Κλείσιμο',

  editHint: 'Το πλήκτρο διαστήματος το σηκώνει.',
  keysHint:
    'Τα βέλη το μετακινούν. Shift και βέλη μετακινούν τη λήξη του, και με Ctrl την έναρξη. Το Enter το αφήνει και το Esc το επαναφέρει.',
  clickHint: 'Κάντε κλικ εκεί όπου θα πάει.',
  eventChanged: 'Άλλαξε: {event}.',
  eventPutBack: 'Επανήλθε: {event}.',
  notAvailable: 'Μη διαθέσιμο.',
  overlapping: 'Αυτή η ώρα είναι κατειλημμένη.',

  loadFailed: 'Δεν ήταν δυνατή η φόρτωση των συμβάντων.',
  retry: 'Δοκιμάστε ξανά',
});
