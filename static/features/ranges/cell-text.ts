import type { CellValue } from '../../../src/core/views/cell-values';
import { toWallClock } from '../../../src/core/issues/wall-clock';
import { timeZone } from '../../ui/dates';
import { writeTyped } from '../../ui/typed-values';

/** A cell as it is copied. A spreadsheet reads ISO dates in any locale, but numbers only in its own. */
export function cellText({ type, value, text }: Pick<CellValue, 'type' | 'value' | 'text'>): string {
  if (type === 'number' && typeof value === 'number') return writeTyped({ type }, value);
  return type === 'datetime' && typeof value === 'string'
    ? toWallClock(value, timeZone()).replace('T', ' ')
    : text;
}
