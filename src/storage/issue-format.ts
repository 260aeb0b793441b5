import { BASE_FIELDS, PLANNING_FIELDS } from '../contract/base-fields';
import type { PackedValue } from '../contract/issues';

// An issue's values are stored as cells between tabs, which JSON never holds. `fields` starts with a cell for each
// of PLACED, so that a view reads only as far as it needs. Planning fields whose ids differ by site follow as
// `id=value`, and `extras` holds any other field in that form. Of two cells with one id, the later counts.

export type Values = Record<string, PackedValue | null>;

/** Stored rows depend on this order. */
export const PLACED = [...BASE_FIELDS, ...PLANNING_FIELDS];

/** An issue's extra fields start afresh once they take this much. */
export const EXTRAS_BYTES = 200_000;

export const tagOf = (field: string): string => `\t${field}=`;

function toCell(field: string, value: PackedValue | null): string {
  if (value && typeof value === 'object' && !Array.isArray(value)) {
    const [, kind, id] = /^([\w.-]+):([\w:-]+)$/.exec(value.r) ?? [];
    if (kind === field) return `@${id}`;
    if (kind === 'user') return `~${id}`;
  }
  return JSON.stringify(value);
}

export function fromCell(field: string, cell: string): PackedValue | null {
  if (cell === '') return null;
  if (cell.startsWith('@')) return { r: `${field}:${cell.slice(1)}` };
  return cell.startsWith('~') ? { r: `user:${cell.slice(1)}` } : (JSON.parse(cell) as PackedValue | null);
}

export const taggedCells = (ids: readonly string[], values: Values): string =>
  ids.map((id) => tagOf(id) + toCell(id, values[id] ?? null)).join('');

export function toColumns(values: Values, extraIds: readonly string[]): [fields: string, extras: string] {
  const placed = PLACED.map((id) => ((values[id] ?? null) === null ? '' : toCell(id, values[id] ?? null)));
  const bySite = Object.keys(values).filter((id) => !PLACED.includes(id) && !extraIds.includes(id));
  return [placed.join('\t') + taggedCells(bySite, values), taggedCells(extraIds, values)];
}

function addTagged(values: Values, cells: readonly string[], only?: readonly string[]): Values {
  for (const cell of cells) {
    const id = cell.slice(0, cell.indexOf('='));
    if (!only || only.includes(id)) values[id] = fromCell(id, cell.slice(id.length + 1));
  }
  return values;
}

export const fromExtras = (extras: string | null, only?: readonly string[]): Values =>
  addTagged({}, (extras ?? '').split('\t').slice(1), only);

/** Release 1.0.0 stored one JSON object. */
export const isJsonForm = (fields: string): boolean => fields.startsWith('{');

/** Takes the `fields` column, or its first cells. */
export function fromFields(fields: string): Values {
  if (isJsonForm(fields)) return JSON.parse(fields) as Values;
  const cells = fields.split('\t');
  const values: Values = {};
  for (const [at, id] of PLACED.slice(0, cells.length).entries()) values[id] = fromCell(id, cells[at] ?? '');
  return addTagged(values, cells.slice(PLACED.length));
}
