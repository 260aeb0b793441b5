import type { Table } from '../table/table';
import { decodeAs } from './code-pages';
import { guessCodePage } from './guess-code-page';

function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, it shows in the zero half of every digit, separator and Latin letter.
  const start = bytes.subarray(0, 2_000);
  const zerosAt = (half: number): number => start.filter((byte, at) => byte === 0 && at % 2 === half).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(odd - even) <= start.length / 20) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Counts in the first million characters, which tell as much as all of them. */
function countOf(text: string, pattern: RegExp): number {
  const start = text.slice(0, 1_000_000);
  return start.length - start.replace(pattern, '').length;
}

function isUtf8(bytes: Uint8Array): boolean {
  if (bytes[0] === 0xef && bytes[1] === 0xbb) return true;
  const text = new TextDecoder().decode(bytes);
  // A replacement character that the file itself holds is three bytes, like the one that comes out.
  if (!text.includes('\ufffd') || new TextEncoder().encode(text).length === bytes.length) return true;
  const damaged = countOf(text, /\ufffd/g);
  return damaged > 0 && countOf(text, /[^\p{ASCII}\ufffd]/gu) >= 2 * damaged;
}

function encodingOf(bytes: Uint8Array): NonNullable<Table['encoding']> {
  const name = utf16Of(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  return name ? { name, sure: true, guessed: false } : { ...guessCodePage(bytes), guessed: true };
}

/** Without its byte-order mark. */
export function decodeText(bytes: Uint8Array, chosen?: string): Omit<Table, 'lines'> & { text: string } {
  const encoding = chosen ? { name: chosen, sure: true, guessed: false } : encodingOf(bytes);
  const text = decodeAs(encoding.name, bytes);
  const notes = text.includes('\ufffd')
    ? ['Some characters in this file are damaged, and show as \ufffd.']
    : [];
  return { text, encoding, notes };
}
