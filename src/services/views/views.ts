import type { Payload } from '../../contract/calls';
import { LensError } from '../../contract/errors';
import { newId } from '../../contract/ids';
import { MAX_VIEWS } from '../../contract/limits';
import type { PortableView } from '../../contract/transfer';
import type { OpenedView, ViewConfig, ViewSummary } from '../../contract/views';
import { STANDARD_VIEW } from '../../core/views/view-fields';
import { digest } from '../../storage/digest';
import * as store from '../../storage/views';
import type { Access } from '../access/permission-service';
import { announceChange } from '../live/live-updates';
import { forReader, forStorage } from './view-mentions';

/** A lens has this view without storing it, until someone changes it or adds another. */
const STANDARD: store.StoredView = {
  id: 'standard',
  name: 'Standard',
  config: STANDARD_VIEW,
  version: 0,
  defaultAt: 1,
};

interface Views {
  all: store.StoredView[];
  fallback: store.StoredView;
  own: Map<string, ViewConfig>;
  stored: boolean;
}

async function readAll({ lens, accountId }: Access): Promise<Views> {
  const { saved, own } = await store.readViews(lens.id, accountId);
  const all = saved.length > 0 ? saved : [STANDARD];
  return {
    all,
    own,
    stored: saved.length > 0,
    fallback: all.reduce((best, view) => (view.defaultAt > best.defaultAt ? view : best)),
  };
}

function requireView({ all }: Views, viewId: string): store.StoredView {
  const view = all.find(({ id }) => id === viewId);
  if (!view) throw new LensError('NOT_FOUND', 'That view is not in this lens. Someone may have deleted it.');
  return view;
}

async function storable(access: Access, { all, own }: Views, config: ViewConfig): Promise<ViewConfig> {
  const configs = [...all.map((view) => view.config), ...own.values()];
  return (await forStorage(access.accountId, [config], { access, configs }))(config);
}

/** A view that is gone gives way to the default, so that an old link still opens the lens. */
export async function openView(
  access: Access,
  viewId?: string,
): Promise<{ views: ViewSummary[]; view: OpenedView }> {
  const { all, fallback, own } = await readAll(access);
  const summary = ({ id, name }: store.StoredView): ViewSummary => ({
    id,
    name,
    isDefault: id === fallback.id,
  });
  const view = all.find(({ id }) => id === viewId) ?? fallback;
  const copy = own.get(view.id);
  const { shown } = await forReader(access, copy ? [view.config, copy] : [view.config]);
  return {
    views: all.map(summary),
    view: {
      ...summary(view),
      version: view.version,
      saved: shown(view.config),
      own: copy ? shown(copy) : null,
    },
  };
}

export async function portableViews(access: Access): Promise<PortableView[]> {
  const { all, fallback } = await readAll(access);
  const { shown, failure } = await forReader(
    access,
    all.map(({ config }) => config),
  );
  if (failure) throw failure;
  return all.map(({ id, name, config }) => ({ name, config: shown(config), isDefault: id === fallback.id }));
}

/** For a lens that is being made. The ids follow from the order, so a retry adds nothing twice. */
export async function adoptViews(
  accountId: string,
  lensId: string,
  views: readonly PortableView[],
): Promise<void> {
  const stored = await forStorage(
    accountId,
    views.map(({ config }) => config),
  );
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
  const views = await readAll(access);
  const { all, stored } = views;
  const id = requestId ? digest(access.accountId, requestId) : newId();
  if (all.some((view) => view.id === id)) return id;
  if (all.length >= MAX_VIEWS)
    throw new LensError('LIMIT', `A lens can have at most ${MAX_VIEWS} views. Delete one first.`);
  await store.insertViews(access.lens.id, [
    ...(stored ? [] : [STANDARD]),
    { id, name, config: await storable(access, views, config), version: Date.now(), defaultAt: 0 },
  ]);
  await announceChange(access.lens.id);
  return id;
}

export async function updateView(
  access: Access,
  { viewId, version, name, config }: Payload<'updateView'>,
): Promise<void> {
  const { lens, accountId } = access;
  const views = await readAll(access);
  const old = requireView(views, viewId);
  const next = {
    ...old,
    name: name ?? old.name,
    config: config ? await storable(access, views, config) : old.config,
    version: Math.max(Date.now(), version + 1),
  };
  if (!views.stored) await store.insertViews(lens.id, [STANDARD]);
  await store.replaceView(lens.id, next, version);
  // Judged by content, so that a retry of a save that landed is no conflict.
  const now = requireView(await readAll(access), viewId);
  if (digest(now.name, now.config) !== digest(next.name, next.config)) {
    throw new LensError(
      'CONFLICT',
      'Someone else has just changed this view. Look at their version, then save again.',
    );
  }
  if (config) await store.writeOwnView(lens.id, accountId, viewId, null);
  await announceChange(lens.id);
}

export async function setDefaultView(access: Access, viewId: string): Promise<void> {
  const views = await readAll(access);
  await store.writeDefaultAt(
    access.lens.id,
    requireView(views, viewId).id,
    Math.max(Date.now(), views.fallback.defaultAt + 1),
  );
  await announceChange(access.lens.id);
}

export async function deleteView(access: Access, viewId: string): Promise<void> {
  const views = await readAll(access);
  if (requireView(views, viewId) === views.fallback) {
    throw new LensError(
      'INVALID',
      'The default view cannot be deleted. Make another view the default first.',
    );
  }
  await store.deleteView(access.lens.id, viewId);
  await announceChange(access.lens.id);
}

export async function saveOwnView(access: Access, { viewId, config }: Payload<'saveOwnView'>): Promise<void> {
  const views = await readAll(access);
  const { id } = requireView(views, viewId);
  await store.writeOwnView(
    access.lens.id,
    access.accountId,
    id,
    config && (await storable(access, views, config)),
  );
}
