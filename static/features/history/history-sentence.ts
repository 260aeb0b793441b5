import type { HistoryAction, HistoryEntry } from '../../../src/contract/history';
import { MAX_COUNTED_ROWS } from '../../../src/contract/limits';
import { counted } from '../../ui/counted';

const WORDS: Record<HistoryAction, [verb: string, preposition: string]> = {
  add: ['added', 'to'],
  import: ['imported', 'into'],
  restore: ['restored', 'to'],
  remove: ['removed', 'from'],
  move: ['moved', 'to'],
  rename: ['renamed', 'in'],
  change: ['changed', 'in'],
};

const ONE = { issue: 'an issue', folder: 'a folder', generator: 'a generator' };

function rowsInWords({ count, rows: [first] }: HistoryEntry): string {
  if (count > MAX_COUNTED_ROWS) return `more than ${MAX_COUNTED_ROWS} rows`;
  return count === 1 && first ? ONE[first.kind] : counted(count, 'row');
}

/** What follows the person's name, such as "removed 3 rows from “Later”". */
export function historySentence(entry: HistoryEntry): string {
  const [verb, preposition] = WORDS[entry.action];
  const { parent } = entry;
  const place = parent?.kind === 'issue' ? parent.key : parent?.kind === 'folder' && `“${parent.name}”`;
  return `${verb} ${rowsInWords(entry)}${place ? ` ${preposition} ${place}` : ''}`;
}
