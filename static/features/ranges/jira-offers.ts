import type { Result } from '../../../src/contract/calls';
import type { ScreenField, Transition } from '../../../src/contract/editing';
import { LensError } from '../../../src/contract/errors';
import type { FieldInfo } from '../../../src/contract/fields';
import type { Issue, Ref } from '../../../src/contract/issues';
import { invoke } from '../../forge/bridge';
import { situationOf } from '../editing/screens';
import { searchOptions } from '../editing/use-options';

/** These bound what one preview costs of the person's share of Jira's allowance. */
const MOST_KINDS = 100;
const MOST_SEARCHES = 200;
const LONGEST_QUERY = 200;

const projectOf = ({ key }: Issue): string => key.replace(/-\d+$/, '');

function once<Answer>(
  most: number,
  what: string,
): (key: string, ask: () => Promise<Answer>) => Promise<Answer> {
  const answers = new Map<string, Promise<Answer>>();
  return (key, ask) => {
    if (!answers.has(key) && answers.size >= most)
      throw new LensError(
        'LIMIT',
        `Lens looks up at most ${most} ${what} at a time. Change these cells separately.`,
      );
    const answer = answers.get(key) ?? ask();
    answers.set(key, answer);
    return answer;
  };
}

/** What Jira lets the person enter. It is asked about one issue of each project, type and status; each has its say later. */
export class JiraOffers {
  private readonly screens = once<{ fields: ScreenField[] }>(MOST_KINDS, 'kinds of issue');
  private readonly workflows = once<{ transitions: Transition[] }>(MOST_KINDS, 'kinds of issue');
  private readonly searches = once<Ref[]>(MOST_SEARCHES, 'names');

  constructor(private readonly lensId: string) {}

  async field(issue: Issue, { id }: FieldInfo): Promise<ScreenField | undefined> {
    const ask = (): Promise<Result<'getEditScreen'>> =>
      invoke('getEditScreen', { lensId: this.lensId, issueId: issue.id });
    const { fields } = await this.screens(`${projectOf(issue)} ${situationOf(issue)}`, ask);
    return fields.find((field) => field.id === id);
  }

  async transitions(issue: Issue): Promise<Transition[]> {
    const ask = (): Promise<Result<'listTransitions'>> =>
      invoke('listTransitions', { lensId: this.lensId, issueId: issue.id });
    return (await this.workflows(`${projectOf(issue)} ${situationOf(issue)}`, ask)).transitions;
  }

  search(issue: Issue, field: ScreenField, query: string): Promise<Ref[]> {
    return this.searches(`${projectOf(issue)} ${field.id} ${query}`, () =>
      searchOptions(field, { lensId: this.lensId, issueId: issue.id }, query.slice(0, LONGEST_QUERY)),
    );
  }
}
