import type { Mode } from '../selection.js';
import type { SelectionMode } from './mode.js';
import { multiple } from './multiple.js';
import { range } from './range.js';
import { single } from './single.js';

const custom: SelectionMode = { isMultiselectable: true };

export const modes = { single, multiple, range, custom } satisfies Record<Mode, SelectionMode>;
