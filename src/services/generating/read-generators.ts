import type { GeneratorView } from '../../contract/generators';
import { generatorView } from '../../core/generators/viewer-rows';
import type { Generator } from '../../core/tree/generator';
import { parseJql } from '../../jira/jql';
import { innerQueries } from '../../jira/jql-tokens';
import { asUser } from '../../jira/request';
import { withIssueKeys } from './issue-mentions';

/** Each takes Jira calls to judge. A query with more is withheld. */
const MOST_INNER_QUERIES = 10;

/** The query with its issues by key, if Jira shows this person everything that it names. */
async function judged(accountId: string, stored: string): Promise<string | undefined> {
  const { jql, allReadable } = await withIssueKeys(accountId, stored);
  if (!allReadable) return undefined;
  const { errors = [], warnings = [] } = await parseJql(asUser(accountId), jql);
  return errors.length + warnings.length === 0 ? jql : undefined;
}

/** Jira need not look into the text that another app's function is given, so that is judged by itself. */
async function forOthers(accountId: string, stored: string): Promise<string | undefined> {
  const inner = innerQueries(stored);
  if (inner.length > MOST_INNER_QUERIES) return undefined;
  for (const { jql } of inner) if (!(await judged(accountId, jql))) return undefined;
  return judged(accountId, stored);
}

/**
 * Others get the query only if it names nothing hidden from them. Its author always does, with the id in place of an
 * issue that is deleted or hidden by now.
 */
export async function readableGenerator(accountId: string, generator: Generator): Promise<GeneratorView> {
  const { config, authorId } = generator;
  if (!('jql' in config)) return generatorView(generator, true);
  const jql =
    authorId === accountId
      ? (await withIssueKeys(accountId, config.jql)).jql
      : await forOthers(accountId, config.jql);
  return generatorView({ ...generator, config: { ...config, jql: jql ?? '' } }, true);
}

export const isWithheld = ({ config }: GeneratorView): boolean => 'jql' in config && config.jql === '';
