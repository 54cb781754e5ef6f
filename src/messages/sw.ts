import { registerMessages } from '../locale/register.js';

registerMessages(['sw'], {
  today: 'leo',
  selected: 'imechaguliwa',
  rangeStart: 'mwanzo wa kipindi',
  rangeEnd: 'mwisho wa kipindi',

  previousMonth: 'Mwezi uliotangulia',
  nextMonth: 'Mwezi unaofuata',
  month: 'Mwezi',
  year: 'Mwaka',
  week: 'Wiki',
  weekNumber: 'Wiki ya {week}',

  daySelected: 'Umechagua {date}.',
  dayRemoved: 'Umeondoa {date}.',
  rangeStarted: 'Mwanzo: {date}. Chagua tarehe ya mwisho.',
  rangeSelected: 'Umechagua {range}.',
  rangeCancelled: 'Kipindi kimeghairiwa.',

  required: 'Chagua tarehe.',
  endMissing: 'Chagua tarehe ya mwisho.',
  endBeforeStart: 'Tarehe ya mwisho iko kabla ya tarehe ya kuanza.',
  tooEarly: 'Tarehe ya mapema zaidi ni {date}.',
  tooLate: 'Tarehe ya mwisho inayoruhusiwa ni {date}.',
  unavailable: 'Tarehe {date} haipatikani.',
  includesUnavailable: 'Kipindi hiki kina tarehe isiyopatikana.',

  tooFewDays: { one: 'Chagua angalau tarehe {count}.', other: 'Chagua angalau tarehe {count}.' },
  tooManyDays: {
    one: 'Chagua tarehe isiyozidi {count}.',
    other: 'Chagua tarehe zisizozidi {count}.',
  },
  tooFewNights: { one: 'Chagua angalau usiku {count}.', other: 'Chagua angalau usiku {count}.' },
  tooManyNights: { one: 'Chagua usiku usiozidi {count}.', other: 'Chagua usiku usiozidi {count}.' },

  chooseDate: 'Chagua tarehe',
  chooseDates: 'Chagua kipindi',
  changeDate: 'Badilisha tarehe, {date}',
  changeDates: 'Badilisha kipindi, {date}',
  clearDate: 'Futa tarehe',
  clearDates: 'Futa kipindi',
  startDate: 'Tarehe ya kuanza',
  endDate: 'Tarehe ya mwisho',
  example: 'Kwa mfano, {date}',

  startMissing: 'Chagua tarehe ya kuanza.',
  notADate: 'Hii si tarehe.',
  noSuchDate: 'Tarehe hiyo haipo.',
  monthTooShort: {
    one: 'Mwezi wa {month} una siku {count}.',
    other: 'Mwezi wa {month} una siku {count}.',
  },
  monthFirst: 'Hapa mwezi huandikwa kabla ya siku.',
  dayFirst: 'Hapa siku huandikwa kabla ya mwezi.',
  wrongWeekday: 'Tarehe hiyo ni {weekday}.',
  dayMissing: 'Siku haijaandikwa.',
  monthMissing: 'Mwezi haujaandikwa.',
  yearDigits: 'Mwaka unahitaji tarakimu 2 au 4.',
  ambiguous: 'Hii inaweza kuwa {first} au {second}.',
  serialNumber: 'Hii inaonekana kama nambari ya lahajedwali, si tarehe.',
  textTooLong: 'Maandishi ni marefu mno. Kikomo ni herufi 200.',
});
