import type { ViewConfig } from '../contract/views';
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

interface Row {
  account_id: string;
  id: string;
  name: string;
  config: string;
  version: string;
  default_at: string;
}

/** A lens's saved views, and one person's own copies by view id. */
export async function readViews(
  lensId: string,
  accountId: string,
): Promise<{ saved: StoredView[]; own: Map<string, ViewConfig> }> {
  const rows = await select<Row>(
    'SELECT * FROM lens_views WHERE lens_id = ? AND account_id IN (?, ?) ORDER BY name, id',
    lensId,
    SAVED,
    accountId,
  );
  const views = (owner: string): StoredView[] =>
    rows
      .filter((row) => row.account_id === owner)
      .map(({ id, name, config, version, default_at }) => ({
        id,
        name,
        config: JSON.parse(config) as ViewConfig,
        version: Number(version),
        defaultAt: Number(default_at),
      }));
  return { saved: views(SAVED), own: new Map(views(accountId).map(({ id, config }) => [id, config])) };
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
  await write('DELETE FROM lens_views WHERE lens_id = ? AND id = ?', lensId, id);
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
