import { registerMessages } from '../locale/register.js';

registerMessages(['fa'], {
  today: 'امروز',
  selected: 'انتخاب‌شده',
  rangeStart: 'شروع بازه',
  rangeEnd: 'پایان بازه',

  previousMonth: 'ماه قبل',
  nextMonth: 'ماه بعد',
  month: 'ماه',
  year: 'سال',
  week: 'هفته',
  weekNumber: 'هفتهٔ {week}',

  daySelected: '{date} انتخاب شد.',
  dayRemoved: '{date} حذف شد.',
  rangeStarted: 'شروع: {date}. تاریخ پایان را انتخاب کنید.',
  rangeSelected: '{range} انتخاب شد.',
  rangeCancelled: 'انتخاب بازه لغو شد.',

  required: 'یک تاریخ انتخاب کنید.',
  endMissing: 'تاریخ پایان را انتخاب کنید.',
  endBeforeStart: 'تاریخ پایان قبل از تاریخ شروع است.',
  tooEarly: 'اولین تاریخ ممکن {date} است.',
  tooLate: 'آخرین تاریخ ممکن {date} است.',
  unavailable: '{date} در دسترس نیست.',
  includesUnavailable: 'این بازه شامل تاریخی است که در دسترس نیست.',

  tooFewDays: {
    one: 'حداقل {count} تاریخ انتخاب کنید.',
    other: 'حداقل {count} تاریخ انتخاب کنید.',
  },
  tooManyDays: {
    one: 'حداکثر {count} تاریخ انتخاب کنید.',
    other: 'حداکثر {count} تاریخ انتخاب کنید.',
  },
  tooFewNights: { one: 'حداقل {count} شب انتخاب کنید.', other: 'حداقل {count} شب انتخاب کنید.' },
  tooManyNights: { one: 'حداکثر {count} شب انتخاب کنید.', other: 'حداکثر {count} شب انتخاب کنید.' },

  chooseDate: 'انتخاب تاریخ',
  chooseDates: 'انتخاب تاریخ‌ها',
  changeDate: 'تغییر تاریخ، {date}',
  changeDates: 'تغییر تاریخ‌ها، {date}',
  clearDate: 'پاک کردن تاریخ',
  clearDates: 'پاک کردن تاریخ‌ها',
  startDate: 'تاریخ شروع',
  endDate: 'تاریخ پایان',
  example: 'برای مثال، {date}',

  startMissing: 'تاریخ شروع را انتخاب کنید.',
  notADate: 'این یک تاریخ نیست.',
  noSuchDate: 'چنین تاریخی وجود ندارد.',
  monthTooShort: { one: '{month}، {count} روز دارد.', other: '{month}، {count} روز دارد.' },
  monthFirst: 'اینجا ماه قبل از روز نوشته می‌شود.',
  dayFirst: 'اینجا روز قبل از ماه نوشته می‌شود.',
  wrongWeekday: 'این تاریخ {weekday} است.',
  dayMissing: 'روز وارد نشده است.',
  monthMissing: 'ماه وارد نشده است.',
  yearDigits: 'سال باید ۲ یا ۴ رقم داشته باشد.',
  ambiguous: 'ممکن است منظور {first} یا {second} باشد.',
  serialNumber: 'این شبیه عددی از یک صفحه‌گسترده است، نه تاریخ.',
  textTooLong: 'متن خیلی طولانی است. حداکثر ۲۰۰ نویسه مجاز است.',
});
