import { flat, integerOf, joined, textOf } from '../values/convert';
import { fail, quoted } from '../values/failure';
import { checkLength, type Run } from '../values/run';
import type { Value } from '../values/value';
import { entry, onText } from './entry';
import { findAll, matches } from './patterns';

const count = (value: Value, run: Run, otherwise = 0): number =>
  Math.max(0, integerOf(value, run) ?? otherwise);

function replace(text: string, run: Run, pattern: Value, replacement: Value): string {
  const template = textOf(replacement);
  let [result, at] = ['', 0];
  for (const { from, to, group } of findAll(text, textOf(pattern), run)) {
    const filled = run
      .weighed(template)
      .replace(/\$(\d)/g, (found, number) => run.weighed(group(Number(number))) ?? found);
    result += text.slice(at, from) + filled;
    checkLength(result.length);
    at = to;
  }
  return result + text.slice(at);
}

function split(text: string, run: Run, separator: Value): string[] {
  const pieces: string[] = [];
  let at = 0;
  for (const { from, to } of findAll(text, textOf(separator), run)) {
    if (to > from || (from > 0 && from < text.length)) pieces.push(text.slice(at, from));
    at = to;
  }
  return [...pieces, text.slice(at)];
}

const coding =
  (code: (text: string) => string) =>
  (text: string): string => {
    try {
      return code(text);
    } catch {
      return fail('value', `${quoted(text)} has characters that cannot stand in a URL.`);
    }
  };

export const TEXTS = [
  entry(
    'CONCAT(values…)',
    'Joins values into one text.',
    ['CONCAT("Sprint ", 4)', '"Sprint 4"'],
    (_, ...values) => joined(values.map(textOf), ''),
  ),
  entry(
    'EXACT(a, b)',
    'Whether two texts are the same, in case and spaces too.',
    ['EXACT("Bug", "bug")', '0'],
    (_, a, b) => Number(textOf(a) === textOf(b)),
  ),
  entry(
    'LEFT(text, count)',
    'The first characters.',
    ['LEFT("WEB-12", 3)', '"WEB"'],
    onText((text, run, length) => text.slice(0, count(length, run))),
  ),
  entry(
    'RIGHT(text, count)',
    'The last characters.',
    ['RIGHT("WEB-12", 2)', '"12"'],
    onText((text, run, length) => text.slice(Math.max(0, text.length - count(length, run)))),
  ),
  entry(
    'MID(text, start, count)',
    'Characters from a place, counting from 1.',
    ['MID("release", 3, 5)', '"lease"'],
    onText((text, run, start, length) =>
      text.slice(Math.max(0, count(start, run) - 1)).slice(0, count(length, run)),
    ),
  ),
  entry(
    'SUBSTRING(text, from, to?)',
    'Characters from one place up to another, counting from 0.',
    ['SUBSTRING("release", 2, 5)', '"lea"'],
    onText((text, run, from, to) => text.slice(count(from, run), count(to, run, text.length))),
  ),
  entry('LEN(text)', 'The number of characters.', ['LEN("epic")', '4'], (_, text) => textOf(text).length),
  entry(
    'LOWER(text)',
    'In small letters.',
    ['LOWER("Epic")', '"epic"'],
    onText((text) => text.toLowerCase()),
  ),
  entry(
    'UPPER(text)',
    'In capitals.',
    ['UPPER("Epic")', '"EPIC"'],
    onText((text) => text.toUpperCase()),
  ),
  entry(
    'TRIM(text)',
    'Without the spaces around it.',
    ['TRIM("  epic ")', '"epic"'],
    onText((text) => text.trim()),
  ),
  entry(
    'MATCH(text, pattern)',
    'Whether the text, or any in an array, matches a plain, wildcard or /regex/ pattern.',
    ['MATCH("Login fails", "login*")', '1'],
    (run, value, pattern) => Number(flat([value]).some((one) => matches(textOf(one), textOf(pattern), run))),
  ),
  entry(
    'SEARCH(pattern, text, start?)',
    'Where the pattern first stands, counting from 1.',
    ['SEARCH("fail", "Login fails")', '7'],
    (run, pattern, text, start) => {
      const [first] = findAll(textOf(text), textOf(pattern), run, Math.max(0, count(start, run) - 1));
      return first && first.from + 1;
    },
  ),
  entry(
    'REPEAT(text, times)',
    'The text, that many times.',
    ['REPEAT("*", 3)', '"***"'],
    onText((text, run, times) => {
      checkLength(text.length * count(times, run));
      return text && text.repeat(count(times, run));
    }),
  ),
  entry(
    'REPLACE(text, pattern, replacement?)',
    'Replaces each match. After a /regex/, $1 is its first group.',
    ['REPLACE("WEB-12", "/(.+)-(.+)/", "$2 of $1")', '"12 of WEB"'],
    onText(replace),
  ),
  entry(
    'REPLACE_AT(text, start, count, replacement?)',
    'Replaces characters from a place, counting from 1.',
    ['REPLACE_AT("v1.0", 2, 1, "2")', '"v2.0"'],
    onText((text, run, start, length, replacement) => {
      const from = Math.max(0, count(start, run) - 1);
      return text.slice(0, from) + textOf(replacement) + text.slice(from + count(length, run));
    }),
  ),
  entry(
    'SPLIT(text, separator)',
    'The pieces between the separators.',
    ['SPLIT("WEB-12", "-")', 'ARRAY("WEB", "12")'],
    onText(split),
  ),
  entry('TEXT(value)', 'The value as text.', ['TEXT(ARRAY(1, 2))', '"1, 2"'], (_, value) =>
    value === undefined ? undefined : textOf(value),
  ),
  entry(
    'URL_ENCODE(text)',
    'The text as it stands in a URL’s query.',
    ['URL_ENCODE("a & b")', '"a+%26+b"'],
    onText(coding((text) => encodeURIComponent(text).replaceAll('%20', '+'))),
  ),
  entry(
    'URL_DECODE(text)',
    'The reverse of URL_ENCODE.',
    ['URL_DECODE("a+%26+b")', '"a & b"'],
    onText(coding((text) => decodeURIComponent(text.replaceAll('+', ' ')))),
  ),
];
