import type { GeneratorConfig, GeneratorView } from '../../../src/contract/generators';
import { MAX_LEVELS } from '../../../src/contract/limits';
import type { Kind } from '../../ui/generator-kinds';

export interface LinkEnd {
  linkType: string;
  direction: 'outward' | 'inward';
  label: string;
}

/** The settings of every kind at once, so that changing the kind loses nothing that was typed. */
export interface Draft {
  kind: Kind;
  jql: string;
  dropRepeats: boolean;
  parentsFirst: boolean;
  link?: LinkEnd;
  depth: string;
  fromLevel: string;
  ranked: boolean;
  field?: string;
  order: 'asc' | 'desc';
}

export type Problems = Partial<Record<keyof Draft, string>>;
export type Made = Omit<GeneratorView, 'paused'>;

export const newDraft = (kind: Kind): Draft => ({
  kind,
  jql: '',
  dropRepeats: true,
  parentsFirst: false,
  depth: '',
  fromLevel: '',
  ranked: true,
  order: 'asc',
});

export function draftOf({ config, linkLabel }: GeneratorView): Draft {
  const draft = newDraft(config.type);
  if ('jql' in config) draft.jql = config.jql;
  if ('field' in config) draft.field = config.field;
  if ('depth' in config) draft.depth = String(config.depth ?? '');
  if ('fromLevel' in config) draft.fromLevel = String(config.fromLevel ?? '');
  if (config.type === 'children') draft.ranked = config.order === 'rank';
  if (config.type === 'jql') draft.dropRepeats = config.dropRepeats !== false;
  if (config.type === 'jql') draft.parentsFirst = config.parentsFirst === true;
  if (config.type === 'sort') draft.order = config.direction;
  if (config.type === 'links') {
    const { linkType, direction } = config;
    draft.link = { linkType, direction, label: linkLabel ?? linkType };
  }
  return draft;
}

const numberIn = (text: string): number | undefined => (text.trim() === '' ? undefined : Number(text));

const isLevel = (level = 1): boolean => Number.isInteger(level) && level >= 1 && level <= MAX_LEVELS;

export function problemsOf(draft: Draft): Problems {
  const { kind } = draft;
  const extending = kind === 'links' || kind === 'children';
  const problems: Problems = {};
  if ((kind === 'jql' || kind === 'filter') && draft.jql.trim() === '') problems.jql = 'Enter a query.';
  if ((kind === 'group' || kind === 'sort') && !draft.field) problems.field = 'Choose a field.';
  if (kind === 'links' && !draft.link) problems.link = 'Choose a link.';
  if (extending && !isLevel(numberIn(draft.fromLevel)))
    problems.fromLevel = `Enter a whole number from 1 to ${MAX_LEVELS}.`;
  if (extending && !isLevel(numberIn(draft.depth)))
    problems.depth = `Enter a whole number from 1 to ${MAX_LEVELS}, or nothing for every level.`;
  return problems;
}

/** Nothing while the draft has problems. */
export function configOf(draft: Draft): GeneratorConfig | undefined {
  const { kind: type, link, field = '', dropRepeats } = draft;
  const [jql, depth, fromLevel] = [draft.jql.trim(), numberIn(draft.depth), numberIn(draft.fromLevel)];
  if (Object.keys(problemsOf(draft)).length > 0) return undefined;
  switch (type) {
    case 'jql':
      return { type, jql, dropRepeats, parentsFirst: draft.parentsFirst || undefined };
    case 'filter':
      return { type, jql };
    case 'children':
      return { type, depth, fromLevel, order: draft.ranked ? 'rank' : undefined };
    case 'links':
      return link && { type, linkType: link.linkType, direction: link.direction, depth, fromLevel };
    case 'group':
      return { type, field };
    case 'sort':
      return { type, field, direction: draft.order };
  }
}
