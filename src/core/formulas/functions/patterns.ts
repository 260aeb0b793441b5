import { RE2JS } from 're2js';
import { folded } from '../values/compare';
import { fail, Failure, orRaise, quoted } from '../values/failure';
import { MAX_PATTERN_LENGTH } from '../values/limits';
import type { Run } from '../values/run';

export interface Found {
  from: number;
  to: number;
  group: (number: number) => string | undefined;
}

const COMPILING_STEPS = 2_000;
const LARGEST_PROGRAM = 5_000;

export const regexIn = (pattern: string): string | undefined => /^\/(.*)\/$/s.exec(pattern.trim())?.[1];

/** RE2 takes time in proportion to the text and the pattern, where JavaScript's own can take for ever. */
function compiled(source: string, run: Run): RE2JS {
  if (source.length > MAX_PATTERN_LENGTH)
    fail('limit', `The pattern is longer than ${MAX_PATTERN_LENGTH} characters.`);
  const repeats = [...source.matchAll(/\{(?:\d*,)?(\d{1,4}),?\}/g)].reduce(
    (sum, [, n]) => sum + Number(n),
    0,
  );
  const make = (): RE2JS | Failure => {
    try {
      const regex = RE2JS.compile(source, RE2JS.CASE_INSENSITIVE);
      return regex.programSize() > LARGEST_PROGRAM
        ? new Failure('limit', 'The pattern repeats too much.')
        : regex;
    } catch (error) {
      const why =
        error instanceof Error ? error.message.replace(/^error parsing regexp: /, '').slice(0, 100) : '';
      return new Failure(
        'pattern',
        `${quoted(source)} is not a regular expression that Lens can run: ${why}.`,
      );
    }
  };
  return orRaise(run.kept(`regex ${source}`, COMPILING_STEPS + 200 * source.length + 100 * repeats, make));
}

const searchSteps = (regex: RE2JS, length: number): number => 4 + ((length * regex.programSize()) >> 2);

/** A plain or wildcard pattern must cover the whole text. A regular expression may match a part. */
export function matches(text: string, pattern: string, run: Run): boolean {
  const source = regexIn(run.weighed(pattern));
  if (source !== undefined) {
    const regex = compiled(source, run);
    run.spend(searchSteps(regex, text.length));
    return regex.test(text);
  }
  const whole = folded(run.weighed(text));
  const [first = '', ...rest] = folded(pattern).split('*');
  const last = rest.pop();
  if (last === undefined) return whole === first;
  let at = first.length;
  for (const piece of rest) {
    at = whole.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return whole.startsWith(first) && whole.endsWith(last) && at <= whole.length - last.length;
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Each place where a pattern of any kind stands in the text, whatever the case. */
export function* findAll(text: string, pattern: string, run: Run, start = 0): Generator<Found> {
  const hasWildcard = pattern.includes('*') && /[^*]/.test(pattern);
  const source = regexIn(pattern) ?? (hasWildcard ? pattern.split('*').map(escaped).join('.*') : undefined);
  if (source === undefined) {
    if (pattern.length > MAX_PATTERN_LENGTH)
      fail('limit', `The pattern is longer than ${MAX_PATTERN_LENGTH} characters.`);
    run.spend((text.length * pattern.length) >> 6);
    for (const { index } of pattern ? text.slice(start).matchAll(new RegExp(escaped(pattern), 'gi')) : []) {
      run.spend(1);
      yield { from: start + index, to: start + index + pattern.length, group: () => undefined };
    }
    return;
  }
  const regex = compiled(source, run);
  const matcher = regex.matcher(text);
  const group = (number: number): string | undefined =>
    number > regex.groupCount() ? undefined : (matcher.group(number) ?? '');
  run.spend(searchSteps(regex, text.length));
  for (let found = start <= text.length && matcher.find(start); found; found = matcher.find()) {
    yield { from: matcher.start(), to: matcher.end(), group };
    // A further search may read the rest again, though it seldom does.
    run.spend(4 + (searchSteps(regex, text.length - matcher.end()) >> 3));
  }
}
