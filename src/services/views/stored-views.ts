import { LensError } from '../../contract/errors';
import { MAX_VIEW_BYTES } from '../../contract/limits';
import type { ViewConfig } from '../../contract/views';
import { jsonBytes } from '../../core/batching/bytes';
import { STANDARD_VIEW } from '../../core/views/view-fields';
import * as store from '../../storage/views';
import type { Access } from '../access/permission-service';
import { chargeViews } from '../quotas/charges';
import { forStorage, mentionsIssues } from './view-mentions';

/** A lens has this view without storing it, until someone changes it or adds another. */
export const STANDARD: store.StoredView = {
  id: 'standard',
  name: 'Standard',
  config: STANDARD_VIEW,
  version: 0,
  defaultAt: 1,
};

interface Views {
  heads: store.ViewHead[];
  fallback: store.ViewHead;
  /** The one asked for, or else the default. */
  view: store.StoredView;
  own?: ViewConfig;
  stored: boolean;
}

/** The heads come by name, which settles a tie. */
export const defaultAmong = (heads: readonly store.ViewHead[]): store.ViewHead =>
  heads.toSorted((a, b) => b.defaultAt - a.defaultAt)[0] ?? STANDARD;

export async function readViews({ lens, accountId }: Access, viewId?: string): Promise<Views> {
  const { heads, chosenId, saved, own } = await store.readViews(lens.id, accountId, viewId);
  const head = heads.find(({ id }) => id === chosenId);
  if (!head || !saved) return { heads: [STANDARD], fallback: STANDARD, view: STANDARD, own, stored: false };
  return { heads, fallback: defaultAmong(heads), view: { ...head, config: saved }, own, stored: true };
}

export async function requireView(access: Access, viewId: string): Promise<Views> {
  const views = await readViews(access, viewId);
  if (views.view.id === viewId) return views;
  throw new LensError('NOT_FOUND', 'That view is not in this lens. Someone may have deleted it.');
}

async function withIssuesById(access: Access, config: ViewConfig): Promise<ViewConfig> {
  if (!mentionsIssues(config)) return config;
  const { lens, accountId } = access;
  const held = [
    ...(await store.readWholeViews(lens.id)),
    ...(await store.readWholeViews(lens.id, accountId)),
  ];
  return (await forStorage(accountId, [config], { access, configs: held.map((view) => view.config) }))(
    config,
  );
}

/** A view as it is stored, charged to its sender. One that is past a limit already may stay so while it does not grow. */
export async function storable(access: Access, sent: ViewConfig, replaced?: ViewConfig): Promise<ViewConfig> {
  const config = await withIssuesById(access, sent);
  const [bytes, before] = [jsonBytes(config), replaced ? jsonBytes(replaced) : 0];
  if (bytes > Math.max(MAX_VIEW_BYTES, before)) {
    throw new LensError(
      'LIMIT',
      `A view can take at most ${MAX_VIEW_BYTES / 1_000} KB, and this one takes ${Math.ceil(bytes / 1_000)}. Take some values out of its filters or colour rules.`,
    );
  }
  await chargeViews(access.accountId, access.lens.id, bytes - before);
  return config;
}
