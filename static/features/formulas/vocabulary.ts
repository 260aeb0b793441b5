import type { Completion } from '@codemirror/autocomplete';
import type { FieldInfo } from '../../../src/contract/fields';
import { AGGREGATES } from '../../../src/core/formulas/aggregates/table';
import type { FieldNames } from '../../../src/core/formulas/columns/names';
import type { Plan } from '../../../src/core/formulas/columns/plans';
import { FUNCTIONS } from '../../../src/core/formulas/functions/table';
import { nearest } from '../../../src/core/formulas/running/nearest';
import { KEYWORDS } from '../../../src/core/formulas/syntax/tokens';
import type { Span } from '../../../src/core/formulas/values/failure';
import { fieldName } from '../../../src/core/views/cell-values';

/** “Story points” as `storyPoints`, if a formula can spell it. */
function spelled(name: string): string | undefined {
  const [first = '', ...rest] = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
  const word = first + rest.map((one) => one.charAt(0).toUpperCase() + one.slice(1)).join('');
  return /^[a-z]\w*$/.test(word) && !KEYWORDS.includes(word.toUpperCase()) ? word : undefined;
}

const OF_A_ROW = {
  key: 'The issue’s key',
  statusCategory: 'To Do, In Progress or Done',
  epic: 'The issue’s epic',
  level: 'The row’s level, from 1',
  this: 'The issue itself',
};

const OF_THE_SCHEDULE = {
  totalFloat: 'Working days that the issue can slip before the plan’s finish does',
  variance: 'Working days that the issue ends after its baseline',
};

/** Each field goes by its name where that finds it, and otherwise by its id. */
export function variablesOf(names: FieldNames, columns: readonly FieldInfo[]): Completion[] {
  const ofField = (field: FieldInfo): Completion => {
    const word = spelled(field.name);
    const found = word === undefined ? undefined : names.find(word);
    const isFound = word !== undefined && found && 'field' in found && found.field.id === field.id;
    return { label: isFound ? word : field.id, detail: fieldName(field) };
  };
  const all = [
    ...Object.entries(OF_A_ROW).map(([label, detail]) => ({ label, detail })),
    ...[...names.byId.values()].map(ofField),
    ...columns.flatMap(({ name }) =>
      [spelled(name) ?? []].flat().map((label) => ({ label, detail: `The column ${name}` })),
    ),
    ...Object.entries(OF_THE_SCHEDULE).map(([label, detail]) => ({ label, detail })),
  ];
  return [...new Map(all.toReversed().map((one) => [one.label, { ...one, boost: 1 }])).values()];
}

export const BUILT_IN: Completion[] = [
  ...[...FUNCTIONS.values()].map(({ name, usage, help }) => ({
    label: name,
    displayLabel: usage,
    apply: usage.endsWith('()') ? usage : `${name}(`,
    detail: help,
  })),
  ...[...AGGREGATES.values()].map(({ name, usage, help }) => ({
    label: name,
    displayLabel: usage,
    apply: `${name}{`,
    detail: help,
  })),
  { label: 'WITH', detail: 'WITH name = value : formula' },
  { label: 'IF', detail: 'IF condition : value ELSE other' },
];

export const modifiersOf = (aggregate: string): Completion[] =>
  (AGGREGATES.get(aggregate.toUpperCase())?.takes ?? []).map((label) => ({ label }));

export interface Remark {
  message: string;
  spans: Span[];
  /** A mistake, as against a name that is merely undefined. */
  isError: boolean;
  /** The name that a field can be bound to. */
  name?: string;
  suggestion?: string;
}

const MOST_REMARKS = 10;

export function remarksOn({ problems, variables }: Plan, known: readonly Completion[]): Remark[] {
  const mistakes = problems.map(({ message, span }): Remark => ({
    message,
    spans: span ? [span] : [],
    isError: true,
  }));
  const doubtful = [...variables.values()].filter(({ meaning }) => !meaning || 'failure' in meaning);
  const ofNames = doubtful.slice(0, MOST_REMARKS).map(({ name, spans, meaning }): Remark => {
    if (meaning && 'failure' in meaning)
      return { message: meaning.failure.message, spans, isError: true, name };
    const suggestion = nearest(
      name,
      known.map(({ label }) => label),
    );
    return {
      message: `No field is called “${name}”, so it is empty.`,
      spans,
      isError: false,
      name,
      suggestion,
    };
  });
  return [...mistakes.slice(0, MOST_REMARKS), ...ofNames];
}
