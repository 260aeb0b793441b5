import type { BlockedProject } from '../../contract/admin';
import type { Notice } from '../../contract/notices';
import { activeGenerator } from '../../core/generators/results';
import type { PlacedRow } from '../../core/tree/placed-tree';
import { fetchProjects, type JiraProject } from '../../jira/projects';
import { asUser } from '../../jira/request';
import { readBlockedProjects } from '../../storage/blocked-projects';
import { digest } from '../../storage/digest';
import { projectsKey, readRecentAnswers, writeRecentAnswer } from '../../storage/recent-answers';
import { optional } from '../platform/error-reports';

export const blockedBy = (what: string): string =>
  `Your organisation's data security policy keeps Lens from ${what}.`;

/** Those of the projects that this person can browse, as Jira said within the last few minutes. */
export async function browsable(accountId: string, projectIds: readonly string[]): Promise<JiraProject[]> {
  if (projectIds.length === 0) return [];
  const key = projectsKey(accountId, digest(projectIds.toSorted()));
  const cached = (await readRecentAnswers(accountId, [key])).get(key) as JiraProject[] | undefined;
  if (cached) return cached;
  const at = Date.now();
  const projects = (await fetchProjects(asUser(accountId), projectIds)).map(
    ({ id, key: projectKey, name }) => ({ id, key: projectKey, name }),
  );
  await optional('policy', writeRecentAnswer(key, projects, at));
  return projects;
}

/** A search leaves blocked issues out without a word, so a query counts as affected if it mentions the project. */
function mentions(where: string, { id, key, name }: BlockedProject): boolean {
  const text = where.toLowerCase();
  const words = text.split(/[^\p{L}\p{N}_]+/u);
  return (
    words.includes(id) ||
    (key !== null && words.includes(key.toLowerCase())) ||
    (name !== null && text.includes(name.toLowerCase()))
  );
}

export interface PolicyTraces {
  placed: readonly PlacedRow[];
  /** The lens's issues that are blocked, each with its project if that is known. */
  blocked: ReadonlyMap<string, string | null>;
  /** Projects whose issues the generators have lost to a block. */
  lostProjectIds: readonly string[];
}

/** Says that a policy hides some of the lens, naming only projects that the viewer can browse. */
export async function policyNotices(
  accountId: string,
  { placed, blocked, lostProjectIds }: PolicyTraces,
): Promise<Notice[]> {
  const queries = placed.flatMap((row) => activeGenerator(row)?.query?.where ?? []);
  const marked = queries.length + lostProjectIds.length > 0 ? await readBlockedProjects() : [];
  const affecting = marked.filter(
    (project) => lostProjectIds.includes(project.id) || queries.some((where) => mentions(where, project)),
  );
  if (blocked.size + affecting.length === 0) return [];

  const projectIds = new Set([
    ...[...blocked.values()].flatMap((id) => id ?? []),
    ...affecting.map(({ id }) => id),
  ]);
  const names = ((await optional('policy', browsable(accountId, [...projectIds]))) ?? []).map(
    ({ name }) => name,
  );
  const what = names.length > 0 ? `issues of ${names.join(', ')}` : 'some issues';
  return [
    {
      code: 'POLICY_BLOCKED',
      message: `${blockedBy(what)} They are hidden here, with the rows beneath them, until an organisation admin lifts it.`,
    },
  ];
}

/** Of these project keys, the ones that a policy blocks and the person can browse. */
export async function blockedProjectKeys(accountId: string, keys: ReadonlySet<string>): Promise<Set<string>> {
  if (keys.size === 0) return new Set();
  const marked = (await readBlockedProjects()).filter(({ key }) => key === null || keys.has(key));
  return new Set(
    (
      await browsable(
        accountId,
        marked.map(({ id }) => id),
      )
    ).map(({ key }) => key),
  );
}
