const IDENTITY_PATHS = /\/(user|myself|groups?|role|roledetails|permissions)\b/;

type Answer = Record<string, unknown>;

const lengthOf = (value: unknown): number => (Array.isArray(value) ? value.length : 0);

function objectsIn(path: string, answer: Answer): number {
  if (Array.isArray(answer)) return answer.length;
  if (/\/jql\/match/.test(path)) {
    return new Set(
      (answer.matches as { matchedIssues?: number[] }[]).flatMap((match) => match.matchedIssues ?? []),
    ).size;
  }
  if (/\/jql\/|approximate-count|\/permissions\/project/.test(path)) return 0;
  if (/\/myself/.test(path)) return 1 + lengthOf((answer.groups as Answer | undefined)?.items);
  if (/\/role\//.test(path)) return 1 + lengthOf(answer.actors);
  const lists = Object.values(answer).filter(Array.isArray);
  return lists.length > 0 ? lists.reduce((sum, list) => sum + list.length, 0) : 1;
}

/** What Atlassian charges for a call: 1, plus 1 for each object read, or 2 for each user, group, role or permission. */
export function pointsOf(path: string, answer: unknown): number {
  if (typeof answer !== 'object' || answer === null || path.endsWith('/issue')) return 1;
  const [route = ''] = path.split('?');
  return 1 + objectsIn(route, answer as Answer) * (IDENTITY_PATHS.test(route) ? 2 : 1);
}
