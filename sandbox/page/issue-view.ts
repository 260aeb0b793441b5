import { element } from './element';
import { post } from './post';

type Named = { name?: string; displayName?: string } | null;

interface Issue {
  key: string;
  fields: { summary: string } & Record<keyof typeof LABELS, Named>;
}

const LABELS = {
  issuetype: 'Type',
  status: 'Status',
  priority: 'Priority',
  assignee: 'Assignee',
  reporter: 'Reporter',
};

/** A plain stand-in for Jira's issue page, with the app's issue panels beside it. */
export async function issueView(
  as: string,
  issueKey: string,
  panels: (key: string) => Node[],
): Promise<Node[]> {
  const { issue } = await post<{ issue: Issue | null }>('bridge/issue', { as, issueKey });
  document.title = issue ? `[${issue.key}] ${issue.fields.summary}` : 'Issue not found';
  if (!issue) {
    const advice = element('p', {}, `${issueKey} does not exist, or this user may not see it.`);
    return [element('article', {}, element('h1', {}, 'Issue not found'), advice)];
  }
  const details = Object.entries(LABELS).flatMap(([field, label]) => {
    const value = issue.fields[field as keyof typeof LABELS];
    return [element('dt', {}, label), element('dd', {}, value?.displayName ?? value?.name ?? 'None')];
  });
  const heading = [element('p', {}, issue.key), element('h1', {}, issue.fields.summary)];
  return [element('article', {}, ...heading, element('dl', {}, ...details)), ...panels(issue.key)];
}
