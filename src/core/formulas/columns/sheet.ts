import type { Issue } from '../../../contract/issues';
import type { Outline, OutlineNode } from '../../outline/nodes';
import { issueOf, type Issues } from '../../outline/titles';
import { type PerRow, perRow } from '../aggregates/per-row';
import { compile } from '../running/compile';
import { Failure } from '../values/failure';
import { type Context, Run } from '../values/run';
import { type Code, plainName, type Value } from '../values/value';
import { IssueValues } from './issue-values';
import type { Meaning, Plan, Plans } from './plans';

export interface SheetSource {
  outline: Outline;
  issues: Issues;
  context: Context;
  /** Further variables of a row, by id. */
  extras?: ReadonlyMap<string, (node: OutlineNode) => Value>;
}

/** A view's formulas over one outline. A value is worked out when it is first asked for, and then kept. */
export class Sheet {
  private readonly columns = new Map<string, PerRow>();
  private lastAt = -1;
  private lastIssue?: Issue;

  constructor(
    private readonly plans: Plans,
    readonly source: SheetSource,
  ) {}

  column(id: string): PerRow {
    let values = this.columns.get(id);
    if (!values) this.columns.set(id, (values = this.compiled(this.plans.byId.get(id))));
    return values;
  }

  private compiled(plan: Plan | undefined): PerRow {
    const tree = plan?.tree;
    if (!plan || !tree || tree instanceof Failure) return () => (tree instanceof Failure ? tree : undefined);
    const { outline, issues, context } = this.source;
    const run = new Run(context);
    const values = new IssueValues(issues, this.plans.names, plan.fields, run);
    const variable = (name: string): Code =>
      this.variable(plan.variables.get(plainName(name))?.meaning, values);
    const code = compile(tree, { outline, run, variable });
    const weighed: Code = (at) => run.weighed(code(at));
    return perRow(outline.nodes.length, (at) => run.row(weighed, at));
  }

  private issueAt(at: number): Issue | undefined {
    if (at === this.lastAt) return this.lastIssue;
    const node = this.source.outline.nodes[at];
    this.lastAt = at;
    return (this.lastIssue = node && issueOf(node.row, this.source.issues));
  }

  private variable(meaning: Meaning | undefined, values: IssueValues): Code {
    const { outline, extras } = this.source;
    const { nodes } = outline;
    if (!meaning) return () => undefined;
    if ('failure' in meaning) return () => meaning.failure;
    if ('column' in meaning) return this.column(meaning.column);
    if ('row' in meaning && meaning.row !== 'this') {
      const isLevel = meaning.row === 'level' || meaning.row === 'depth';
      const read = isLevel ? ({ depth }: OutlineNode) => depth + 1 : extras?.get(meaning.row);
      return (at) => nodes[at] && read?.(nodes[at]);
    }
    const read = 'row' in meaning ? ({ id, key }: Issue) => values.issue(id, key) : values.reader(meaning);
    const isSummary = 'field' in meaning && meaning.field.id === 'summary';
    return (at) => {
      const issue = this.issueAt(at);
      return issue ? read(issue) : isSummary ? nodes[at]?.row.name : undefined;
    };
  }
}
