import type { Payload } from '../../contract/calls';
import type { EditValue } from '../../contract/editing';
import { LensError } from '../../contract/errors';
import { postLink } from '../../jira/links';
import { changeIssue } from './change-issue';

/** Gives a new issue what Jira does not take as it creates one. The issue exists by now, so refusals are only told. */
export async function completeIssue(
  accountId: string,
  issueId: string,
  values: [field: string, value: EditValue][],
  link: Payload<'createIssue'>['link'],
): Promise<string[]> {
  const lacks: string[] = [];
  const note = (error: unknown): void => {
    if (!(error instanceof LensError)) throw error;
    lacks.push(error.message);
  };
  if (link) {
    const [fromId, toId] = link.direction === 'outward' ? [link.issueId, issueId] : [issueId, link.issueId];
    await postLink(accountId, { typeId: link.typeId, fromId, toId }).catch(note);
  }
  if (values.length > 0) {
    const sets = values.map(([field, value]) => ({ field, value }));
    await changeIssue(accountId, { issueId, sets }, { issueId, before: {}, made: [] }).catch(note);
  }
  return lacks;
}
