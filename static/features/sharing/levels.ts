import type { Level } from '../../../src/contract/lenses';

/** Lowest first. */
export const LEVELS: Level[] = ['view', 'edit', 'control'];

export const LEVEL_NAMES: Record<Level, string> = {
  view: 'View only',
  edit: 'Can edit',
  control: 'Full control',
};

export const LEVEL_MEANINGS: Record<Level, string> = {
  view: 'Open, export and duplicate the lens',
  edit: 'Also rename it and change its rows',
  control: 'Also share it and delete it',
};

/** As in "Ann has view access". */
export const LEVEL_PHRASES: Record<Level, string> = {
  view: 'view access',
  edit: 'edit access',
  control: 'full control',
};
