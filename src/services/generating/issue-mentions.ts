import { quoted, replaced } from '../../jira/jql-text';
import { type Clause, clausesIn, type Token } from '../../jira/jql-tokens';
import { identifyIssues, matchKeys } from '../../jira/match-keys';
import { asUser } from '../../jira/request';
import { readBlockedAmong } from '../../storage/issue-access';

const FIELDS_TAKING_IDS = /^(id|key|(issue|workitem)(key)?|parent|epic link)$/;
const FIELDS_TAKING_KEYS = /^(parentepic|parent link|(issue|workitem)link|issuefunction)$/;
/** Their first argument is an issue, even if it is a number. */
const ISSUE_FUNCTIONS = /^(linked(Issues|WorkItems)|portfolioChild(Issues|WorkItems)Of)$/i;
/** A range, as in `key > APP-1`, has no form by id. */
const EQUALITY = ['=', '!=', 'in', 'not in'];
const KEY = /^[A-Z]\w*-\d+$/;
const ID = /^\d+$/;

interface Mention {
  token: Token;
  /** A key in upper case, or an id. */
  name: string;
  takesId: boolean;
}

function mentionsOf({ field, operator, values, calls }: Clause): Mention[] {
  const takesId = FIELDS_TAKING_IDS.test(field);
  if (!EQUALITY.includes(operator) || !(takesId || FIELDS_TAKING_KEYS.test(field))) return [];
  const mention = (token: Token, takesId: boolean, mayBeId: boolean): Mention[] => {
    const name = token.value.trim().toUpperCase();
    return KEY.test(name) || (mayBeId && ID.test(name)) ? [{ token, name, takesId }] : [];
  };
  return [
    ...values.flatMap((token) => mention(token, takesId, true)),
    ...calls.flatMap(({ name, args }) =>
      args.flatMap((token, at) => mention(token, false, at === 0 && ISSUE_FUNCTIONS.test(name))),
    ),
  ];
}

const mentionsIn = (jql: string): Mention[] => clausesIn(jql).flatMap(mentionsOf);

async function rewrite(
  accountId: string,
  jql: string,
  mentions: readonly Mention[],
  as: 'id' | 'key',
): Promise<{ jql: string; allReadable: boolean }> {
  const caller = asUser(accountId);
  const names = [...new Set(mentions.map(({ name }) => name))];
  const issues = await matchKeys(caller, names, await identifyIssues(caller, names));
  // Jira may give an issue for a while after it has told Lens that the issue is blocked.
  const blocked = as === 'key' ? await readBlockedAmong([...issues.values()].map(({ id }) => id)) : undefined;
  const known = mentions.flatMap(({ token, name }) => {
    const issue = issues.get(name);
    if (!issue || blocked?.has(issue.id)) return [];
    return { ...token, text: token.kind === 'string' ? quoted(issue[as]) : issue[as] };
  });
  return { jql: replaced(jql, known), allReadable: known.length === mentions.length };
}

/**
 * A query as it is stored. An id survives a move, and is all that a data security policy lets Lens keep. But where JQL
 * is not known to take one, the issue stays as it was typed.
 */
export async function withIssueIds(accountId: string, jql: string): Promise<string> {
  const mentions = mentionsIn(jql).filter(({ takesId, name }) => takesId && !ID.test(name));
  return (await rewrite(accountId, jql, mentions, 'id')).jql;
}

/** A stored query with today's key for each issue that this person can read, and whether that is all of them. */
export const withIssueKeys = (accountId: string, jql: string): ReturnType<typeof rewrite> =>
  rewrite(accountId, jql, mentionsIn(jql), 'key');
