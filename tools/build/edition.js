/** Builds a script without what `IS_FULL` guards. */
export const basicEdition = {
  name: 'basic-edition',
  load: (id) => (/[\\/]inputs[\\/]edition\.ts$/.test(id) ? 'export const IS_FULL = false;' : null),
};
