import { registerMessages } from '../locale/register.js';

registerMessages(['ta'], {
  today: 'இன்று',
  selected: 'தேர்ந்தெடுக்கப்பட்டது',
  rangeStart: 'வரம்பின் தொடக்கம்',
  rangeEnd: 'வரம்பின் முடிவு',

  previousMonth: 'முந்தைய மாதம்',
  nextMonth: 'அடுத்த மாதம்',
  month: 'மாதம்',
  year: 'ஆண்டு',
  week: 'வாரம்',
  weekNumber: 'வாரம் {week}',

  daySelected: '{date} தேர்ந்தெடுக்கப்பட்டது.',
  dayRemoved: '{date} நீக்கப்பட்டது.',
  rangeStarted: 'தொடக்கம்: {date}. முடிவுத் தேதியைத் தேர்ந்தெடுக்கவும்.',
  rangeSelected: '{range} தேர்ந்தெடுக்கப்பட்டது.',
  rangeCancelled: 'வரம்பு ரத்துசெய்யப்பட்டது.',

  required: 'தேதியைத் தேர்ந்தெடுக்கவும்.',
  endMissing: 'முடிவுத் தேதியைத் தேர்ந்தெடுக்கவும்.',
  endBeforeStart: 'முடிவுத் தேதி, தொடக்கத் தேதிக்கு முன்னதாக உள்ளது.',
  tooEarly: 'அனுமதிக்கப்படும் முதல் தேதி: {date}.',
  tooLate: 'அனுமதிக்கப்படும் கடைசித் தேதி: {date}.',
  unavailable: 'இந்தத் தேதி கிடைக்கவில்லை: {date}.',
  includesUnavailable: 'கிடைக்காத தேதி ஒன்று இந்த வரம்பில் உள்ளது.',

  tooFewDays: {
    one: 'குறைந்தது {count} தேதியைத் தேர்ந்தெடுக்கவும்.',
    other: 'குறைந்தது {count} தேதிகளைத் தேர்ந்தெடுக்கவும்.',
  },
  tooManyDays: {
    one: 'அதிகபட்சம் {count} தேதியைத் தேர்ந்தெடுக்கவும்.',
    other: 'அதிகபட்சம் {count} தேதிகளைத் தேர்ந்தெடுக்கவும்.',
  },
  tooFewNights: {
    one: 'குறைந்தது {count} இரவைத் தேர்ந்தெடுக்கவும்.',
    other: 'குறைந்தது {count} இரவுகளைத் தேர்ந்தெடுக்கவும்.',
  },
  tooManyNights: {
    one: 'அதிகபட்சம் {count} இரவைத் தேர்ந்தெடுக்கவும்.',
    other: 'அதிகபட்சம் {count} இரவுகளைத் தேர்ந்தெடுக்கவும்.',
  },

  chooseDate: 'தேதியைத் தேர்ந்தெடு',
  chooseDates: 'தேதிகளைத் தேர்ந்தெடு',
  changeDate: 'தேதியை மாற்று, {date}',
  changeDates: 'தேதிகளை மாற்று, {date}',
  clearDate: 'தேதியை அழி',
  clearDates: 'தேதிகளை அழி',
  startDate: 'தொடக்கத் தேதி',
  endDate: 'முடிவுத் தேதி',
  example: 'எடுத்துக்காட்டு: {date}',

  startMissing: 'தொடக்கத் தேதியைத் தேர்ந்தெடுக்கவும்.',
  notADate: 'இது தேதி அல்ல.',
  noSuchDate: 'அப்படி ஒரு தேதி இல்லை.',
  monthTooShort: {
    one: '{month} மாதத்தில் {count} நாள் உள்ளது.',
    other: '{month} மாதத்தில் {count} நாட்கள் உள்ளன.',
  },
  monthFirst: 'இங்கே நாளுக்கு முன் மாதம் வர வேண்டும்.',
  dayFirst: 'இங்கே மாதத்திற்கு முன் நாள் வர வேண்டும்.',
  wrongWeekday: 'அந்தத் தேதியின் கிழமை: {weekday}.',
  dayMissing: 'நாள் குறிப்பிடப்படவில்லை.',
  monthMissing: 'மாதம் குறிப்பிடப்படவில்லை.',
  yearDigits: 'ஆண்டில் 2 அல்லது 4 இலக்கங்கள் இருக்க வேண்டும்.',
  ambiguous: 'இது {first} அல்லது {second} ஆக இருக்கலாம்.',
  serialNumber: 'இது தேதி அல்ல, விரிதாளின் எண் போலத் தெரிகிறது.',
  textTooLong: 'உரை மிக நீளமாக உள்ளது. வரம்பு 200 எழுத்துகள்.',

  previous: 'முந்தையது',
  next: 'அடுத்தது',
  day: 'நாள்',
  groups: 'குழுக்கள்',
  agenda: 'நிகழ்ச்சி நிரல்',

  events: 'நிகழ்வுகள்',
  eventCount: { one: '{count} நிகழ்வு', other: '{count} நிகழ்வுகள்' },
  noEvents: 'நிகழ்வுகள் இல்லை',
  moreEvents: '+மேலும் {count}',
  allDay: 'நாள் முழுவதும்',
  timeSpan: '{start} முதல் {end} வரை',
  untitled: 'தலைப்பில்லாதது',
  noGroup: 'மற்றவை',
  conflict: 'முரண்பாடு',
  closed: 'மூடப்பட்டுள்ளது',
  close: 'மூடு',

  editHint: 'எடுக்க ஸ்பேஸ் விசையை அழுத்தவும்.',
  keysHint:
    'அம்புக்குறிகள் இதை நகர்த்தும். Shift உடன் முடிவையும், Ctrl சேர்த்தால் தொடக்கத்தையும் நகர்த்தும். Enter இதை வைக்கும், Esc பழைய இடத்துக்குத் திருப்பும்.',
  clickHint: 'வைக்க வேண்டிய இடத்தில் கிளிக் செய்யவும்.',
  eventChanged: 'மாற்றப்பட்டது: {event}.',
  eventPutBack: 'பழைய இடத்தில் வைக்கப்பட்டது: {event}.',
  notAvailable: 'கிடைக்கவில்லை.',
  overlapping: 'அந்த நேரம் காலியாக இல்லை.',

  loadFailed: 'நிகழ்வுகளை ஏற்ற முடியவில்லை.',
  retry: 'மீண்டும் முயல்க',
});
