/** Builds a script without what `IS_FULL` guards. Its warnings name the script that has it all. */
export const basicEdition = (name = '') => ({
  name: 'basic-edition',
  load: (id) =>
    /[\\/]inputs[\\/]edition\.ts$/.test(id)
      ? `export const IS_FULL = false, NEEDS_FULL = 'needs ${name}.full.min.js';`
      : null,
});
