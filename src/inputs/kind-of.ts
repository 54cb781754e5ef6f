/** Unlike `instanceof`, this knows objects from other frames. */
export const kindOf = (input: unknown): string =>
  Object.prototype.toString.call(input).slice(8, -1);
