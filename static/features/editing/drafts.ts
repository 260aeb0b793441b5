import type { ScreenField } from '../../../src/contract/editing';
import type { FieldInfo, FieldType } from '../../../src/contract/fields';
import type { Ref } from '../../../src/contract/issues';
import { formatDuration } from '../../../src/core/issues/durations';
import type { Value } from '../../client/issue-changes';
import { formatDate } from '../../ui/dates';
import { formatNumber } from '../../ui/numbers';
import { readTyped, wantedInWords, writeTyped } from '../../ui/typed-values';

/** What an editor holds: the text as it was typed, or what was picked. */
export type Draft = string | Ref[];

export type Reading = { value: Value; problem?: undefined } | { value?: undefined; problem: string };

const TYPED: FieldType[] = ['text', 'paragraph', 'number', 'duration', 'date', 'datetime'];
const LONGEST = { text: 255, paragraph: 32_767 };

export const isTyped = ({ type }: FieldInfo): boolean => TYPED.includes(type);

export const asOption = (item: string | number | Ref): Ref =>
  typeof item === 'object' ? item : { id: String(item), name: String(item) };

export function toDraft(field: FieldInfo, value: Value): Draft {
  if (!isTyped(field)) {
    const picked = value === null ? [] : [value].flat().map(asOption);
    // An issue lists its closed sprints before its open one.
    return field.multiple ? picked : picked.slice(-1);
  }
  return typeof value === 'object' ? '' : writeTyped(field, value);
}

function readText(field: FieldInfo, text: string): Reading {
  if (field.type !== 'text' && field.type !== 'paragraph') {
    const value = readTyped(field, text);
    return value === null ? { problem: `Enter ${wantedInWords(field)}.` } : { value };
  }
  const longest = LONGEST[field.type];
  if (text.length > longest) return { problem: `Use at most ${formatNumber(longest)} characters.` };
  return { value: field.type === 'text' ? text.trim() : text };
}

export function readDraft(field: ScreenField, draft: Draft = ''): Reading {
  if ((typeof draft === 'string' ? draft.trim() : draft).length === 0)
    return field.required ? { problem: `${field.name} is required.` } : { value: null };
  if (typeof draft === 'string') return readText(field, draft);
  if (field.type === 'labels') return { value: draft.map(({ name }) => name) };
  return { value: field.multiple ? draft : (draft[0] ?? null) };
}

export type Drafts = Record<string, Draft>;

/** The values of a screen's fields, or nothing while one of them has a problem. */
export function readDrafts(
  fields: readonly ScreenField[],
  drafts: Drafts,
): Record<string, Value> | undefined {
  const values: Record<string, Value> = {};
  for (const field of fields) {
    const { value } = readDraft(field, drafts[field.id]);
    if (value === undefined) return undefined;
    values[field.id] = value;
  }
  return values;
}

const signature = (draft: Draft): string =>
  typeof draft === 'string' ? draft : JSON.stringify(draft.map(({ id }) => id).sort());

export const isSameDraft = (one: Draft, other: Draft): boolean => signature(one) === signature(other);

export function valueInWords(field: FieldInfo, value: Value): string {
  if (value === null) return 'None';
  if (field.type === 'duration') return formatDuration(Number(value), field.workingTime);
  if (typeof value === 'number') return formatNumber(value);
  if (typeof value === 'string' && (field.type === 'date' || field.type === 'datetime'))
    return formatDate(value, field.type);
  const names = [value].flat().map(asOption);
  return names.map(({ key, name }) => key ?? (name || 'another issue')).join(', ');
}
