import { activeGenerator } from '../../core/generators/results';
import type { Generator } from '../../core/tree/generator';
import type { PlacedRow } from '../../core/tree/placed-tree';
import { JiraError } from '../../jira/jira-error';
import { findProblems, isHarmless, namesIn } from '../../jira/query-validity';
import { digest } from '../../storage/digest';
import { readScopes } from '../../storage/scopes';

const inProjects = (ids: readonly string[]): string => `project in (${ids.join(',')})`;

const textOf = ({ config, query }: Generator): string =>
  config.type === 'jql' ? `${query?.where} ORDER BY ${query?.orderBy}` : (query?.where ?? '');

/** Names what a result answers. The same query of another author covers other projects. */
export const sourceOf = (generator: Generator): string =>
  generator.scoped ? digest(textOf(generator), generator.authorId) : textOf(generator);

/** Which projects a lens's queries cover, and whether Jira still takes them. Each is asked once, when first needed. */
export class Coverage {
  private readonly generators: Generator[];
  private scopes?: Promise<Map<string, string[]>>;
  private problems?: Promise<Map<string, string[]>>;
  private readonly harmless = new Map<string, boolean>();

  /** With `vouched`, Jira has just said that the conditions are valid. */
  constructor(
    rows: readonly PlacedRow[],
    private readonly vouched: boolean,
  ) {
    this.generators = rows.flatMap((row) => activeGenerator(row) ?? []).filter(({ query }) => query);
  }

  async covers(generator: Generator): Promise<(projectId: string | null | undefined) => boolean> {
    if (!generator.scoped) return () => true;
    const projects = new Set(await this.scopeOf(generator));
    return (projectId) => projects.has(projectId ?? '');
  }

  /** Throws `rejected` for a query that has turned invalid, whatever it would have matched. */
  async requireValid(generator: Generator, evenIfVouched = false): Promise<void> {
    if (this.vouched && !evenIfVouched) return;
    const text = textOf(generator);
    const problems = (await this.findProblems()).get(text);
    if (!problems) return;
    if (!this.harmless.has(text))
      this.harmless.set(text, await isHarmless(generator.query?.where ?? '', problems));
    if (!this.harmless.get(text)) throw new JiraError('rejected');
  }

  /** The condition to search by, or `undefined` if it covers no project. */
  async conditionOf(generator: Generator): Promise<string | undefined> {
    await this.requireValid(generator, true);
    const where = `(${generator.query?.where})`;
    if (!generator.scoped) return where;
    const scope = await this.scopeOf(generator);
    const problems = (await this.findProblems()).get(inProjects(scope));
    // One project that has since been trashed or deleted would make the whole search find nothing.
    const gone = new Set(problems?.flatMap(namesIn));
    const live = scope.filter((id) => !gone.has(id));
    if (problems && live.length === scope.length) throw new JiraError('rejected');
    return live.length > 0 ? `${where} AND ${inProjects(live)}` : undefined;
  }

  private async scopeOf({ authorId }: Generator): Promise<string[]> {
    this.scopes ??= readScopes(this.generators.flatMap((one) => (one.scoped ? one.authorId : [])));
    return (await this.scopes).get(authorId) ?? [];
  }

  private findProblems(): Promise<Map<string, string[]>> {
    const ask = async (): Promise<Map<string, string[]>> => {
      const texts = this.generators.map(textOf);
      for (const generator of this.generators.filter(
        ({ scoped, config }) => scoped && config.type === 'jql',
      )) {
        const scope = await this.scopeOf(generator);
        if (scope.length > 0) texts.push(inProjects(scope));
      }
      return findProblems(texts);
    };
    // One author's share may be spent, and the next one's not.
    return (this.problems = this.problems?.catch(ask) ?? ask());
  }
}
