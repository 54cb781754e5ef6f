import { registerMessages } from '../locale/register.js';

registerMessages(['pt'], {
  today: 'hoje',
  selected: 'selecionado',
  rangeStart: 'início do período',
  rangeEnd: 'fim do período',

  previousMonth: 'Mês anterior',
  nextMonth: 'Próximo mês',
  month: 'Mês',
  year: 'Ano',
  week: 'Semana',
  weekNumber: 'Semana {week}',

  daySelected: 'Data selecionada: {date}.',
  dayRemoved: 'Data removida: {date}.',
  rangeStarted: 'Início: {date}. Escolha uma data de término.',
  rangeSelected: 'Período selecionado: {range}.',
  rangeCancelled: 'Período cancelado.',

  required: 'Escolha uma data.',
  endMissing: 'Escolha uma data de término.',
  endBeforeStart: 'A data de término é anterior à data de início.',
  tooEarly: 'Primeira data possível: {date}.',
  tooLate: 'Última data possível: {date}.',
  unavailable: 'Data indisponível: {date}.',
  includesUnavailable: 'O período inclui uma data indisponível.',

  tooFewDays: {
    one: 'Escolha pelo menos {count} data.',
    many: 'Escolha pelo menos {count} de datas.',
    other: 'Escolha pelo menos {count} datas.',
  },
  tooManyDays: {
    one: 'Escolha no máximo {count} data.',
    many: 'Escolha no máximo {count} de datas.',
    other: 'Escolha no máximo {count} datas.',
  },
  tooFewNights: {
    one: 'Escolha pelo menos {count} noite.',
    many: 'Escolha pelo menos {count} de noites.',
    other: 'Escolha pelo menos {count} noites.',
  },
  tooManyNights: {
    one: 'Escolha no máximo {count} noite.',
    many: 'Escolha no máximo {count} de noites.',
    other: 'Escolha no máximo {count} noites.',
  },

  chooseDate: 'Escolher data',
  chooseDates: 'Escolher datas',
  changeDate: 'Alterar data, {date}',
  changeDates: 'Alterar datas, {date}',
  clearDate: 'Limpar data',
  clearDates: 'Limpar datas',
  startDate: 'Data de início',
  endDate: 'Data de término',
  example: 'Por exemplo, {date}',

  startMissing: 'Escolha uma data de início.',
  notADate: 'Isso não é uma data.',
  noSuchDate: 'Essa data não existe.',
  monthTooShort: {
    one: 'O mês de {month} tem {count} dia.',
    many: 'O mês de {month} tem {count} de dias.',
    other: 'O mês de {month} tem {count} dias.',
  },
  monthFirst: 'Aqui, o mês vem antes do dia.',
  dayFirst: 'Aqui, o dia vem antes do mês.',
  wrongWeekday: 'O dia da semana dessa data é {weekday}.',
  dayMissing: 'Falta o dia.',
  monthMissing: 'Falta o mês.',
  yearDigits: 'O ano deve ter 2 ou 4 dígitos.',
  ambiguous: 'Pode ser {first} ou {second}.',
  serialNumber: 'Isso parece um número de planilha, não uma data.',
  textTooLong: 'O texto é muito longo. O limite é de 200 caracteres.',
});
