import ChildrenIcon from '@atlaskit/icon/core/child-work-items';
import FilterIcon from '@atlaskit/icon/core/filter';
import LinkIcon from '@atlaskit/icon/core/link';
import GroupIcon from '@atlaskit/icon/core/list-bulleted';
import SortIcon from '@atlaskit/icon/core/sort-ascending';
import InsertIcon from '@atlaskit/icon/core/work-items';
import type { GeneratorConfig } from '../../src/contract/generators';

export type Kind = GeneratorConfig['type'];

/** In the order in which they apply. */
export const KINDS: Record<Kind, { label: string; description: string; Icon: typeof LinkIcon }> = {
  jql: { label: 'Insert by JQL', description: 'Adds the issues that a query finds', Icon: InsertIcon },
  children: {
    label: 'Extend by children',
    description: 'Puts each issue’s children beneath it',
    Icon: ChildrenIcon,
  },
  links: { label: 'Extend by links', description: 'Puts linked issues beneath each issue', Icon: LinkIcon },
  filter: {
    label: 'Filter by JQL',
    description: 'Keeps matching issues and their ancestors',
    Icon: FilterIcon,
  },
  group: { label: 'Group by a field', description: 'Gathers issues that share a value', Icon: GroupIcon },
  sort: { label: 'Sort by a field', description: 'Orders the issues at every level', Icon: SortIcon },
};

export const KIND_LIST = (Object.keys(KINDS) as Kind[]).map((kind) => ({ kind, ...KINDS[kind] }));
