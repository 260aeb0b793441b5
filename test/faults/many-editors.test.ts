import { expect, it } from 'vitest';
import { digest } from '../../src/storage/digest';
import { startSite } from '../support/site';
import { buildLens, smallSite } from '../support/small-site';
import { dice, PATIENCE, SEED, SOAK } from './scale';

const EDITORS = Array.from({ length: 20 }, (_, n) => `editor-${n}`);
const CHANGES = SOAK ? 10_000 : 200;

/** The plainest tree that could work, to hold Lens's against. */
class Model {
  readonly top = { id: null, children: [] };
  readonly rows = new Map([[null, this.top]]);

  put(row, { parentId = null, beforeId }) {
    row.parent = this.rows.get(parentId);
    const { children } = row.parent;
    children.splice(beforeId ? children.indexOf(this.rows.get(beforeId)) : children.length, 0, row);
    this.rows.set(row.id, row);
  }

  take(id, inItsPlace = []) {
    const row = this.rows.get(id);
    row.parent.children.splice(row.parent.children.indexOf(row), 1, ...inItsPlace);
    for (const child of inItsPlace) child.parent = row.parent;
    return row;
  }

  apply({ name, payload, data }) {
    const [id] = payload.rowIds ?? [payload.rowId];
    if (name === 'addFolder') this.put({ id: data.rowId, title: payload.name, children: [] }, payload);
    if (name === 'addIssues')
      this.put({ id: data.rowIds[0], title: `Summary of ${payload.keys[0]}.`, children: [] }, payload);
    if (name === 'renameFolder') this.rows.get(id).title = payload.name;
    if (name === 'moveRows' && payload.beforeId !== id) this.put(this.take(id), payload);
    if (name === 'removeRows') this.take(id, payload.liftChildren ? this.rows.get(id).children : []);
  }

  flat(row = this.top) {
    return row.children.flatMap((child) => [`${row.id} ${child.id} ${child.title}`, ...this.flat(child)]);
  }
}

function randomChange(roll, rows, serial) {
  const any = () => rows[roll(rows.length)];
  const near = rows.length > 0 && roll(5) > 0 ? any() : undefined;
  const place = !near ? {} : roll(2) ? { parentId: near.id } : { parentId: near.parentId, beforeId: near.id };
  const kind = rows.length < 5 ? 0 : roll(20);
  if (kind < 6) return ['addFolder', { ...place, name: `Folder ${serial}` }];
  if (kind < 7) return ['addIssues', { ...place, keys: [`APP-${1 + roll(8)}`] }];
  if (kind < 9) return ['renameFolder', { rowId: any().id, name: `Renamed ${serial}` }];
  if (kind < 17) return ['moveRows', { ...place, rowIds: [any().id] }];
  return ['removeRows', { rowIds: [any().id], liftChildren: kind < 19 || roll(4) > 0 }];
}

it(
  `keeps every acknowledged change of 20 editors making ${CHANGES} at once, and no other`,
  async () => {
    const users = [...smallSite().users, ...EDITORS.map((id) => ({ id, groups: ['g-staff'] }))];
    const site = await startSite({ site: smallSite({ users }), allowViolations: true });
    const { lensId, call, invoke } = await buildLens(site, 'ann');
    await call('grantAccess', { granteeType: 'everyone', granteeId: null, level: 'edit' });

    const acknowledged = new Map();
    const refusals = new Set();
    let [made, seen] = [0, []];
    const edit = async (as, n) => {
      const roll = dice(SEED + n, CHANGES);
      while (made < CHANGES) {
        const serial = made++;
        // Ten changes a second between them, which is about what Forge's 150 statements a second allow.
        site.host.clock.advance(100);
        // Editors act on a view that is often out of date, as people do.
        if (serial % 10 === 0) seen = (await site.rows(as, lensId).catch(() => ({ rows: seen }))).rows;
        const [name, fields] = randomChange(roll, seen, serial);
        const payload = { ...fields, requestId: `request-${serial}` };
        const { data, code } = await invoke(name, payload, as);
        if (data) acknowledged.set(digest(as, payload.requestId), { name, payload, data });
        else refusals.add(code);
      }
    };
    await Promise.all(EDITORS.map(edit));

    // SQL time goes by this machine's speed, so being throttled for it is a fault to survive, and statements are what is counted.
    expect(site.violations().filter((text) => !text.includes('SQL time'))).toEqual([]);
    expect(site.meters().sqlStatements / CHANGES).toBeLessThan(25);
    await site.clock(60);

    const log = await site.sql('SELECT request_id FROM lens_changes ORDER BY seq');
    expect(log.map(({ request_id }) => request_id).sort()).toEqual([...acknowledged.keys()].sort());
    expect(
      [...refusals].filter(
        (code) => !['NOT_FOUND', 'INVALID', 'CONFLICT', 'LIMIT', 'STORAGE_UNAVAILABLE'].includes(code),
      ),
    ).toEqual([]);
    expect(acknowledged.size).toBeGreaterThan(CHANGES / 2);

    const model = new Model();
    for (const { request_id } of log) model.apply(acknowledged.get(request_id));
    const { rows } = await site.rows('ann', lensId);
    expect(rows.map(({ parentId, id, title }) => `${parentId} ${id} ${title}`)).toEqual(model.flat());
    const stored = await site.sql("SELECT id, parent_id FROM lens_rows WHERE kind <> 'removed'");
    expect(stored.map(({ id, parent_id }) => `${parent_id} ${id}`).sort()).toEqual(
      rows.map(({ parentId, id }) => `${parentId} ${id}`).sort(),
    );
  },
  PATIENCE,
);
