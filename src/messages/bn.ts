import { registerMessages } from '../locale/register.js';

registerMessages(['bn'], {
  today: 'আজ',
  selected: 'নির্বাচিত',
  rangeStart: 'সময়সীমার শুরু',
  rangeEnd: 'সময়সীমার শেষ',

  previousMonth: 'আগের মাস',
  nextMonth: 'পরের মাস',
  month: 'মাস',
  year: 'বছর',
  week: 'সপ্তাহ',
  weekNumber: 'সপ্তাহ {week}',

  daySelected: '{date} বেছে নেওয়া হয়েছে।',
  dayRemoved: '{date} সরানো হয়েছে।',
  rangeStarted: 'শুরু: {date}। শেষের তারিখ বেছে নিন।',
  rangeSelected: '{range} বেছে নেওয়া হয়েছে।',
  rangeCancelled: 'সময়সীমা বাতিল করা হয়েছে।',

  required: 'একটি তারিখ বেছে নিন।',
  endMissing: 'শেষের তারিখ বেছে নিন।',
  endBeforeStart: 'শেষের তারিখটি শুরুর তারিখের আগে।',
  tooEarly: 'সম্ভাব্য প্রথম তারিখ: {date}।',
  tooLate: 'সম্ভাব্য শেষ তারিখ: {date}।',
  unavailable: '{date} উপলভ্য নয়।',
  includesUnavailable: 'এই সময়সীমার মধ্যে এমন তারিখ আছে যা উপলভ্য নয়।',

  tooFewDays: { one: 'অন্তত {count}টি তারিখ বেছে নিন।', other: 'অন্তত {count}টি তারিখ বেছে নিন।' },
  tooManyDays: {
    one: 'সর্বোচ্চ {count}টি তারিখ বেছে নিন।',
    other: 'সর্বোচ্চ {count}টি তারিখ বেছে নিন।',
  },
  tooFewNights: { one: 'অন্তত {count} রাত বেছে নিন।', other: 'অন্তত {count} রাত বেছে নিন।' },
  tooManyNights: { one: 'সর্বোচ্চ {count} রাত বেছে নিন।', other: 'সর্বোচ্চ {count} রাত বেছে নিন।' },

  chooseDate: 'তারিখ বেছে নিন',
  chooseDates: 'তারিখগুলো বেছে নিন',
  changeDate: 'তারিখ পরিবর্তন করুন, {date}',
  changeDates: 'তারিখগুলো পরিবর্তন করুন, {date}',
  startDate: 'শুরুর তারিখ',
  endDate: 'শেষের তারিখ',
  example: 'যেমন: {date}',

  startMissing: 'শুরুর তারিখ বেছে নিন।',
  notADate: 'এটি কোনো তারিখ নয়।',
  noSuchDate: 'এমন কোনো তারিখ নেই।',
  monthTooShort: { one: '{month} মাসে {count} দিন আছে।', other: '{month} মাসে {count} দিন আছে।' },
  monthFirst: 'এখানে দিনের আগে মাস লিখতে হয়।',
  dayFirst: 'এখানে মাসের আগে দিন লিখতে হয়।',
  wrongWeekday: 'ওই তারিখটি {weekday}।',
  dayMissing: 'দিন লেখা হয়নি।',
  monthMissing: 'মাস লেখা হয়নি।',
  yearDigits: 'বছর ২ বা ৪ অঙ্কের হতে হবে।',
  ambiguous: 'এটি {first} অথবা {second} হতে পারে।',
  textTooLong: 'লেখাটি খুব বড়। সর্বোচ্চ ২০০টি অক্ষর লেখা যাবে।',
});
