import { expect, it } from 'vitest';
import { MAX_ROWS, MAX_ROWS_PER_IMPORT_PART } from '../../src/contract/limits';
import { startLens } from '../support/small-site';
import { SOAK } from './scale';

it.runIf(SOAK)(
  'lists and restores the removal of a whole lens of the largest size, but not past the row limit',
  async () => {
    const { site, row, call, invoke } = await startLens('A');
    const partIds = [];
    for (let left = MAX_ROWS - 1; left > 0; left -= MAX_ROWS_PER_IMPORT_PART) {
      const rows = Array(Math.min(left, MAX_ROWS_PER_IMPORT_PART)).fill({ depth: 0, folder: 'x' });
      partIds.push((await call('stageImport', { rows })).partId);
    }
    await call('importRows', { parentId: row.A, partIds });
    await site.clock(60);
    await call('removeRows', { rowIds: [row.A] });
    const [removal] = (await call('listHistory', { onlyRemovals: true })).entries;
    expect(removal).toMatchObject({ count: 101, rows: [{ name: 'A' }], restorable: true });
    await site.clock(60);
    await call('addFolder', { name: 'One too many' });
    expect(await invoke('restoreRemoval', { entryId: removal.id })).toMatchObject({ code: 'LIMIT' });
    await call('undo');
    await site.clock(60);
    await call('restoreRemoval', { entryId: removal.id });
    expect(await invoke('addFolder', { name: 'Full again' })).toMatchObject({ code: 'LIMIT' });
  },
  300_000,
);
