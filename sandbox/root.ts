import { resolve } from 'node:path';

/** The package's folder, be it a checkout or an installed copy. */
export const root = resolve(__dirname, '..');
