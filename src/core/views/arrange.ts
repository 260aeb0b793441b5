import type { FieldInfo } from '../../contract/fields';
import type { Issue } from '../../contract/issues';
import { MAX_ROWS } from '../../contract/limits';
import type { OutlineRow } from '../../contract/outline';
import { compareKeys, itemsOf } from '../issues/field-order';
import { DEFAULT_LOCALE } from '../issues/locale';
import { knownZone } from '../issues/wall-clock';
import { derivedId } from '../outline/derived-id';
import { type Group, groupsOf, tellApart } from './groups';
import { placingItems, type ViewOrder, viewOrder } from './view-order';

export interface Sort {
  field: string;
  direction: 'asc' | 'desc';
}

/** Outermost group and most significant sort first. */
export interface Arrangement {
  groups: readonly string[];
  sorts: readonly Sort[];
}

/** Whose alphabet and calendar the rows go by. */
export interface Reader {
  locale: string;
  timeZone?: string;
}

export interface Arranged {
  rows: OutlineRow[];
  /** Copies under several groups passed the limit, and some were left out. */
  partial: boolean;
}

type IssueIn = (row: OutlineRow) => Issue | undefined;

interface Node {
  row: OutlineRow;
  children: Node[];
}

const AS_PLACED: Arrangement = { groups: [], sorts: [] };
/** An issue with many values stands in many groups; copies stop here. */
const MAX_ARRANGED_ROWS = 2 * MAX_ROWS;

function arrangementOf(rows: readonly OutlineRow[]): Arrangement {
  const configs = rows.flatMap(({ generator }) => (generator && !generator.paused ? generator.config : []));
  return {
    groups: configs.flatMap((config) => (config.type === 'group' ? config.field : [])),
    sorts: configs.filter((config) => config.type === 'sort'),
  };
}

/** The fields that the outline's generators group or sort by. */
export function arrangingFields(rows: readonly OutlineRow[]): string[] {
  const { groups, sorts } = arrangementOf(rows);
  return [...new Set([...groups, ...sorts.map(({ field }) => field)])];
}

function toNodes(rows: readonly OutlineRow[]): Node[] {
  const levels: Node[][] = [[]];
  for (const row of rows) {
    const children: Node[] = [];
    levels[row.depth]?.push({ row, children });
    levels[row.depth + 1] = children;
  }
  return levels[0] ?? [];
}

const isIssue = ({ row }: Node): boolean => row.kind === 'issue';

const signOf = (sort: Sort | undefined): number => (sort?.direction === 'desc' ? -1 : 1);

class Arranger {
  readonly rows: OutlineRow[] = [];
  partial = false;
  private readonly fields: Map<string, FieldInfo>;
  private readonly orders = new Map<string, ViewOrder>();
  private dayFormat?: Intl.DateTimeFormat;

  constructor(
    private readonly issueIn: IssueIn,
    fields: readonly FieldInfo[],
    private readonly view: Arrangement,
    private readonly reader: Reader,
  ) {
    this.fields = new Map(fields.map((field) => [field.id, field]));
  }

  /** Grouping reaches into folders but not beneath issues; sorting applies at every level. A view's come first. */
  addLevel(nodes: readonly Node[], parent: OutlineRow | undefined, above: Arrangement, copy: boolean): void {
    const others = nodes.filter((node) => !isIssue(node));
    const own = others.length > 0 ? arrangementOf(others.map(({ row }) => row)) : AS_PLACED;
    const here = {
      groups: [...new Set([...above.groups, ...own.groups])],
      sorts: [...own.sorts, ...above.sorts],
    };
    const sorts = [...this.view.sorts, ...here.sorts];
    if (here.groups.length + sorts.length === 0) {
      for (const node of nodes) this.add(node, parent, here, copy);
      return;
    }
    for (const node of others) this.add(node, parent, here, copy);
    this.addGroups(this.sorted(nodes.filter(isIssue), sorts), parent, here, copy);
  }

  private readonly issueOf = ({ row }: Node): Issue | undefined => this.issueIn(row);

  private readonly days = (): Intl.DateTimeFormat =>
    (this.dayFormat ??= new Intl.DateTimeFormat(this.reader.locale, {
      dateStyle: 'medium',
      timeZone: knownZone(this.reader.timeZone),
    }));

  private orderOf(field: FieldInfo): ViewOrder {
    const order = this.orders.get(field.id) ?? viewOrder(field, this.reader.locale);
    this.orders.set(field.id, order);
    return order;
  }

  private sorted(nodes: Node[], sorts: readonly Sort[]): Node[] {
    if (nodes.length < 2) return nodes;
    return sorts.reduceRight((order, sort) => {
      const field = this.fields.get(sort.field);
      if (!field) return order;
      return this.orderOf(field)(order, (node) => placingItems(this.issueOf(node), field), signOf(sort));
    }, nodes);
  }

  private addGroups(
    nodes: readonly Node[],
    parent: OutlineRow | undefined,
    here: Arrangement,
    copy: boolean,
    copies?: Set<Node>,
  ): void {
    const [fieldId, ...groups] = here.groups;
    if (fieldId === undefined) {
      // An issue keeps its own id where it first stands, so that it can still be selected and moved.
      for (const node of nodes) {
        this.add(node, parent, here, copy || copies?.has(node) === true);
        copies?.add(node);
      }
      return;
    }
    const field = this.fields.get(fieldId);
    if (!field) return this.addGroups(nodes, parent, { ...here, groups }, copy, copies);
    const placed = copies ?? new Set<Node>();
    for (const { id, item, name, members } of this.groupsOf(nodes, field, here)) {
      const parentId = parent?.id ?? null;
      const depth = (parent?.depth ?? -1) + 1;
      const row: OutlineRow = {
        id: derivedId(parentId, `${fieldId}=${id}`),
        parentId,
        depth,
        kind: 'group',
        name,
        generated: true,
        group: { field: fieldId, value: item },
      };
      if (!this.push(row)) return;
      this.addGroups(members, row, { ...here, groups }, copy, placed);
    }
  }

  private groupsOf(nodes: readonly Node[], field: FieldInfo, here: Arrangement): Group<Node>[] {
    const groups = groupsOf(nodes, this.issueOf, field);
    tellApart(groups, this.issueOf, this.days);
    groups.sort((a, b) => compareKeys(a.name, b.name));
    const sort = [...this.view.sorts, ...here.sorts].find((one) => one.field === field.id);
    return this.orderOf(field)(groups, ({ item }) => itemsOf(item), signOf(sort));
  }

  private add(
    { row: source, children }: Node,
    parent: OutlineRow | undefined,
    here: Arrangement,
    copy: boolean,
  ): void {
    const [parentId, depth] = [parent?.id ?? null, (parent?.depth ?? -1) + 1];
    const moved =
      source.parentId === parentId && source.depth === depth ? source : { ...source, parentId, depth };
    const row = copy ? { ...moved, id: derivedId(parentId, source.id), generated: true } : moved;
    if (!this.push(row) || children.length === 0) return;
    this.addLevel(children, row, source.kind === 'issue' ? { groups: [], sorts: here.sorts } : here, copy);
  }

  private push(row: OutlineRow): boolean {
    this.partial ||= this.rows.length >= MAX_ARRANGED_ROWS;
    if (!this.partial) this.rows.push(row);
    return !this.partial;
  }
}

/** The browser's part of the pipeline: group, then sort, as the generators and the view ask. It needs every issue's fields. */
export function arrange(
  rows: OutlineRow[],
  issues: ReadonlyMap<string, Issue> | IssueIn,
  fields: readonly FieldInfo[],
  view: Arrangement = AS_PLACED,
  reader: Reader = { locale: DEFAULT_LOCALE, timeZone: 'UTC' },
): Arranged {
  if (view.groups.length + view.sorts.length + arrangingFields(rows).length === 0)
    return { rows, partial: false };
  const issueIn: IssueIn = typeof issues === 'function' ? issues : (row) => issues.get(row.issueId ?? '');
  const arranger = new Arranger(issueIn, fields, view, reader);
  arranger.addLevel(toNodes(rows), undefined, { groups: view.groups, sorts: [] }, false);
  return { rows: arranger.rows, partial: arranger.partial };
}
