import type { ViewConfig } from '../contract/views';
import { deleteWhere } from './bulk-writes';
import { selectAll } from './paged-reads';
import { insertMany, select, unlessOlder, write } from './sql';

const SAVED = '';

export interface StoredView {
  id: string;
  name: string;
  config: ViewConfig;
  /** The time of its last change. */
  version: number;
  /** The view with the latest is the default, so that choosing one takes a single statement. */
  defaultAt: number;
}

/** A saved view without its content. */
export type ViewHead = Omit<StoredView, 'config'>;

export interface LensViews {
  /** By name. */
  heads: ViewHead[];
  chosenId?: string;
  /** The content of the chosen view, unless it is not stored. */
  saved?: ViewConfig;
  /** The person's own copy of the chosen view. */
  own?: ViewConfig;
}

interface Row {
  account_id: string;
  id: string;
  name: string;
  config: string | null;
  version: string;
  default_at: string;
}

const toHead = ({ id, name, version, default_at }: Row): ViewHead => ({
  id,
  name,
  version: Number(version),
  defaultAt: Number(default_at),
});

/** Sorted here, as a sort in SQL would hold every content in memory. */
const inSqlOrder = (a: ViewHead, b: ViewHead): number =>
  Buffer.compare(Buffer.from(a.name), Buffer.from(b.name)) || (a.id < b.id ? -1 : 1);

const configOf = (row?: Row): ViewConfig | undefined =>
  row?.config ? (JSON.parse(row.config) as ViewConfig) : undefined;

/**
 * Every view's head, but the content of one only: `viewId`, or else the first of the latest defaults. Each content came
 * in one request of 500 KB at most, so the two fit an answer. While no view is saved, an own copy is of the standard one.
 */
export async function readViews(lensId: string, accountId: string, viewId = ''): Promise<LensViews> {
  const rows = await select<Row>(
    `SELECT v.account_id, v.id, v.name, v.version, v.default_at, IF(v.id = COALESCE((
       SELECT c.id FROM lens_views c WHERE c.lens_id = ? AND c.account_id = ?
       ORDER BY (c.id = ?) DESC, c.default_at DESC, c.name, c.id LIMIT 1), v.id), v.config, NULL) AS config
     FROM lens_views v WHERE v.lens_id = ? AND v.account_id IN (?, ?)`,
    // SQL ignores trailing spaces when it compares.
    ...[lensId, SAVED, viewId.endsWith(' ') ? '' : viewId, lensId, SAVED, accountId],
  );
  const chosen = (owner: string): Row | undefined =>
    rows.find((row) => row.account_id === owner && row.config);
  return {
    heads: rows
      .filter((row) => row.account_id === SAVED)
      .map(toHead)
      .sort(inSqlOrder),
    chosenId: chosen(SAVED)?.id,
    saved: configOf(chosen(SAVED)),
    own: configOf(chosen(accountId)),
  };
}

/** The saved views whole, or with an account that person's own copies. */
export async function readWholeViews(lensId: string, accountId = SAVED): Promise<StoredView[]> {
  const rows = await selectAll<Row & { config: string }>({
    columns: 'id, name, version, default_at',
    rowBytes: 1_700,
    json: ['config'],
    from: 'lens_views',
    where: 'lens_id = ? AND account_id = ?',
    params: [lensId, accountId],
    key: 'id',
    rows: 50,
  });
  return rows
    .map((row) => ({ ...toHead(row), config: JSON.parse(row.config) as ViewConfig }))
    .sort(inSqlOrder);
}

const INSERT = 'INSERT INTO lens_views (lens_id, account_id, id, name, config, version, default_at)';

/** Leaves a view that is there already as it is. */
export const insertViews = (lensId: string, views: readonly StoredView[]): Promise<void> =>
  insertMany(
    INSERT,
    views.map(({ id, name, config, version, defaultAt }) => [
      lensId,
      SAVED,
      id,
      name,
      JSON.stringify(config),
      version,
      defaultAt,
    ]),
    'ON DUPLICATE KEY UPDATE id = id',
  );

/** Does nothing unless the view is still at version `from`. */
export async function replaceView(
  lensId: string,
  { id, name, config, version }: StoredView,
  from: number,
): Promise<void> {
  await write(
    'UPDATE lens_views SET name = ?, config = ?, version = ? WHERE lens_id = ? AND account_id = ? AND id = ? AND version = ?',
    ...[name, JSON.stringify(config), version, lensId, SAVED, id, from],
  );
}

export async function writeDefaultAt(lensId: string, id: string, at: number): Promise<void> {
  await write(
    'UPDATE lens_views SET default_at = GREATEST(default_at, ?) WHERE lens_id = ? AND account_id = ? AND id = ?',
    at,
    lensId,
    SAVED,
    id,
  );
}

/** With everyone's own copies of it. */
export async function deleteView(lensId: string, id: string): Promise<void> {
  await deleteWhere('lens_views', 'lens_id = ? AND id = ?', lensId, id);
}

export async function writeOwnView(
  lensId: string,
  accountId: string,
  id: string,
  config: ViewConfig | null,
): Promise<void> {
  if (config)
    await insertMany(
      INSERT,
      [[lensId, accountId, id, '', JSON.stringify(config), Date.now(), 0]],
      unlessOlder('version', ['config']),
    );
  else
    await write(
      'DELETE FROM lens_views WHERE lens_id = ? AND account_id = ? AND id = ? AND version <= ?',
      lensId,
      accountId,
      id,
      Date.now(),
    );
}
