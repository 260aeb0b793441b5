import type { FieldInfo } from '../../contract/fields';
import type { GeneratorConfig, GeneratorView } from '../../contract/generators';
import type { Place } from '../../contract/rows';
import type { LensRow, OutlineNode } from './nodes';

type Directions = Record<'asc' | 'desc', string>;

const BY_SIZE = { asc: 'smallest first', desc: 'largest first' };
const BY_TIME = { asc: 'earliest first', desc: 'latest first' };
const DIRECTIONS: Partial<Record<FieldInfo['type'], Directions>> = {
  priority: { asc: 'highest first', desc: 'lowest first' },
  status: { asc: 'in Jira’s order', desc: 'in reverse order' },
  number: BY_SIZE,
  duration: BY_SIZE,
  date: BY_TIME,
  datetime: BY_TIME,
  sprint: BY_TIME,
};

export const directionsOf = (field: FieldInfo | undefined): Directions =>
  (field && DIRECTIONS[field.type]) ?? { asc: 'ascending', desc: 'descending' };

const toDepth = (depth: number | undefined): string =>
  depth === undefined ? '' : `, ${depth} ${depth === 1 ? 'level' : 'levels'} deep`;

const fromLevel = (level = 1): string => (level > 1 ? `, from level ${level}` : '');

const oneLine = (jql: string): string => jql.trim().replace(/\s*\n\s*/g, ' ');

export function generatorSentence(
  { config, linkLabel }: GeneratorView,
  fields: readonly FieldInfo[],
): string {
  const field = 'field' in config ? fields.find(({ id }) => id === config.field) : undefined;
  switch (config.type) {
    case 'jql':
      return config.jql ? `Insert issues: ${oneLine(config.jql)}` : 'Insert issues from a query';
    case 'filter':
      return config.jql ? `Filter issues: ${oneLine(config.jql)}` : 'Filter issues by a query';
    case 'children':
      return `Extend by child issues${config.order ? ' in Rank order' : ''}${fromLevel(config.fromLevel)}${toDepth(config.depth)}`;
    case 'links':
      return `Extend by “${linkLabel ?? config.linkType}” links${fromLevel(config.fromLevel)}${toDepth(config.depth)}`;
    case 'group':
      return `Group by ${field?.name ?? config.field}`;
    case 'sort':
      return `Sort by ${field?.name ?? config.field}, ${directionsOf(field)[config.direction]}`;
  }
}

/**
 * An inserter goes last, as its issues follow it. Any other goes at the head of its level, where it can be seen, but
 * after those of its own type, since their order counts. `rows` are in their stored order.
 */
export function placeForGenerator(
  rows: readonly LensRow[],
  parentId: string | null,
  type: GeneratorConfig['type'],
): Place {
  if (type === 'jql') return { parentId, beforeId: null };
  const level = rows.filter((row) => row.parentId === parentId && !row.generated && !row.placeholder);
  const rest = level.slice(level.findLastIndex(({ generator }) => generator?.config.type === type) + 1);
  const before = rest.find(({ generator }) => !generator || generator.config.type === 'jql');
  return { parentId, beforeId: before?.id ?? null };
}

/** The different issues that a group holds, itself or in the groups within it, but not those beneath them. */
export function issuesInGroup(group: OutlineNode, found = new Set<string>()): ReadonlySet<string> {
  for (const child of group.children) {
    if (child.row.kind === 'group') issuesInGroup(child, found);
    else found.add(child.row.issueId ?? child.id);
  }
  return found;
}
