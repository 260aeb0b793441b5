import { LensError } from '../../contract/errors';
import { quoted, replaced } from '../../jira/jql-text';
import { callsIn, clausesIn, innerQueries, type JqlCall, tokensOf } from '../../jira/jql-tokens';
import { filterClausesIn } from './saved-filters';

/** Only the person who is signed in can answer these, and no literal can stand in for them. */
const PERSONAL_FUNCTION =
  /^((watched|voted)(Issues|WorkItems)|(issue|workItem)History|(current|last)Login|my(Approval|Pending|PendingApproval)|(projects|spaces)WhereUserHas(Role|Permission))$/i;
const PERSONAL_FIELD = /^last ?viewed$/i;
/** With no argument, these mean the caller. */
const OF_CALLER = /^(currentUser|(projects|spaces|components)LeadByUser)$/i;

const meansCaller = ({ name, args }: JqlCall): boolean =>
  OF_CALLER.test(name) && args.every(({ value }) => value.trim() === '');

function personalIn(jql: string): string | undefined {
  const call = callsIn(jql).find(({ name }) => PERSONAL_FUNCTION.test(name));
  if (call) return `${call.name}()`;
  return clausesIn(jql).some(({ field }) => PERSONAL_FIELD.test(field)) ? 'lastViewed' : undefined;
}

/** Lens cannot know how another app reads the text that its function is given, so nothing in there is rewritten. */
function unbindableInside(where: string): string | undefined {
  for (const { name, jql } of innerQueries(where)) {
    const call = callsIn(jql).find(meansCaller);
    const found =
      personalIn(jql) ?? (call && `${call.name}()`) ?? (filterClausesIn(jql)[0] && 'a saved filter');
    if (found) return `${found} inside ${name}()`;
  }
  return undefined;
}

/** The condition with its author in place of the caller. Refuses a query that would still depend on who asks. */
export function bindToAuthor(
  accountId: string,
  { where, orderBy }: { where: string; orderBy: string },
): string {
  const personal =
    personalIn(where) ??
    unbindableInside(where) ??
    (tokensOf(orderBy).some(({ value }) => PERSONAL_FIELD.test(value)) ? 'ORDER BY lastViewed' : undefined);
  if (personal) {
    throw new LensError(
      'INVALID',
      `A generator runs in the background for everyone, so it cannot use ${personal}, which depends on who is signed in.`,
    );
  }
  const author = quoted(accountId);
  return replaced(
    where,
    callsIn(where)
      .filter(meansCaller)
      .map((call) => ({
        ...call,
        text: /^currentUser$/i.test(call.name) ? author : `${call.name}(${author})`,
      })),
  );
}
