import type { FieldValue, Ref } from '../../src/contract/issues';

export function asRef(value: FieldValue | undefined): Ref | undefined {
  return typeof value === 'object' && !Array.isArray(value) ? value : undefined;
}

export function asText(value: FieldValue | undefined): string {
  return typeof value === 'string' ? value : '';
}
