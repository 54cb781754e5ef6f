import { registerMessages } from '../locale/register.js';

registerMessages(['es'], {
  today: 'hoy',
  selected: 'seleccionado',
  rangeStart: 'inicio del periodo',
  rangeEnd: 'fin del periodo',

  previousMonth: 'Mes anterior',
  nextMonth: 'Mes siguiente',
  month: 'Mes',
  year: 'Año',
  week: 'Semana',
  weekNumber: 'Semana {week}',

  daySelected: 'Se seleccionó: {date}.',
  dayRemoved: 'Se quitó: {date}.',
  rangeStarted: 'Inicio: {date}. Elige una fecha de fin.',
  rangeSelected: 'Se seleccionó: {range}.',
  rangeCancelled: 'Periodo cancelado.',

  required: 'Elige una fecha.',
  endMissing: 'Elige una fecha de fin.',
  endBeforeStart: 'La fecha de fin es anterior a la de inicio.',
  tooEarly: 'Primera fecha posible: {date}.',
  tooLate: 'Última fecha posible: {date}.',
  unavailable: 'Fecha no disponible: {date}.',
  includesUnavailable: 'El periodo incluye una fecha no disponible.',

  tooFewDays: {
    one: 'Elige al menos {count} fecha.',
    many: 'Elige al menos {count} de fechas.',
    other: 'Elige al menos {count} fechas.',
  },
  tooManyDays: {
    one: 'Elige como máximo {count} fecha.',
    many: 'Elige como máximo {count} de fechas.',
    other: 'Elige como máximo {count} fechas.',
  },
  tooFewNights: {
    one: 'Elige al menos {count} noche.',
    many: 'Elige al menos {count} de noches.',
    other: 'Elige al menos {count} noches.',
  },
  tooManyNights: {
    one: 'Elige como máximo {count} noche.',
    many: 'Elige como máximo {count} de noches.',
    other: 'Elige como máximo {count} noches.',
  },

  chooseDate: 'Elegir fecha',
  chooseDates: 'Elegir fechas',
  changeDate: 'Cambiar fecha, {date}',
  changeDates: 'Cambiar fechas, {date}',
  clearDate: 'Borrar fecha',
  clearDates: 'Borrar fechas',
  startDate: 'Fecha de inicio',
  endDate: 'Fecha de fin',
  example: 'Por ejemplo, {date}',

  startMissing: 'Elige una fecha de inicio.',
  notADate: 'Esto no es una fecha.',
  noSuchDate: 'Esa fecha no existe.',
  monthTooShort: {
    one: 'El mes de {month} tiene {count} día.',
    many: 'El mes de {month} tiene {count} de días.',
    other: 'El mes de {month} tiene {count} días.',
  },
  monthFirst: 'Aquí el mes va antes del día.',
  dayFirst: 'Aquí el día va antes del mes.',
  wrongWeekday: 'Esa fecha cae en {weekday}.',
  dayMissing: 'Falta el día.',
  monthMissing: 'Falta el mes.',
  yearDigits: 'El año debe tener 2 o 4 dígitos.',
  ambiguous: 'Puede ser {first} o {second}.',
  serialNumber: 'Esto parece un número de una hoja de cálculo, no una fecha.',
  textTooLong: 'El texto es demasiado largo. El límite es de 200 caracteres.',
});
