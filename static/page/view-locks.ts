import type { ViewConfig } from '../../src/contract/views';
import { isFiltering } from '../../src/core/views/view-filters';
import type { Commands } from './commands';

/** A removal would take hidden rows along, and a new folder would be hidden at once. */
export const whyRowsLocked = (config: ViewConfig): string | undefined =>
  isFiltering(config) ? 'Clear the view’s filters to add or remove rows' : undefined;

/** The commands as they are, or all disabled if there is a reason. */
export function locked(whyNot: string | undefined, commands: Commands): Commands {
  if (whyNot === undefined) return commands;
  return Object.fromEntries(
    Object.entries(commands).map(([id, command]) => [
      id,
      { run: () => undefined, enabled: false, whyNot, inMenu: command?.inMenu },
    ]),
  );
}
