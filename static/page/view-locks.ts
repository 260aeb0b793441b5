import type { ViewConfig } from '../../src/contract/views';
import { isFiltering } from '../../src/core/views/view-filters';
import type { CommandId, Commands } from './commands';

const MOVING: CommandId[] = ['up', 'down', 'indent', 'outdent', 'cut', 'paste', 'pasteInside'];
/** A removal would take hidden rows along, and a new folder would be hidden at once. */
const NEED_ALL_ROWS: CommandId[] = ['remove', 'lift', 'addFolder', 'addFolderInside'];

/** Moves are planned from the rows on screen, so they wait while a view hides or reorders rows. */
export function whyLocked(config: ViewConfig): string | undefined {
  if (isFiltering(config)) return 'Clear the view’s filters to arrange rows';
  return config.sorts.length + config.groups.length > 0
    ? 'Clear the view’s sorting and grouping to move rows'
    : undefined;
}

export function lockedBy(config: ViewConfig, commands: Commands): Commands {
  const whyNot = whyLocked(config);
  if (whyNot === undefined) return commands;
  const locked = { ...commands };
  for (const id of isFiltering(config) ? [...MOVING, ...NEED_ALL_ROWS] : MOVING) {
    if (id in commands) locked[id] = { run: () => undefined, enabled: false, whyNot };
  }
  return locked;
}
