import { registerMessages } from '../locale/register.js';

registerMessages(['he'], {
  today: 'היום',
  selected: 'נבחר',
  rangeStart: 'תחילת הטווח',
  rangeEnd: 'סוף הטווח',

  previousMonth: 'החודש הקודם',
  nextMonth: 'החודש הבא',
  month: 'חודש',
  year: 'שנה',
  week: 'שבוע',
  weekNumber: 'שבוע {week}',

  daySelected: 'נבחר: {date}.',
  dayRemoved: 'הוסר: {date}.',
  rangeStarted: 'התחלה: {date}. יש לבחור תאריך סיום.',
  rangeSelected: 'נבחר: {range}.',
  rangeCancelled: 'בחירת הטווח בוטלה.',

  required: 'יש לבחור תאריך.',
  endMissing: 'יש לבחור תאריך סיום.',
  endBeforeStart: 'תאריך הסיום מוקדם מתאריך ההתחלה.',
  tooEarly: 'התאריך המוקדם ביותר: {date}.',
  tooLate: 'התאריך המאוחר ביותר: {date}.',
  unavailable: 'התאריך {date} אינו זמין.',
  includesUnavailable: 'הטווח כולל תאריך שאינו זמין.',

  tooFewDays: {
    one: 'יש לבחור לפחות תאריך אחד.',
    two: 'יש לבחור לפחות שני תאריכים.',
    other: 'יש לבחור לפחות {count} תאריכים.',
  },
  tooManyDays: {
    one: 'אפשר לבחור לכל היותר תאריך אחד.',
    two: 'אפשר לבחור לכל היותר שני תאריכים.',
    other: 'אפשר לבחור לכל היותר {count} תאריכים.',
  },
  tooFewNights: {
    one: 'יש לבחור לפחות לילה אחד.',
    two: 'יש לבחור לפחות שני לילות.',
    other: 'יש לבחור לפחות {count} לילות.',
  },
  tooManyNights: {
    one: 'אפשר לבחור לכל היותר לילה אחד.',
    two: 'אפשר לבחור לכל היותר שני לילות.',
    other: 'אפשר לבחור לכל היותר {count} לילות.',
  },

  chooseDate: 'בחירת תאריך',
  chooseDates: 'בחירת תאריכים',
  changeDate: 'שינוי התאריך, {date}',
  changeDates: 'שינוי התאריכים, {date}',
  clearDate: 'ניקוי התאריך',
  clearDates: 'ניקוי התאריכים',
  startDate: 'תאריך התחלה',
  endDate: 'תאריך סיום',
  example: 'לדוגמה: {date}',

  startMissing: 'יש לבחור תאריך התחלה.',
  notADate: 'זה אינו תאריך.',
  noSuchDate: 'אין תאריך כזה.',
  monthTooShort: {
    one: 'בחודש {month} יש יום אחד.',
    two: 'בחודש {month} יש יומיים.',
    other: 'בחודש {month} יש {count} ימים.',
  },
  monthFirst: 'כאן החודש נכתב לפני היום.',
  dayFirst: 'כאן היום נכתב לפני החודש.',
  wrongWeekday: 'התאריך הזה הוא {weekday}.',
  dayMissing: 'חסר היום.',
  monthMissing: 'חסר החודש.',
  yearDigits: 'השנה צריכה לכלול 2 או 4 ספרות.',
  ambiguous: 'ייתכן שהכוונה היא {first} או {second}.',
  serialNumber: 'זה נראה כמו מספר מגיליון אלקטרוני, ולא כמו תאריך.',
  textTooLong: 'הטקסט ארוך מדי. המגבלה היא 200 תווים.',
});
