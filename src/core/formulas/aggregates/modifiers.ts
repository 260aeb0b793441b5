import type { OutlineNode } from '../../outline/nodes';
import type { Modifier } from '../syntax/tree';
import { fail } from '../values/failure';
import type { Range } from './ranges';

const REACHES = ['subtree', 'children', 'leaves', 'ancestors'] as const;
const OLDER: Record<string, string> = { fromdepth: 'fromlevel', todepth: 'tolevel' };

/** An aggregate's modifiers, checked against those that it takes. Names are in small letters. */
export class Modifiers {
  private readonly given = new Map<string, Modifier>();

  constructor(aggregate: string, takes: readonly string[], modifiers: readonly Modifier[]) {
    for (const modifier of modifiers) {
      const written = modifier.name.toLowerCase();
      const name = (Object.hasOwn(OLDER, written) && OLDER[written]) || written;
      if (!takes.some((one) => one.toLowerCase() === name))
        fail(
          'syntax',
          `${aggregate} does not take #${modifier.name}. It takes #${takes.join(', #')}.`,
          modifier.span,
        );
      this.given.set(name, modifier);
    }
    const [first, second] = [...REACHES.slice(1), 'preceding'].filter((name) => this.has(name));
    if (second)
      fail('syntax', `#${first} and #${second} cannot be used together.`, this.given.get(second)?.span);
  }

  has(name: string): boolean {
    return Boolean(this.given.get(name)?.value);
  }

  text(name: string): string | undefined {
    return this.given.get(name)?.value.toString();
  }

  number(name: string): number | undefined {
    const { value, span } = this.given.get(name) ?? {};
    if (value !== undefined && !Number.isFinite(Number(value)))
      fail('syntax', `#${name} takes a number.`, span);
    return value === undefined ? undefined : Number(value);
  }

  range(otherwise: Range['reach'], once: boolean): Range {
    const reach = REACHES.findLast((name) => this.has(name)) ?? otherwise;
    return { reach, strict: this.has('strict'), once: once && !this.has('all') };
  }
}

/** A positive level counts from the top, 0 is the row's own, and a negative one goes up from it. */
export const depthOf = (level: number, node: OutlineNode): number =>
  level > 0 ? level - 1 : node.depth + level;
