import type { Grantee } from '../../contract/sharing';
import { mapLimited } from '../../core/batching/batches';
import { fetchGroupIdsOf } from '../../jira/groups';
import { JiraError } from '../../jira/jira-error';
import { appFor, type Caller } from '../../jira/request';
import { fetchRoleActors, type RoleActors } from '../../jira/roles';
import { groupsKey, readRecentAnswers, roleKey, writeRecentAnswer } from '../../storage/recent-answers';
import { optional } from '../platform/error-reports';

export interface Membership<Item> {
  held: Item[];
  /** Why some groups or roles could not be confirmed. They are not in `held`. */
  failure?: JiraError;
}

/** Ordinary people cannot read a role, so the app does; they learn only whether they hold it. */
function actorsOf(caller: Caller, role: string): Promise<RoleActors> {
  const [projectId = '', roleId = ''] = role.split(':');
  return fetchRoleActors(appFor(caller.accountId), projectId, roleId);
}

/** Which of `grantees` stand for this person. `caller` is the person themselves, or the app for someone with control. */
export async function findMembership<Item extends Grantee>(
  caller: Caller,
  accountId: string,
  grantees: readonly Item[],
): Promise<Membership<Item>> {
  const roleIds = [...new Set(grantees.flatMap(({ type, id }) => (type === 'role' && id ? id : [])))];
  const hasGroups = grantees.some(({ type }) => type === 'group');
  const keys = hasGroups || roleIds.length > 0 ? [groupsKey(accountId), ...roleIds.map(roleKey)] : [];
  const cached = keys.length > 0 ? await readRecentAnswers(accountId, keys) : new Map<string, unknown>();

  let failure: JiraError | undefined;
  const known = async <Value>(key: string, fetch: () => Promise<Value>): Promise<Value | undefined> => {
    if (cached.has(key) || failure) return cached.get(key) as Value | undefined;
    const at = Date.now();
    try {
      const value = await fetch();
      await optional('membership', writeRecentAnswer(key, value, at));
      return value;
    } catch (error) {
      if (!(error instanceof JiraError)) throw error;
      failure = error;
      return undefined;
    }
  };

  const roles = new Map(
    await mapLimited(
      roleIds,
      5,
      async (id) => [id, await known(roleKey(id), () => actorsOf(caller, id))] as const,
    ),
  );
  const needsGroups = hasGroups || [...roles.values()].some((actors) => actors?.groupIds.length);
  const groups = new Set(
    needsGroups ? await known(groupsKey(accountId), () => fetchGroupIdsOf(caller, accountId)) : [],
  );
  const held = grantees.filter(({ type, id }) => {
    if (type === 'group') return groups.has(id ?? '');
    if (type !== 'role') return type === 'everyone' || id === accountId;
    const actors = roles.get(id ?? '');
    return actors?.accountIds.includes(accountId) || actors?.groupIds.some((groupId) => groups.has(groupId));
  });
  return { held, failure };
}
