import type { ScreenField } from '../../../src/contract/editing';
import type { FieldInfo, FieldType } from '../../../src/contract/fields';
import type { Ref } from '../../../src/contract/issues';
import { formatDuration, parseDuration } from '../../../src/core/issues/durations';
import { fromWallClock, knownZone, toWallClock } from '../../../src/core/issues/wall-clock';
import type { Value } from '../../client/issue-changes';
import { context } from '../../forge/bridge';
import { formatDate } from '../../ui/dates';

/** What an editor holds: the text as it was typed, or what was picked. */
export type Draft = string | Ref[];

export type Reading = { value: Value; problem?: undefined } | { value?: undefined; problem: string };

/** A date input reads as empty while it is half filled in, which must not clear the field. */
export const HALF_A_DATE = 'incomplete';

const TYPED: FieldType[] = ['text', 'paragraph', 'number', 'duration', 'date', 'datetime'];
const LONGEST = { text: 255, paragraph: 32_767 };
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)$/;

export const isTyped = ({ type }: FieldInfo): boolean => TYPED.includes(type);

export const asOption = (item: string | number | Ref): Ref =>
  typeof item === 'object' ? item : { id: String(item), name: String(item) };

export const timeZone = (): string => knownZone(context().timezone);

export function toDraft(field: FieldInfo, value: Value): Draft {
  if (!isTyped(field)) {
    const picked = value === null ? [] : [value].flat().map(asOption);
    // An issue lists its closed sprints before its open one.
    return field.multiple ? picked : picked.slice(-1);
  }
  if (typeof value === 'object') return '';
  if (field.type === 'duration') return formatDuration(Number(value), field.workingTime);
  return field.type === 'datetime' ? toWallClock(String(value), timeZone()) : String(value);
}

function readTyped(field: FieldInfo, text: string): Reading {
  switch (field.type) {
    case 'number': {
      // "1,000" could be one or a thousand, so a comma is a decimal point only where it cannot be the other.
      const number = text.trim().replace(/,(?!\d{3}$)/, '.');
      return NUMBER.test(number)
        ? { value: Number(number) }
        : { problem: 'Enter a number, such as 3 or 2.5.' };
    }
    case 'duration': {
      const value = parseDuration(text, field.workingTime);
      return value === null ? { problem: 'Enter a time with units, such as 1d 4h, 1.5h or 90m.' } : { value };
    }
    case 'date':
    case 'datetime':
      if (text === HALF_A_DATE) return { problem: 'Fill in every part, or clear them all.' };
      if (text.startsWith('0')) return { problem: 'Enter the year with four digits.' };
      return { value: field.type === 'date' ? text : fromWallClock(text, timeZone()) };
    default: {
      const longest = LONGEST[field.type === 'text' ? 'text' : 'paragraph'];
      if (text.length > longest) return { problem: `Use at most ${longest.toLocaleString()} characters.` };
      return { value: field.type === 'text' ? text.trim() : text };
    }
  }
}

export function readDraft(field: ScreenField, draft: Draft = ''): Reading {
  if ((typeof draft === 'string' ? draft.trim() : draft).length === 0)
    return field.required ? { problem: `${field.name} is required.` } : { value: null };
  if (typeof draft === 'string') return readTyped(field, draft);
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
  if (typeof value === 'string' && (field.type === 'date' || field.type === 'datetime'))
    return formatDate(value, field.type);
  const names = [value].flat().map(asOption);
  return names.map(({ key, name }) => key ?? (name || 'another issue')).join(', ');
}
