import type { Issue } from '../../contract/issues';
import type { Outline } from '../outline/nodes';
import { issueOf, type Issues } from '../outline/titles';

/** One number for each node, at its `at`, and after them one for the whole outline. NaN where nothing counts. */
export type Totals = Float64Array;

export type Fold = (total: number, amount: number) => number;

interface Shape {
  /** For each node, where its parent is, or -1. */
  parents: Int32Array;
  /** For each node, where the same issue last stood before it, or -1. */
  repeats: Int32Array;
}

const shapes = new WeakMap<Outline, Shape>();

function shapeOf(outline: Outline): Shape {
  const known = shapes.get(outline);
  if (known) return known;
  const parents = new Int32Array(outline.nodes.length);
  const repeats = new Int32Array(outline.nodes.length);
  const lastAt = new Map<string, number>();
  for (const { at, parent, row } of outline.nodes) {
    const issueId = row.issueId ?? row.preview?.issue?.id;
    parents[at] = parent?.at ?? -1;
    repeats[at] = issueId === undefined ? -1 : (lastAt.get(issueId) ?? -1);
    if (issueId !== undefined) lastAt.set(issueId, at);
  }
  shapes.set(outline, { parents, repeats });
  return { parents, repeats };
}

/** Folds the amounts of the issues at and beneath each row, taking a repeated issue once. */
export function rollUp(
  outline: Outline,
  issues: Issues,
  amountOf: (issue: Issue, at: number) => number | undefined,
  fold: Fold,
): Totals {
  const { parents, repeats } = shapeOf(outline);
  const whole = outline.nodes.length;
  const totals = new Float64Array(whole + 1).fill(NaN);
  const take = (at: number, amount: number): void => {
    const total = totals[at] ?? NaN;
    totals[at] = Number.isNaN(total) ? amount : fold(total, amount);
  };
  for (const { at, row } of outline.nodes) {
    const issue = issueOf(row, issues);
    const amount = issue && amountOf(issue, at);
    if (amount === undefined || Number.isNaN(amount)) continue;
    // An ancestor at or before the issue's last place holds that place too, and has counted it.
    const before = repeats[at] ?? -1;
    for (let above = at; above > before; above = parents[above] ?? -1) take(above, amount);
    if (before < 0) take(whole, amount);
  }
  return totals;
}
