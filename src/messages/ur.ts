import { registerMessages } from '../locale/register.js';

registerMessages(['ur'], {
  today: 'آج',
  selected: 'منتخب',
  rangeStart: 'مدت کا آغاز',
  rangeEnd: 'مدت کا اختتام',

  previousMonth: 'پچھلا مہینہ',
  nextMonth: 'اگلا مہینہ',
  month: 'مہینہ',
  year: 'سال',
  week: 'ہفتہ',
  weekNumber: 'ہفتہ نمبر {week}',

  daySelected: 'منتخب تاریخ: {date}۔',
  dayRemoved: 'ہٹائی گئی تاریخ: {date}۔',
  rangeStarted: 'آغاز: {date}۔ اختتامی تاریخ منتخب کریں۔',
  rangeSelected: 'منتخب مدت: {range}۔',
  rangeCancelled: 'مدت منسوخ کر دی گئی۔',

  required: 'کوئی تاریخ منتخب کریں۔',
  endMissing: 'اختتامی تاریخ منتخب کریں۔',
  endBeforeStart: 'اختتامی تاریخ، ابتدائی تاریخ سے پہلے ہے۔',
  tooEarly: 'پہلی ممکنہ تاریخ {date} ہے۔',
  tooLate: 'آخری ممکنہ تاریخ {date} ہے۔',
  unavailable: '{date} دستیاب نہیں ہے۔',
  includesUnavailable: 'اس مدت میں ایسی تاریخ شامل ہے جو دستیاب نہیں۔',

  tooFewDays: {
    one: 'کم از کم {count} تاریخ منتخب کریں۔',
    other: 'کم از کم {count} تاریخیں منتخب کریں۔',
  },
  tooManyDays: {
    one: 'زیادہ سے زیادہ {count} تاریخ منتخب کریں۔',
    other: 'زیادہ سے زیادہ {count} تاریخیں منتخب کریں۔',
  },
  tooFewNights: {
    one: 'کم از کم {count} رات منتخب کریں۔',
    other: 'کم از کم {count} راتیں منتخب کریں۔',
  },
  tooManyNights: {
    one: 'زیادہ سے زیادہ {count} رات منتخب کریں۔',
    other: 'زیادہ سے زیادہ {count} راتیں منتخب کریں۔',
  },

  chooseDate: 'تاریخ منتخب کریں',
  chooseDates: 'تاریخیں منتخب کریں',
  changeDate: 'تاریخ تبدیل کریں، {date}',
  changeDates: 'تاریخیں تبدیل کریں، {date}',
  clearDate: 'تاریخ صاف کریں',
  clearDates: 'تاریخیں صاف کریں',
  startDate: 'ابتدائی تاریخ',
  endDate: 'اختتامی تاریخ',
  example: 'مثال کے طور پر، {date}',

  startMissing: 'ابتدائی تاریخ منتخب کریں۔',
  notADate: 'یہ کوئی تاریخ نہیں ہے۔',
  noSuchDate: 'ایسی کوئی تاریخ موجود نہیں۔',
  monthTooShort: { one: '{month} میں {count} دن ہے۔', other: '{month} میں {count} دن ہیں۔' },
  monthFirst: 'یہاں مہینہ دن سے پہلے لکھا جاتا ہے۔',
  dayFirst: 'یہاں دن مہینے سے پہلے لکھا جاتا ہے۔',
  wrongWeekday: 'اس تاریخ کو {weekday} ہے۔',
  dayMissing: 'دن درج نہیں ہے۔',
  monthMissing: 'مہینہ درج نہیں ہے۔',
  yearDigits: 'سال 2 یا 4 ہندسوں کا ہونا چاہیے۔',
  ambiguous: 'یہ {first} یا {second} ہو سکتی ہے۔',
  serialNumber: 'یہ تاریخ نہیں، اسپریڈشیٹ کا کوئی عدد لگتا ہے۔',
  textTooLong: 'متن بہت طویل ہے۔ حد 200 حروف ہے۔',
});
