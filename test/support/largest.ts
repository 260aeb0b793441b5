import { MAX_COLUMNS, MAX_FILTERS, MAX_RULES } from '../../src/contract/limits';
import { STANDARD_VIEW } from '../../src/core/views/view-fields';

export const emoji = (length: number) => '😀'.repeat(length);

/** A view at every limit of its parts. With `letter` of one byte, it takes about 380 KB. */
export function largestView(letter = 'x') {
  const condition = () => ({
    field: 'summary',
    test: 'is-not',
    values: Array.from({ length: 50 }, (_, at) => String(at).padEnd(300, letter)),
  });
  const column = (_, at) => ({ kind: 'field', id: String(at).padEnd(512, 'c'), field: 'status' });
  return {
    ...STANDARD_VIEW,
    columns: [STANDARD_VIEW.columns[0], ...Array.from({ length: MAX_COLUMNS - 1 }, column)],
    filters: Array.from({ length: MAX_FILTERS }, condition),
    rules: Array.from({ length: MAX_RULES }, () => ({ when: condition(), applyTo: 'row', colour: 'red' })),
  };
}

/** Copies of a lens's own row and grants, as release 1.0.0 would have let a person make any number of. */
export async function cloneLens(site, lensId: string, copies: number) {
  const numbers = `(${Array.from({ length: copies }, (_, n) => `SELECT ${n} AS n`).join(' UNION ALL ')}) copies`;
  const id = `CONCAT(LEFT('${lensId}', 12), '-', n)`;
  const same = 'name, description, owner_id, secret, state, state_at, name_at, description_at, created_at';
  await site.sql(
    `INSERT INTO lenses (id, ${same}) SELECT ${id}, ${same} FROM lenses, ${numbers} WHERE id = '${lensId}'`,
  );
  const grant = 'grantee_type, grantee_id, level, granted_at';
  await site.sql(
    `INSERT INTO lens_permissions (lens_id, ${grant}) SELECT ${id}, ${grant} FROM lens_permissions, ${numbers}
     WHERE lens_id = '${lensId}'`,
  );
}

/** Every part of `listLenses` or `listTrash`. */
export async function wholeList(site, as: string, name = 'listLenses') {
  const parts = [await site.call(as, name)];
  while (parts.at(-1).next) parts.push(await site.call(as, name, { after: parts.at(-1).next }));
  return parts.map(({ lenses }) => lenses);
}
