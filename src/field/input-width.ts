import { languageOf } from '../element/language.js';
import { isSimulated } from '../element/simulated.js';
import { monthsOfYear } from '../time/calendar.js';
import { dateAt } from '../time/date-time.js';
import { times } from '../time/day.js';
import { HOUR } from '../time/zone.js';
import { writeText } from './day-text.js';
import type { FieldOptions } from './field-properties.js';

/** The inputs' usual width has room for this. */
const PLAIN_DATE = /^[\d./-]{0,10}$/;
/** For a font that is still to load, and letters wider than those measured. */
const SLACK = 1.06;

/** Texts that include a format's widest: each day of the week, late in each month. */
function samplesOf(options: FieldOptions): string[] {
  const { format, locale, today, timing } = options;
  if (!format && !timing && PLAIN_DATE.test(writeText({ day: today }, options))) return [];
  return monthsOfYear(locale.calendar, today).flatMap((start) =>
    times(7, (index) => {
      const day = start + 21 + index;
      // Hours of two digits, in each half of the day.
      return writeText(
        timing ? dateAt(day, (index % 2 ? 22 : 10) * HOUR, timing) : { day },
        options,
      );
    }),
  );
}

function emsOf(texts: string[], input: HTMLElement, lang: string): number {
  // Firefox chooses fonts by the language.
  const context = Object.assign(document.createElement('canvas'), { lang }).getContext('2d');
  if (!context) return 0;
  const { fontStyle, fontWeight, fontFamily, fontSize, letterSpacing } = getComputedStyle(input);
  context.font = `${fontStyle} ${fontWeight} 100px ${fontFamily}`;
  const spacing = parseFloat(letterSpacing) / parseFloat(fontSize) || 0;
  return Math.max(
    ...texts.map((text) => context.measureText(text).width / 100 + text.length * spacing),
  );
}

/** Makes the inputs wide enough for any date in their format, so that they need not grow with the value. */
export class InputWidth {
  #fittedTo: unknown[] = [];

  fit(host: HTMLElement, inputs: HTMLInputElement[], options: FieldOptions): void {
    const [input] = inputs;
    const box = host.shadowRoot?.querySelector<HTMLElement>('.track');
    if (!input || !box || !host.isConnected || isSimulated()) return;
    const fittedTo = [
      options.format,
      options.locale.tag,
      options.unit,
      options.timing?.unit,
      options.hourCycle,
      input.placeholder,
    ];
    if (fittedTo.every((item, index) => item === this.#fittedTo[index])) return;
    this.#fittedTo = fittedTo;
    const samples = samplesOf(options).filter((text) => !PLAIN_DATE.test(text));
    box.classList.toggle('long', samples.length > 0);
    // A range's own placeholders are long in some languages.
    if (!options.placeholder)
      samples.push(...inputs.map((each) => each.placeholder).filter(({ length }) => length > 11));
    box.style.setProperty(
      '--_text',
      `${samples.length ? emsOf(samples, input, languageOf(options)) * SLACK : 0}em`,
    );
  }
}
