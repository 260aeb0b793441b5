import { KIB } from './meters';
import { sizeOf } from './platform-call';

const UNIT_MS: Record<string, number> = { SECONDS: 1e3, MINUTES: 6e4, HOURS: 36e5, DAYS: 864e5 };
const YEAR_MS = 366 * 864e5;

export interface KvsItem {
  key: string;
  value?: unknown;
  entityName?: string;
  options?: {
    ttl?: { value: number; unit: string };
    keyPolicy?: string;
    returnValue?: string;
  };
}

export interface KvsFault {
  code: string;
  message: string;
}

export const ttlMs = ({ options }: KvsItem): number | undefined =>
  options?.ttl && options.ttl.value * (UNIT_MS[options.ttl.unit] ?? NaN);

const deeperThan = (levels: number, value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (levels === 0 || Object.values(value).some((inner) => deeperThan(levels - 1, inner)));

export function keyFault({ key, entityName }: KvsItem): KvsFault | undefined {
  if (entityName) return { code: 'INVALID_ENTITY', message: 'The manifest declares no custom entities.' };
  if (typeof key === 'string' && /^(?!\s+$)[\w:.\s#-]{1,500}$/.test(key)) return undefined;
  return { code: 'INVALID_KEY', message: 'A KVS key is 1 to 500 letters, digits, spaces and ":._-#".' };
}

export function writeFault(item: KvsItem): KvsFault | undefined {
  const { value } = item;
  const ttl = ttlMs(item);
  if (value === undefined || value === null)
    return { code: 'INVALID_VALUE', message: 'A KVS value is missing.' };
  if (sizeOf(value) > 240 * KIB) return { code: 'MAX_SIZE', message: 'A KVS value is over 240 KiB.' };
  if (deeperThan(31, value)) return { code: 'MAX_DEPTH', message: 'A KVS value is over 31 levels deep.' };
  if (ttl !== undefined && !(ttl > 0 && ttl <= YEAR_MS)) {
    return { code: 'INVALID_TTL', message: 'A KVS time to live must be positive and at most a year.' };
  }
  return keyFault(item);
}

export function batchFault(items: KvsItem[]): KvsFault | undefined {
  const fault = (message: string): KvsFault => ({
    code: 'INVALID_BATCH',
    message: `A KVS batch or transaction ${message}.`,
  });
  if (items.length < 1 || items.length > 25) return fault('holds 1 to 25 keys');
  if (new Set(items.map(({ key }) => key)).size < items.length) return fault('names each key once');
  if (items.some(({ options }) => options?.keyPolicy)) return fault('takes no key policy');
  return sizeOf(items) > 4e6 ? fault('is at most 4 MB') : undefined;
}
