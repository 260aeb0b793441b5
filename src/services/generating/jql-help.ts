import { hasCode } from '../../contract/errors';
import type { JqlPreview, JqlVocabulary, LinkType } from '../../contract/generators';
import { fetchLinkTypes, fetchSuggestions, fetchVocabulary } from '../../jira/jql';
import { unfinishedAmong } from '../../jira/jql-text';
import { asUser } from '../../jira/request';
import { countIssues } from '../../jira/search';
import { resolveText } from './resolve-query';

// What the generator editor asks of Jira, all as its user.

export async function previewJql(accountId: string, jql: string, unfinished = false): Promise<JqlPreview> {
  try {
    const { where } = await resolveText(accountId, jql);
    return {
      errors: [],
      count: await countIssues(asUser(accountId), unfinished ? unfinishedAmong(where) : where),
    };
  } catch (error) {
    if (hasCode(error, 'INVALID')) return { errors: [error.message], count: null };
    throw error;
  }
}

export const getJqlVocabulary = (accountId: string): Promise<JqlVocabulary> =>
  fetchVocabulary(asUser(accountId));

export const suggestJqlValues = (
  accountId: string,
  field: string,
  typed: string,
): ReturnType<typeof fetchSuggestions> => fetchSuggestions(asUser(accountId), field, typed);

export const listLinkTypes = (accountId: string): Promise<LinkType[]> => fetchLinkTypes(asUser(accountId));
