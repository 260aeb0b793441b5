import { badFile } from '../table/table';
import type { FileRow } from '../tree/file-tree';
import { fileReader } from './file-reader';

const MOST_PROBLEMS_NAMED = 10;

/** The tree of a file that needs no word from a person. Any other is refused, with the doubt or the lines at fault. */
export function parseFile(bytes: Uint8Array): Omit<FileRow, 'line'>[] {
  const { tree, doubts, refusal } = fileReader(bytes)({});
  if (refusal) throw badFile(refusal);
  if (doubts.length > 0)
    throw badFile(
      `${doubts.map(({ question }) => question).join(' ')} Choose in the preview of Import rows.`,
    );
  const { rows, problems } = tree;
  const named = problems.slice(0, MOST_PROBLEMS_NAMED).map(({ line, reason }) => `Line ${line}: ${reason}`);
  if (problems.length > named.length) named.push(`And ${problems.length - named.length} more.`);
  if (problems.length > 0) throw badFile(named.join(' '));
  return rows.map(({ depth, key, title }) => ({ depth, key, title }));
}
