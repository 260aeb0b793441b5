import { decodeAs } from './code-pages';
import { type Language, LANGUAGES } from './languages';

/**
 * Each reading of the bytes gets a cost: how unlikely its characters are in a language, as a logarithm. Detectors that
 * count pairs of letters need paragraphs, and a plan may have only a few short names.
 */
const COST = { ascii: 3, sign: 4.5, frequent: 5.5, everyday: 8.7, foreign: 13, broken: 25, odd: 5 };
/** For each byte. Beyond it, the text is in no language that is known here. */
const NONSENSE = 6;
/** A reading that leads by less is in doubt. */
const CLEAR_LEAD = 1.5;
const SAMPLE_BYTES = 4_000;

const SIGN = /[\xa0€£§©®«»°±·×¿¡–—‘’‚“”„•…™№،؟、。「」（）：，・【】\u3000]/;
const ASCII_LETTER = /[a-z]/i;

/** The words that hold bytes beyond ASCII. No code page has a byte below 0x30 inside a character. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  let start = 0;
  let beyond = false;
  for (let at = 0; at <= bytes.length && sample.length < SAMPLE_BYTES; at++) {
    const byte = bytes[at] ?? 0;
    beyond ||= byte > 0x7f;
    if (byte >= 0x30) continue;
    if (beyond) sample.push(...bytes.subarray(start, Math.min(at, start + SAMPLE_BYTES)), 0x20);
    [start, beyond] = [at + 1, false];
  }
  return Uint8Array.from(sample);
}

function costsIn({ encoding, letters, everyday }: Language): Map<string, number> {
  if (!everyday) {
    const evenness = letters.length / 3.5;
    return new Map([...letters].map((letter, rank) => [letter, Math.log(evenness + 1) + rank / evenness]));
  }
  const codes: number[] = [];
  const lowest = encoding === 'gbk' || encoding === 'euc-kr' ? 0xa1 : 0x40;
  for (let code = everyday[0]; code <= everyday[1]; code++)
    if (code % 256 >= lowest && code % 256 < 0xff) codes.push(code >> 8, code % 256, 0x20);
  const costs = new Map([...decodeAs(encoding, Uint8Array.from(codes))].map((one) => [one, COST.everyday]));
  for (const letter of letters) costs.set(letter, COST.frequent);
  if (encoding === 'shift_jis')
    for (let kana = 0x3041; kana <= 0x30fc; kana++) costs.set(String.fromCharCode(kana), COST.frequent);
  return costs;
}

function costOf(text: string, language: Language): number {
  const costs = costsIn(language);
  let total = language.rarity;
  let before = ' ';
  for (const one of text) {
    const [ascii, afterAscii] = [one < '\x80', before < '\x80'];
    if (ascii) total += /[[-`{-~]/.test(one) ? COST.ascii + COST.odd / 2 : COST.ascii;
    else if (/[\ufffd\p{Cc}\p{Co}]/u.test(one)) total += COST.broken;
    else
      total += costs.get(one) ?? costs.get(one.toLowerCase()) ?? (SIGN.test(one) ? COST.sign : COST.foreign);
    if (/\p{L}{2}/u.test(before + one) && !(ascii && afterAscii)) {
      // Accents come one or two at a time, and other scripts keep apart from ASCII letters.
      if (language.latin) total += ascii || afterAscii ? 0 : COST.odd / 2;
      else if (ASCII_LETTER.test(before + one)) total += COST.odd;
      if (/\p{Lu}/u.test(one)) total += /\p{Ll}/u.test(before) ? COST.odd : 0.5;
      if (/[ςםןךףץة]/.test(before)) total += COST.odd;
    }
    if (language.latin && !afterAscii && /\p{L}\d/u.test(before + one)) total += COST.odd;
    before = one;
  }
  return total;
}

/** The likeliest code page of text that is not Unicode. */
export function guessCodePage(bytes: Uint8Array): { name: string; sure: boolean } {
  const sample = sampleOf(bytes);
  const [best, ...others] = LANGUAGES.map((language) => {
    const text = decodeAs(language.encoding, sample);
    return { name: language.encoding, text, cost: costOf(text, language) };
  }).sort((a, b) => a.cost - b.cost);
  if (!best) return { name: 'windows-1252', sure: false };
  const rival = others.find(({ text }) => text !== best.text);
  const makesSense = best.cost / sample.length < NONSENSE;
  return { name: best.name, sure: makesSense && (rival?.cost ?? Infinity) - best.cost >= CLEAR_LEAD };
}
