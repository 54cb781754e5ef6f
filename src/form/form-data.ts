import type { Selection } from '../selection/selection.js';
import type { FormOptions } from './form-properties.js';
import { endsOf, writeEnds, writeSelection, type Ends, type ValueFormat } from './value-format.js';

export interface Submission {
  format: ValueFormat;
  /** The dates of the page's two inputs, which may hold more than the selection does. */
  ends?: Ends | undefined;
  /** For each end, whether it is left out, as a disabled input is. */
  omitted?: boolean[] | undefined;
}

/** What a control submits: one text under its name, or entries with names of their own. */
export function formDataOf(
  selection: Selection,
  options: FormOptions,
  { format, ends, omitted }: Submission,
): FormData | string {
  const { mode, name, startName, endName } = options;
  const { shape, days } = selection;
  const isSplit =
    (startName || endName) && (shape === 'range' || (mode === 'custom' && !days.length));
  if (!isSplit && shape !== 'multiple') return writeSelection(selection, format, options);

  const data = new FormData();
  if (isSplit) {
    const texts = writeEnds(ends ?? endsOf(selection), format, options);
    [startName || name, endName || name].forEach((key, index) => {
      if (key && !omitted?.[index]) data.append(key, texts[index] ?? '');
    });
  } else if (name) for (const day of days) data.append(name, format.write({ day }, options));
  return data;
}
