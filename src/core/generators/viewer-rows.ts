import type { GeneratorView } from '../../contract/generators';
import type { OutlineRow } from '../../contract/outline';
import { derivedId } from '../outline/derived-id';
import type { Generator } from '../tree/generator';
import type { PlacedTree } from '../tree/placed-tree';
import { expand, type TreeNode } from './expand';
import { activeGenerator, type Results } from './results';
import { viaUnder } from './via';

export interface Viewer {
  accountId: string;
  /** The issues that Jira shows them. */
  visible: ReadonlySet<string>;
}

/** A key, or a number where it could be an issue's id. A date such as 2026-01-05 is neither. */
const NAMES_AN_ISSUE =
  /(?<!\b\d{4}|\b\d{4}-\d\d?)(?<=\w)-\d|\b(id|key|issue|issuekey|parent|linkedIssues)\b.*\d/is;

const BY_RANK = /^["']?rank\b["']?\s*(desc\b)?/i;

function rankedBy(orderBy = ''): GeneratorView['ranked'] {
  const found = BY_RANK.exec(orderBy.trim());
  return found ? (found[1] ? 'desc' : 'asc') : undefined;
}

export function generatorView({ config, paused, link, query }: Generator, withQuery: boolean): GeneratorView {
  return {
    config: 'jql' in config && !withQuery ? { ...config, jql: '' } : config,
    paused,
    linkLabel: link?.label,
    linkTypeId: link?.typeId,
    ranked: config.type === 'jql' ? rankedBy(query?.orderBy) : undefined,
  };
}

const mayReadQuery = ({ config, authorId }: Generator, { accountId }: Viewer): boolean =>
  authorId === accountId && !('jql' in config && NAMES_AN_ISSUE.test(config.jql));

function toRow(
  { row, issueId = '', depth, cycle }: TreeNode,
  parentId: string | null,
  viewer: Viewer,
): OutlineRow {
  const content = row?.content;
  if (!row || !content)
    return {
      id: derivedId(parentId, issueId),
      parentId,
      depth,
      kind: 'issue',
      issueId,
      generated: true,
      cycle,
    };
  if (content.kind === 'issue') return { id: row.id, parentId, depth, kind: 'issue', issueId, cycle };
  if (content.kind === 'folder') return { id: row.id, parentId, depth, ...content, cycle };
  const generator = generatorView(content.generator, mayReadQuery(content.generator, viewer));
  return { id: row.id, parentId, depth, kind: 'generator', generator };
}

/** The server's part of the pipeline: insert, extend, prune for this viewer, drop repeats, filter. */
export function viewerRows(
  tree: PlacedTree,
  results: Results,
  viewer: Viewer,
): { rows: OutlineRow[]; partial: boolean } {
  const { root, partial } = expand(tree, results, viewer.visible);
  const rows: OutlineRow[] = [];
  const hasFilters = Object.keys(results.filters).length > 0;

  /** Adds the rows beneath `node`, and says whether any of them is a match. */
  const addChildren = (node: TreeNode, parentId: string | null, above: ReadonlySet<string>): boolean => {
    const own = (hasFilters ? node.children : []).flatMap(
      ({ row }) => (row && activeGenerator(row) && results.filters[row.id]?.rejected) || [],
    );
    const rejected = own.length > 0 ? new Set([...above, ...own]) : above;
    const viaOf = viaUnder(node, results);
    let anyMatch = false;
    for (const child of node.children) {
      const row = toRow(child, parentId, viewer);
      const via = row.generated && viaOf(child);
      if (via) row.via = via;
      const start = rows.push(row) - 1;
      const matchBelow = child.children.length > 0 && addChildren(child, row.id, rejected);
      const failed = child.issueId !== undefined && rejected.has(child.issueId);
      if (failed && matchBelow) row.dimmed = true;
      else if (failed) rows.length = start;
      anyMatch ||= matchBelow || (child.issueId !== undefined && !failed);
    }
    return anyMatch;
  };
  addChildren(root, null, new Set());
  return { rows, partial };
}
