import { dismissedKey } from './announcements';
import { deleteDecisions } from './browse-decisions';
import { deleteWhere, updateWhere } from './bulk-writes';
import { deleteValues } from './kvs';
import { groupsKey, recheckKey } from './recent-answers';
import { CLOSED_AT, personKey, writeRefs } from './refs';
import { select } from './sql';

const ACCOUNTS_PER_READ = 5_000;

/** Everywhere that an account id is stored in SQL, with when Lens last read that person's data. */
const ACCOUNTS = `
  SELECT SUBSTRING(ref_key, 6) AS id, fetched_at AS at FROM refs WHERE ref_key LIKE 'user:%'
  UNION ALL SELECT owner_id, created_at FROM lenses
  UNION ALL SELECT grantee_id, granted_at FROM lens_permissions WHERE grantee_type = 'user'
  UNION ALL SELECT account_id, MAX(COALESCE(opened_at, 0)) FROM lens_people GROUP BY account_id
  UNION ALL SELECT account_id, MAX(version) FROM lens_views WHERE account_id <> '' GROUP BY account_id
  UNION ALL SELECT account_id, 0 FROM storage_use GROUP BY account_id
  UNION ALL SELECT actor_id, MAX(acted_at) FROM audit_trail GROUP BY actor_id
  UNION ALL SELECT grantee_id, MAX(acted_at) FROM audit_trail WHERE grantee_type = 'user' GROUP BY grantee_id
  UNION ALL SELECT account_id, MAX(created_at) FROM lens_changes WHERE account_id IS NOT NULL GROUP BY account_id`;

/** Every account that Lens holds data on, less those erased already. The time is the oldest, so no update is missed. */
export async function readStoredAccounts(): Promise<{ accountId: string; at: number }[]> {
  const accounts: { accountId: string; at: number }[] = [];
  for (;;) {
    const rows = await select<{ id: string; at: string | null }>(
      `SELECT id, MIN(NULLIF(at, 0)) AS at FROM (${ACCOUNTS}) a WHERE id > ? GROUP BY id HAVING MAX(at) < ?
       ORDER BY id LIMIT ${ACCOUNTS_PER_READ}`,
      ...[accounts.at(-1)?.accountId ?? '', CLOSED_AT],
    );
    for (const { id, at } of rows) accounts.push({ accountId: id, at: Number(at ?? Date.now()) });
    if (rows.length < ACCOUNTS_PER_READ) return accounts;
  }
}

/** The name goes last and for good: it marks the account as done, so an interrupted erasure is repeated. */
export async function eraseAccount(accountId: string): Promise<void> {
  await deleteWhere('lens_permissions', "grantee_type = 'user' AND grantee_id = ?", accountId);
  for (const table of ['lens_people', 'lens_views', 'storage_use'])
    await deleteWhere(table, 'account_id = ?', accountId);
  await updateWhere('lens_changes', 'account_id = NULL', 'account_id = ?', accountId);
  await deleteDecisions(accountId);
  await deleteValues([dismissedKey(accountId), groupsKey(accountId), recheckKey(accountId)]);
  await writeRefs(
    { [personKey(accountId)]: { id: accountId, name: 'Former user', closed: true } },
    CLOSED_AT,
  );
}
