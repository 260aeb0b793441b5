import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Invoke } from '../../src/contract/calls';
import { LensError } from '../../src/contract/errors';
import { newId } from '../../src/contract/ids';
import type { RowChange } from '../../src/core/outline/changes';
import { movable, moveTo, stepMoves } from '../../src/core/outline/moves';
import { placeAt } from '../../src/core/outline/targets';
import { type LensRow, toOutline } from '../../src/core/outline/nodes';
import { OutlineSync } from '../../static/client/outline-sync';
import { textOf } from '../../src/core/outline/titles';
import { startSite, type TestSite } from '../support/site';
import { anyPicks, picked, SEED, textFrom } from '../core/outline/outline-text';

const SITE = {
  users: [{ id: 'dev', name: 'Developer' }],
  projects: [{ id: '100', key: 'APP', name: 'App', browse: ['user:dev'] }],
  issueTypes: [{ name: 'Story', level: 0 }],
  statuses: [{ name: 'Open', category: 'new' as const }],
  issues: [1, 2].map((n) => ({
    id: `${n}`,
    key: `APP-${n}`,
    type: 'Story',
    summary: 'Work',
    status: 'Open',
  })),
};

async function openNew(site: TestSite, through = (invoke: Invoke) => invoke) {
  const { id: lensId } = await site.call('dev', 'createLens', { name: 'Plan' });
  const invoke = through((name, payload) => site.call('dev', name, payload));
  const sync = new OutlineSync(invoke, lensId, async () => undefined);
  await sync.refresh();
  const shape = () =>
    sync.state.rows.map((row) => {
      const { key, title } = textOf(row, sync.state.loaded!.issues);
      return `${row.depth} ${key ?? title}`;
    });
  const stored = async () =>
    (await site.rows('dev', lensId)).rows.map((row) => `${row.depth} ${row.key ?? row.title}`);
  return { lensId, sync, shape, stored };
}

const folder = (name: string, parentId: string | null = null): RowChange => ({
  type: 'addFolder',
  name,
  rowId: `folder-${name}-id`,
  place: { parentId },
});

const anyAction = fc.record({
  kind: fc.constantFrom(
    ...(['folder', 'issues', 'rename', 'drop', 'indent', 'outdent', 'up', 'down', 'remove', 'lift'] as const),
  ),
  side: fc.constantFrom('before', 'after', 'first', 'into' as const),
  picks: anyPicks,
  at: fc.nat(),
  then: fc.constantFrom('hurry', 'wait', 'refresh'),
});

type Action = typeof anyAction extends fc.Arbitrary<infer Value> ? Value : never;

function changeFor(rows: readonly LensRow[], { kind, side, picks, at }: Action): RowChange | undefined {
  const { nodes } = toOutline(rows);
  const node = nodes[at % nodes.length];
  const place = node ? placeAt({ side, node }) : {};
  const selected = picked(nodes, picks.slice(0, 3)).filter(({ row }) => !row.placeholder);
  const moving = movable(selected);
  if (kind === 'folder') return place && { type: 'addFolder', place, rowId: newId(), name: `f${at}` };
  if (kind === 'issues')
    return (
      place && {
        type: 'addIssues',
        place,
        issues: ['APP-2', 'APP-1'].map((key) => ({ rowId: newId(), key })),
      }
    );
  if (!node || moving.length === 0) return undefined;
  if (kind === 'rename')
    return node.row.kind === 'folder' ? { type: 'rename', rowId: node.id, name: `n${at}` } : undefined;
  if (kind === 'remove') return { type: 'remove', rowIds: [moving[0]!.id], liftChildren: false };
  if (kind === 'lift') return { type: 'remove', rowIds: selected.map(({ id }) => id), liftChildren: true };
  const moves = kind === 'drop' ? [moveTo(moving, { side, node }) ?? []].flat() : stepMoves(moving, kind);
  return moves.length > 0 ? { type: 'move', moves } : undefined;
}

it('shows at once what the resolvers then store, and never anything else in between', async () => {
  const site = await startSite({ site: SITE });
  await fc.assert(
    fc.asyncProperty(fc.array(anyAction, { minLength: 14, maxLength: 14 }), async (actions) => {
      await site.clock(60);
      const { sync, shape, stored } = await openNew(site);
      const sent = [folder('a'), folder('b', 'folder-a-id'), folder('c', 'folder-a-id'), folder('d')].map(
        sync.change,
      );
      let promised = shape();
      const flickers: string[][] = [];
      let acting = false;
      sync.subscribe(() => acting || shape().join() === promised.join() || flickers.push(shape()));

      for (const action of actions) {
        const change = changeFor(sync.state.rows, action);
        acting = true;
        if (change) sent.push(sync.change(change));
        acting = false;
        promised = shape();
        if (action.then === 'wait') await sent.at(-1);
        if (action.then === 'refresh') await sync.refresh();
      }
      await Promise.all(sent);
      await sync.refresh();
      expect(flickers).toEqual([]);
      expect(await stored()).toEqual(promised);
      expect(sync.state.rows).toBe(sync.state.loaded?.rows);
    }),
    { ...SEED, numRuns: 6, endOnFailure: true },
  );
});

it('shows an undo and a redo at once, unless someone else has changed the lens meanwhile', async () => {
  const site = await startSite({ site: SITE });
  const { lensId, sync, shape, stored } = await openNew(site);
  const shapes = [shape()];
  for (const change of [
    folder('a'),
    { type: 'addIssues', place: {}, issues: [{ rowId: newId(), key: 'APP-1' }] },
    { type: 'move', moves: [{ rowIds: ['folder-a-id'], parentId: null }] },
    { type: 'rename', rowId: 'folder-a-id', name: 'b' },
    { type: 'remove', rowIds: ['folder-a-id'], liftChildren: false },
  ]) {
    await sync.change(change);
    await sync.refresh();
    shapes.push(shape());
  }
  const ids = () => sync.state.rows.map(({ id }) => id);
  const step = async (type) => {
    const saved = sync.change({ type });
    const atOnce = ids();
    await saved;
    await sync.refresh();
    expect(atOnce).toEqual(ids());
    return stored();
  };
  for (const expected of shapes.slice(0, -1).reverse()) expect(await step('undo')).toEqual(expected);
  for (const expected of shapes.slice(1)) expect(await step('redo')).toEqual(expected);

  await sync.change(folder('mine'));
  await site.call('dev', 'addFolder', { lensId, name: 'from another tab' });
  await sync.refresh();
  const undone = sync.change({ type: 'undo' });
  expect(shape()).toEqual(['0 APP-1', '0 mine', '0 from another tab']);
  await undone;
  await sync.refresh();
  expect(shape()).toEqual(['0 APP-1', '0 mine']);
});

it('sends a change again when its answer is lost, and it is applied once', async () => {
  const site = await startSite({ site: SITE });
  let losses = 2;
  const { sync, shape, stored } = await openNew(site, (invoke) => async (name, payload) => {
    const answer = await invoke(name, payload);
    if (name === 'addIssues' && losses-- > 0) throw new LensError('DISCONNECTED', 'No answer.');
    return answer;
  });
  const retrying = new Set<boolean>();
  sync.subscribe(() => retrying.add(sync.state.retrying));

  const issues = ['APP-9', 'APP-1'].map((key) => ({ rowId: newId(), key }));
  const { rowIds, skipped } = await sync.change({ type: 'addIssues', place: {}, issues });
  expect(skipped?.map(({ key }) => key)).toEqual(['APP-9']);
  expect(sync.state.rows.map(({ id }) => id)).toEqual(rowIds);
  expect([shape(), await stored()]).toEqual([['0 APP-1'], ['0 APP-1']]);
  expect([retrying.has(true), sync.state.retrying]).toEqual([true, false]);
  await sync.refresh();
});

it('rolls back only the refused change, and lets no undo behind it take back another', async () => {
  const site = await startSite({ site: SITE });
  const { lensId, sync, stored } = await openNew(site);
  await Promise.all([folder('a'), folder('b')].map(sync.change));
  await sync.refresh();
  await site.call('dev', 'removeRows', { lensId, rowIds: ['folder-a-id'] });

  const sent = [sync.change(folder('x', 'folder-a-id'))];
  expect(textFrom(sync.state.rows)).toBe('a{x} b');
  const outcomes = Promise.allSettled([...sent, sync.change({ type: 'undo' }), sync.change(folder('c'))]);
  expect((await outcomes).map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled']);
  expect(textFrom(sync.state.rows)).toBe('a b c');
  await sync.refresh();
  expect([textFrom(sync.state.rows), await stored()]).toEqual(['b c', ['0 b', '0 c']]);
});
