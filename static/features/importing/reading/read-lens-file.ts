import { MAX_LEVELS, MAX_ROWS } from '../../../../src/contract/limits';
import type { LensFile, PortableRow, PortableView } from '../../../../src/contract/transfer';
import { decodeText } from './decode-text';
import { badFile, tooManyRows } from '../table/table';

const NOT_A_LENS =
  'This is not a lens file, or it is damaged. To import a CSV or Excel file, open a lens and choose Import there.';

const fieldsOf = (value: unknown): Record<string, unknown> => (typeof value === 'object' ? { ...value } : {});

function parse(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(bytes).text);
  } catch {
    throw badFile(NOT_A_LENS);
  }
}

/** Checks what the preview needs. The server checks the rest, such as generators and views. */
export function readLensFile(bytes: Uint8Array): LensFile {
  const file = fieldsOf(parse(bytes));
  const { format, version, name, description = '', views = [], rows, plan } = file;
  if (format !== 'lens') throw badFile(NOT_A_LENS);
  if (typeof version === 'number' && version > 1)
    throw badFile(
      `This file is of version ${version}, from a newer Lens. Ask your Jira admin to update the app.`,
    );
  const whole = typeof name === 'string' && typeof description === 'string' && Array.isArray(views);
  if (version !== 1 || !whole || !Array.isArray(rows))
    throw badFile(
      'This lens file is damaged: its version, name, views or rows are missing. Export it again.',
    );
  if (rows.length > MAX_ROWS) throw tooManyRows();
  let deepest = 0;
  for (const [at, row] of rows.entries()) {
    const { depth, key, folder, generator } = fieldsOf(row);
    const texts = [key, folder].filter((text) => text !== undefined);
    const hasContent = generator ? texts.length === 0 : texts.length === 1 && typeof texts[0] === 'string';
    if (!hasContent || typeof depth !== 'number' || !Number.isInteger(depth) || depth < 0 || depth > deepest)
      throw badFile(`Row ${at + 1} of this lens file is damaged. Export it again.`);
    deepest = Math.min(depth + 1, MAX_LEVELS - 1);
  }
  const isPlan = typeof plan === 'object' && !Array.isArray(plan);
  if (plan !== undefined && !(isPlan && Array.isArray(fieldsOf(plan).dependencies ?? [])))
    throw badFile('The plan in this lens file is damaged. Export it again.');
  const lists = { views: views as PortableView[], rows: rows as PortableRow[] };
  return { format, version, name, description, ...lists, ...(plan && { plan }) };
}
