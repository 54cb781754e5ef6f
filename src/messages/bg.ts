import { registerMessages } from '../locale/register.js';

registerMessages(['bg'], {
  today: 'днес',
  selected: 'избрано',
  rangeStart: 'начало на периода',
  rangeEnd: 'край на периода',

  previousMonth: 'Предишен месец',
  nextMonth: 'Следващ месец',
  month: 'Месец',
  year: 'Година',
  week: 'Седмица',
  weekNumber: 'Седмица {week}',

  daySelected: 'Избрано: {date}',
  dayRemoved: 'Премахнато: {date}',
  rangeStarted: 'Изберете крайна дата. Начало: {date}',
  rangeSelected: 'Избрано: {range}',
  rangeCancelled: 'Изборът на период е отменен.',

  required: 'Изберете дата.',
  endMissing: 'Изберете крайна дата.',
  endBeforeStart: 'Крайната дата е преди началната.',
  tooEarly: 'Най-ранната дата е {date}',
  tooLate: 'Най-късната дата е {date}',
  unavailable: 'Датата {date} не е достъпна.',
  includesUnavailable: 'Периодът включва недостъпна дата.',

  tooFewDays: { one: 'Изберете поне {count} дата.', other: 'Изберете поне {count} дати.' },
  tooManyDays: {
    one: 'Изберете най-много {count} дата.',
    other: 'Изберете най-много {count} дати.',
  },
  tooFewNights: { one: 'Изберете поне {count} нощувка.', other: 'Изберете поне {count} нощувки.' },
  tooManyNights: {
    one: 'Изберете най-много {count} нощувка.',
    other: 'Изберете най-много {count} нощувки.',
  },

  chooseDate: 'Избор на дата',
  chooseDates: 'Избор на дати',
  changeDate: 'Промяна на датата, {date}',
  changeDates: 'Промяна на датите, {date}',
  clearDate: 'Изчистване на датата',
  clearDates: 'Изчистване на датите',
  startDate: 'Начална дата',
  endDate: 'Крайна дата',
  example: 'Например: {date}',

  startMissing: 'Изберете начална дата.',
  notADate: 'Това не е дата.',
  noSuchDate: 'Няма такава дата.',
  monthTooShort: { one: 'Месец {month} има {count} ден.', other: 'Месец {month} има {count} дни.' },
  monthFirst: 'Тук месецът се пише преди деня.',
  dayFirst: 'Тук денят се пише преди месеца.',
  wrongWeekday: 'Тази дата е {weekday}.',
  dayMissing: 'Липсва денят.',
  monthMissing: 'Липсва месецът.',
  yearDigits: 'Годината трябва да е с 2 или 4 цифри.',
  ambiguous: 'Това може да е {first} или {second}',
  serialNumber: 'Това прилича на число от електронна таблица, а не на дата.',
  textTooLong: 'Текстът е твърде дълъг. Ограничението е 200 знака.',
});
