import type { Payload } from '../../contract/calls';
import { LensError } from '../../contract/errors';
import { newId } from '../../contract/ids';
import { MAX_VIEWS } from '../../contract/limits';
import type { PortableView } from '../../contract/transfer';
import type { OpenedView, ViewConfig, ViewSummary } from '../../contract/views';
import { jsonBytes } from '../../core/batching/bytes';
import { digest } from '../../storage/digest';
import * as store from '../../storage/views';
import type { Access } from '../access/permission-service';
import { announceChange } from '../live/live-updates';
import { chargeViews } from '../quotas/charges';
import { defaultAmong, readViews, requireView, STANDARD, storable } from './stored-views';
import { forReader, forStorage } from './view-mentions';

/** A view that is gone gives way to the default, so that an old link still opens the lens. */
export async function openView(
  access: Access,
  viewId?: string,
): Promise<{ views: ViewSummary[]; view: OpenedView }> {
  const { heads, fallback, view, own } = await readViews(access, viewId);
  const summary = ({ id, name }: store.ViewHead): ViewSummary => ({
    id,
    name,
    isDefault: id === fallback.id,
  });
  const { shown } = await forReader(access, own ? [view.config, own] : [view.config]);
  return {
    views: heads.map(summary),
    view: {
      ...summary(view),
      version: view.version,
      saved: shown(view.config),
      own: own ? shown(own) : null,
    },
  };
}

export async function portableViews(access: Access): Promise<PortableView[]> {
  const saved = await store.readWholeViews(access.lens.id);
  const all = saved.length > 0 ? saved : [STANDARD];
  const { shown, failure } = await forReader(
    access,
    all.map(({ config }) => config),
  );
  if (failure) throw failure;
  const fallback = defaultAmong(all);
  return all.map(({ id, name, config }) => ({ name, config: shown(config), isDefault: id === fallback.id }));
}

/** For a lens that is being made. The ids follow from the order, so a retry adds nothing twice. */
export async function adoptViews(
  accountId: string,
  lensId: string,
  views: readonly PortableView[],
): Promise<void> {
  if (views.length === 0) return;
  const stored = await forStorage(
    accountId,
    views.map(({ config }) => config),
  );
  await chargeViews(accountId, lensId, jsonBytes(views));
  await store.insertViews(
    lensId,
    views.map(({ name, config, isDefault }, at) => ({
      id: digest(lensId, at),
      name,
      config: stored(config),
      version: 0,
      defaultAt: Number(isDefault),
    })),
  );
}

export async function createView(
  access: Access,
  { name, config, requestId }: Payload<'createView'>,
): Promise<string> {
  const { heads, stored } = await readViews(access);
  const id = requestId ? digest(access.accountId, requestId) : newId();
  if (heads.some((view) => view.id === id)) return id;
  if (heads.length >= MAX_VIEWS)
    throw new LensError('LIMIT', `A lens can have at most ${MAX_VIEWS} views. Delete one first.`);
  await store.insertViews(access.lens.id, [
    ...(stored ? [] : [STANDARD]),
    { id, name, config: await storable(access, config), version: Date.now(), defaultAt: 0 },
  ]);
  await announceChange(access.lens.id);
  return id;
}

async function dropOwnCopy({ lens, accountId }: Access, viewId: string, own?: ViewConfig): Promise<void> {
  await store.writeOwnView(lens.id, accountId, viewId, null);
  if (own) await chargeViews(accountId, lens.id, -jsonBytes(own));
}

export async function updateView(
  access: Access,
  { viewId, version, name, config }: Payload<'updateView'>,
): Promise<void> {
  const { lens } = access;
  const { view: old, own, stored } = await requireView(access, viewId);
  const next = {
    ...old,
    name: name ?? old.name,
    config: config ? await storable(access, config, old.config) : old.config,
    version: Math.max(Date.now(), version + 1),
  };
  if (!stored) await store.insertViews(lens.id, [STANDARD]);
  await store.replaceView(lens.id, next, version);
  // Judged by content, so that a retry of a save that landed is no conflict.
  const { view: now } = await requireView(access, viewId);
  if (digest(now.name, now.config) !== digest(next.name, next.config)) {
    throw new LensError(
      'CONFLICT',
      'Someone else has just changed this view. Look at their version, then save again.',
    );
  }
  if (config) await dropOwnCopy(access, viewId, own);
  await announceChange(lens.id);
}

export async function setDefaultView(access: Access, viewId: string): Promise<void> {
  const { fallback } = await requireView(access, viewId);
  await store.writeDefaultAt(access.lens.id, viewId, Math.max(Date.now(), fallback.defaultAt + 1));
  await announceChange(access.lens.id);
}

export async function deleteView(access: Access, viewId: string): Promise<void> {
  const { fallback, view } = await requireView(access, viewId);
  if (viewId === fallback.id) {
    throw new LensError(
      'INVALID',
      'The default view cannot be deleted. Make another view the default first.',
    );
  }
  await store.deleteView(access.lens.id, viewId);
  await chargeViews(access.accountId, access.lens.id, -jsonBytes(view.config));
  await announceChange(access.lens.id);
}

export async function saveOwnView(access: Access, { viewId, config }: Payload<'saveOwnView'>): Promise<void> {
  const { own } = await requireView(access, viewId);
  if (!config) return dropOwnCopy(access, viewId, own);
  await store.writeOwnView(access.lens.id, access.accountId, viewId, await storable(access, config, own));
}
