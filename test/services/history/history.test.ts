import { describe, expect, it } from 'vitest';
import { jql } from '../../support/generators';
import { startLens } from '../../support/small-site';

const nameOf = (row) => row.key ?? row.name ?? row.query ?? row.type;
const line = ({ actor, action, count, rows, parent }) =>
  `${actor.accountId} ${action} ${count}: ${rows.map(nameOf)}${parent ? ` in ${nameOf(parent)}` : ''}`;

/** `bob` edits, `cat` has control, and neither sees OPS. */
async function shared(shape = '') {
  const lens = await startLens(shape);
  const { site, lensId, call } = lens;
  await call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'edit' });
  await call('grantAccess', { granteeType: 'user', granteeId: 'cat', level: 'control' });
  const lastRemoval = async (as = 'ann') =>
    (await call('listHistory', { onlyRemovals: true }, as)).entries[0];
  return {
    ...lens,
    lastRemoval,
    lines: async (as = 'ann') => (await call('listHistory', {}, as)).entries.map(line),
    remove: async (name, more = {}) => {
      await call('removeRows', { rowIds: [lens.row[name]], ...more }, 'bob');
      return (await lastRemoval()).id;
    },
    change: async (patch) => (site.change(patch), await site.settle()),
    /** Appends entries of `bob`'s that change no row, far faster than resolvers could. */
    flood: async (count, label) => {
      const [{ seq }] = await site.sql('SELECT MAX(seq) AS seq FROM lens_changes');
      const values = Array.from({ length: count }, (_, at) => Number(seq) + at + 1).map(
        (n) => `('${lensId}', ${n}, 'flood-${n}', 'bob', 'do', '${label}', '[]', ${site.now()})`,
      );
      await site.sql(
        `INSERT INTO lens_changes (lens_id, seq, request_id, account_id, kind, label, body, created_at) VALUES ${values}`,
      );
      await site.sql(`UPDATE lenses SET applied_seq = ${Number(seq) + count}`);
    },
  };
}

describe('the history', () => {
  it('says who changed what, less what is hidden from the reader, also after a policy block', async () => {
    const { row, call, lines, remove, change } = await shared('A{OPS-1{Secret},APP-1},B');
    await call('renameFolder', { rowId: row.B, name: 'C' });
    await call('moveRows', { rowIds: [row.A], parentId: row.B });
    await remove('A');
    const open = (removed) => [
      `bob remove ${removed}: A in C`,
      'ann move 1: A in C',
      'ann rename 1: C',
      'ann add 1: B',
    ];
    expect((await lines()).slice(0, 4)).toEqual(open(4));
    expect(await lines()).toContain('ann add 1: Secret');
    const pruned = [...open(2), 'ann add 1: APP-1', 'ann add 1: A'];
    expect(await lines('cat')).toEqual(pruned);
    await change({ blockedProjects: ['OPS'] });
    expect(await lines()).toEqual(pruned);
  });

  it.each(['this release', 'release 1.0.0'])(
    'judges a row by where it stood then and stands now, in a log of %s',
    async (release) => {
      const { site, row, call, lines, remove, shape } = await shared('OPS-1{Secret{Gone}},Later,A{B{APP-1}}');
      await call('removeRows', { rowIds: [row.Gone] });
      const goneId = (await call('listHistory')).entries[0].id;
      await call('renameFolder', { rowId: row.Secret, name: 'Open' });
      await call('moveRows', { rowIds: [row.Secret] });
      await call('moveRows', { rowIds: [row.Later], parentId: row['OPS-1'] });
      const entryId = await remove('B');
      for (const { seq, body } of release === 'this release'
        ? []
        : await site.sql('SELECT seq, body FROM lens_changes')) {
        const old = JSON.stringify(JSON.parse(body).map(({ id, before, after }) => ({ id, before, after })));
        await site.sql(`UPDATE lens_changes SET body = '${old}' WHERE seq = ${seq}`);
      }
      expect(await lines('cat')).toEqual([
        'bob remove 2: B in A',
        'ann add 1: APP-1',
        'ann add 1: B in A',
        'ann add 1: A',
      ]);
      const refusal = await call('restoreRemoval', { entryId: goneId }, 'cat').catch((error) => error);
      expect(refusal).toMatchObject({ code: 'NOT_FOUND' });
      await expect(call('restoreRemoval', { entryId: 'none' }, 'cat')).rejects.toEqual(refusal);
      await call('restoreRemoval', { entryId }, 'cat');
      expect(await shape()).toBe('OPS-1{Later},A{B{APP-1}},Open');
    },
  );

  it('gives a query only to those who may read it', async () => {
    const { call, lines } = await shared();
    await call('addGenerator', { config: jql('key = OPS-1') });
    expect([await lines(), await lines('cat')]).toEqual([['ann add 1: key = OPS-1'], ['ann add 1: jql']]);
  });

  it('comes in full pages, however many hidden entries lie between', async () => {
    const { row, call } = await shared('OPS-1');
    for (let n = 0; n < 30; n++) {
      await call('addFolder', { name: `F${n}` });
      for (const name of ['x', 'y']) await call('addFolder', { name, parentId: row['OPS-1'] });
    }
    const first = await call('listHistory', {}, 'cat');
    const second = await call('listHistory', { before: first.next }, 'cat');
    expect([first.entries.length, second.next]).toEqual([25, null]);
    expect(second.entries.map(({ rows }) => rows[0].name)).toEqual(['F4', 'F3', 'F2', 'F1', 'F0']);
  });

  it('keeps a removal for 30 days, whatever follows it', async () => {
    const { site, call, remove, flood, shape, lastRemoval } = await shared('A{OPS-1}');
    const entryId = await remove('A');
    await flood(3_000, 'rename');
    await site.clock(3 * 3_600);
    expect(await site.sql('SELECT seq FROM lens_changes')).toHaveLength(2_001);
    await call('restoreRemoval', { entryId });
    expect(await shape()).toBe('A{OPS-1}');
    await site.clock(31 * 86_400);
    expect(await lastRemoval()).toBeUndefined();
  });

  it('refuses one person’s removals past their quota, rather than drop any', async () => {
    const { row, call, invoke, flood, shape } = await shared('A');
    await flood(7_000, 'remove');
    expect(await invoke('removeRows', { rowIds: [row.A] }, 'bob')).toMatchObject({ code: 'LIMIT' });
    await call('removeRows', { rowIds: [row.A] });
    expect(await shape()).toBe('');
  });
});

describe('restoring a removal', () => {
  it('finds the rows that show behind many that do not, in an entry too large for one statement', async () => {
    const { row, call, remove, lastRemoval, site, lensId } = await shared('A{OPS-1,B}');
    const { partId } = await call('stageImport', { rows: Array(900).fill({ depth: 0, folder: 'x' }) });
    await call('importRows', { parentId: row['OPS-1'], partIds: [partId] });
    const entryId = await remove('A');
    expect([(await lastRemoval('cat')).count, (await lastRemoval()).count]).toEqual([2, 101]);
    await call('restoreRemoval', { entryId }, 'cat');
    expect((await site.rows('ann', lensId)).rows).toHaveLength(903);
  });

  it('brings back hidden rows too, once, and can be undone', async () => {
    const { call, invoke, remove, shape, lastRemoval } = await shared('B,A{OPS-1{Secret}},C');
    const entryId = await remove('A');
    for (let tries = 0; tries < 2; tries++)
      await call('restoreRemoval', { entryId, requestId: 'request-1' }, 'cat');
    expect([await shape(), (await lastRemoval()).restorable]).toEqual(['B,A{OPS-1{Secret}},C', false]);
    expect(await invoke('restoreRemoval', { entryId })).toMatchObject({ code: 'CONFLICT' });
    expect(await call('undo', {}, 'cat')).toEqual({ history: { undo: null, redo: 'restore' } });
    expect([await shape(), (await lastRemoval()).restorable]).toEqual(['B,C', true]);
  });

  it('goes to the nearest row above that is left, and leaves out deleted issues', async () => {
    const { call, remove, shape, change } = await shared('A{B{APP-1{C{APP-2{D}}}}}');
    const entryId = await remove('C');
    await change({ deleteIssues: ['APP-1', 'APP-2'] });
    await remove('B');
    await call('restoreRemoval', { entryId });
    expect(await shape()).toBe('A{C{D}}');
  });

  it('puts lifted children back, unless they have been moved since', async () => {
    const { row, call, remove, shape } = await shared('A{APP-1,OPS-1,APP-2},B');
    const entryId = await remove('A', { liftChildren: true });
    await call('moveRows', { rowIds: [row['APP-2']], parentId: row.B });
    await call('restoreRemoval', { entryId }, 'cat');
    expect(await shape()).toBe('A{APP-1,OPS-1},B{APP-2}');
  });

  it('is not kept from a row by a new folder that has taken its id', async () => {
    const { row, call, remove, shape } = await shared('A{APP-1{B}}');
    const entryId = await remove('A');
    await call('addFolder', { name: 'X', rowId: row['APP-1'] }, 'bob');
    await call('restoreRemoval', { entryId });
    expect((await shape()).split(',').sort()).toEqual(['A{APP-1{B}}', 'X']);
  });
});
