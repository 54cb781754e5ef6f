import { registerMessages } from '../locale/register.js';

registerMessages(['tr'], {
  today: 'bugün',
  selected: 'seçili',
  rangeStart: 'aralık başlangıcı',
  rangeEnd: 'aralık sonu',

  previousMonth: 'Önceki ay',
  nextMonth: 'Sonraki ay',
  month: 'Ay',
  year: 'Yıl',
  week: 'Hafta',
  weekNumber: '{week}. hafta',

  daySelected: '{date} seçildi.',
  dayRemoved: '{date} kaldırıldı.',
  rangeStarted: 'Başlangıç: {date}. Bitiş tarihini seçin.',
  rangeSelected: '{range} seçildi.',
  rangeCancelled: 'Tarih aralığı iptal edildi.',

  required: 'Bir tarih seçin.',
  endMissing: 'Bitiş tarihini seçin.',
  endBeforeStart: 'Bitiş tarihi, başlangıç tarihinden önce.',
  tooEarly: 'En erken tarih: {date}.',
  tooLate: 'En geç tarih: {date}.',
  unavailable: '{date} seçilemez.',
  includesUnavailable: 'Bu aralıkta seçilemeyen bir tarih var.',

  tooFewDays: { one: 'En az {count} tarih seçin.', other: 'En az {count} tarih seçin.' },
  tooManyDays: { one: 'En fazla {count} tarih seçin.', other: 'En fazla {count} tarih seçin.' },
  tooFewNights: { one: 'En az {count} gece seçin.', other: 'En az {count} gece seçin.' },
  tooManyNights: { one: 'En fazla {count} gece seçin.', other: 'En fazla {count} gece seçin.' },

  chooseDate: 'Tarih seç',
  chooseDates: 'Tarihleri seç',
  changeDate: 'Tarihi değiştir, {date}',
  changeDates: 'Tarihleri değiştir, {date}',
  startDate: 'Başlangıç tarihi',
  endDate: 'Bitiş tarihi',
  example: 'Örneğin {date}',

  startMissing: 'Başlangıç tarihini seçin.',
  notADate: 'Bu bir tarih değil.',
  noSuchDate: 'Böyle bir tarih yok.',
  monthTooShort: {
    one: '{month} ayında {count} gün var.',
    other: '{month} ayında {count} gün var.',
  },
  monthFirst: 'Burada ay, günden önce yazılır.',
  dayFirst: 'Burada gün, aydan önce yazılır.',
  wrongWeekday: 'Bu tarih {weekday} gününe denk geliyor.',
  dayMissing: 'Gün eksik.',
  monthMissing: 'Ay eksik.',
  yearDigits: 'Yıl 2 veya 4 haneli olmalıdır.',
  ambiguous: 'Bu, {first} veya {second} olabilir.',
  textTooLong: 'Metin çok uzun. Sınır 200 karakterdir.',
});
