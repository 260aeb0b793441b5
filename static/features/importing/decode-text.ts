import { badFile } from './table';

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

/** Without its byte-order mark. `doubt` says what had to be guessed. */
export function decodeText(bytes: Uint8Array): { text: string; doubt?: string } {
  const encoding = utf16Of(bytes);
  const text = new TextDecoder(encoding ?? 'utf-8').decode(bytes);
  // A replacement character that the file itself holds is three bytes, like the one that comes out.
  if (encoding || !text.includes('\ufffd') || new TextEncoder().encode(text).length === bytes.length)
    return { text };
  if (
    countOf(text, /[^\p{ASCII}\ufffd]/gu) > countOf(text, /\ufffd/g) ||
    (bytes[0] === 0xef && bytes[1] === 0xbb)
  )
    return { text, doubt: 'Some characters in this file are damaged, and show as \ufffd.' };
  // Unless they stream, some releases of Node read this encoding as Latin-1, and lose € and curly quotes.
  const western = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  return { text: western, doubt: 'Read as Windows-1252. If letters look wrong, save the file as CSV UTF-8.' };
}

/** Western words have an accent here and there. Other scripts, read as Windows-1252, give whole runs of them. */
export function refuseOtherCodePages(text: string): void {
  const beyondAscii = countOf(text, /\P{ASCII}/gu);
  if (2 * countOf(text, /[\x80-\xff\u0152-\u0192\u02c6\u02dc\u2013-\u2122]{4,}/g) > beyondAscii)
    throw badFile(
      'This file is not in Unicode or Windows-1252, so its letters cannot be read. Save it as CSV UTF-8.',
    );
}
