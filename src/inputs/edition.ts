/**
 * False only in the scripts that are not `.full`, whose build replaces this module. What it guards is
 * left out of them: the page's own input, units, panels, presets and dragging.
 */
export const IS_FULL = true as boolean;

/** Ends a warning in the smaller scripts, whose build puts the name of the full one here. */
export const NEEDS_FULL = 'needs the full script';
