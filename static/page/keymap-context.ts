import { createContext } from 'react';
import type { Keymap } from './commands';

/** Every feature's shortcuts and commands, for the few that list them all. */
export const KeymapContext = createContext<Keymap>({ shortcuts: {}, commands: {} });
