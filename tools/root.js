import { fileURLToPath } from 'node:url';

/** The checkout's top folder, wherever a tool was started from. */
export const root = fileURLToPath(new URL('..', import.meta.url));
