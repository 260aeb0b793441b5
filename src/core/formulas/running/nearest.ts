import { plainName } from '../values/value';

function distance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let row = 0; row < a.length; row++) {
    const line = [row + 1];
    for (let at = 0; at < b.length; at++)
      line.push(
        Math.min((line[at] ?? 0) + 1, (above[at + 1] ?? 0) + 1, (above[at] ?? 0) + Number(a[row] !== b[at])),
      );
    above = line;
  }
  return above[b.length] ?? 0;
}

const LONGEST = 60;

/** The name that was most likely meant: one with a slip or two, or one that holds what was typed. */
export function nearest(typed: string, names: Iterable<string>): string | undefined {
  const wanted = plainName(typed).slice(0, LONGEST);
  let best = { name: undefined as string | undefined, slips: Math.max(2, wanted.length / 3) + 0.01 };
  for (const name of names) {
    const plain = plainName(name).slice(0, LONGEST);
    const slips = Math.min(
      distance(wanted, plain),
      wanted.length > 2 && plain.includes(wanted) ? 2 : Infinity,
    );
    if (slips < best.slips && slips < wanted.length) best = { name, slips };
  }
  return best.name;
}
