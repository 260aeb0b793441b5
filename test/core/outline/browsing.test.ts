import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_TOGGLED_ROWS } from '../../../src/contract/limits';
import { ALL_OPEN, shownRows } from '../../../src/core/outline/expansion';
import { findPattern, findRows, nextMatch, splitAtMatches } from '../../../src/core/outline/find-rows';
import { type LensRow, toOutline } from '../../../src/core/outline/nodes';
import { carriedOver, revealing, toRemember, withOpen } from '../../../src/core/outline/opening';
import {
  cursorIndex,
  NO_SELECTION,
  pick,
  selectedNodes,
  selecting,
  surviving,
} from '../../../src/core/outline/selection';
import { tally } from '../../../src/core/outline/tally';
import { anyPicks, anyRows, picked, rowsFrom, SEED } from './outline-text';

const outlineOf = (text: string) => toOutline(rowsFrom(text));
const idsOf = (nodes: readonly { id: string }[]) => nodes.map((node) => node.id).join(' ');
const issueRow = (id: string, issueId: string): LensRow => ({
  id,
  issueId,
  kind: 'issue',
  depth: 0,
  parentId: null,
});

describe('expansion', () => {
  it('reveals a row under any closed rows, and hides nothing that was shown', () => {
    fc.assert(
      fc.property(
        anyRows,
        anyPicks,
        anyPicks,
        fc.integer({ min: 1, max: 4 }),
        (rows, toggles, picks, level) => {
          const { nodes } = toOutline(rows);
          const before = { level, toggled: picked(nodes, toggles).map((node) => node.id) };
          const wanted = picked(nodes, picks);
          const shown = new Set(shownRows(nodes, revealing(before, wanted)));
          expect([...wanted, ...shownRows(nodes, before)].every((node) => shown.has(node))).toBe(true);
        },
      ),
      SEED,
    );
  });

  it('leaves a row open when it moves below the open level', () => {
    const after = outlineOf('a{b{c}}');
    const expansion = carriedOver({ level: 2, toggled: [] }, outlineOf('a b{c}'), after);
    expect(idsOf(shownRows(after.nodes, expansion))).toBe('a b c');
  });

  it('remembers the latest toggles of rows with children, as many as the server takes', () => {
    const outline = outlineOf(
      Array.from({ length: MAX_TOGGLED_ROWS + 1 }, (_, at) => `p${at}{c${at}}`).join(' '),
    );
    const { toggled } = toRemember(withOpen(ALL_OPEN, outline.nodes, false), outline);
    expect([toggled.length, toggled[0], toggled.at(-1)]).toEqual([
      MAX_TOGGLED_ROWS,
      'p1',
      `p${MAX_TOGGLED_ROWS}`,
    ]);
  });
});

describe('selection', () => {
  const outline = outlineOf('a{b c} d e');
  const closed = shownRows(outline.nodes, { level: 1, toggled: [] });

  it('extends from its anchor in either direction, and toggles single rows', () => {
    const down = pick(pick(NO_SELECTION, outline.nodes, 'c', 'only'), outline.nodes, 'e', 'range');
    expect([...down.ids]).toEqual(['c', 'd', 'e']);
    const up = pick(down, outline.nodes, 'a', 'range');
    expect([...pick(up, outline.nodes, 'b', 'toggle').ids]).toEqual(['a', 'c']);
  });

  it('leaves out covered rows, and puts the cursor on the row that covers them', () => {
    const selection = selecting(['c', 'e']);
    expect(idsOf(selectedNodes(selection.ids, closed))).toBe('e');
    expect(cursorIndex(selection, outline, closed)).toBe(0);
  });

  it('moves the cursor to a neighbour when its row goes', () => {
    expect(surviving(selecting(['a']), outline, outlineOf('d e')).cursorId).toBe('d');
    expect(surviving(selecting(['e']), outline, outlineOf('a{b c} d')).cursorId).toBe('d');
  });
});

describe('find', () => {
  it('matches any text literally, and splits it without loss', () => {
    const anyText = fc.string({ unit: fc.constantFrom(...'ab -\\^$.*+?()[]{}|/é日😀') });
    fc.assert(
      fc.property(anyText, anyText, anyText, (head, query, tail) => {
        fc.pre(query.trim() !== '');
        const pieces = splitAtMatches(head + query.toUpperCase() + tail, findPattern(query)!);
        expect(pieces.length).toBeGreaterThan(1);
        expect(pieces.join('')).toBe(head + query.toUpperCase() + tail);
        expect(findPattern(query)!.test('zzz')).toBe(false);
      }),
      SEED,
    );
  });

  it('looks at keys, summaries and folder names, and goes round at the ends', () => {
    const { nodes } = toOutline([
      ...rowsFrom('apple pear'),
      issueRow('k', '1'),
      issueRow('s', '2'),
      issueRow('w', '3'),
    ]);
    const issues = new Map([
      ['1', { id: '1', key: 'APP-1', fields: { summary: 'Sign in' } }],
      ['2', { id: '2', key: 'WEB-2', fields: { summary: 'Ship the app' } }],
    ]);
    const matches = findRows(nodes, issues, findPattern(' app ')!);
    expect(idsOf(matches)).toBe('apple k s');
    expect(nodes.map((from) => nextMatch(matches, from, 1)?.id)).toEqual(['k', 'k', 's', 'apple', 'apple']);
    expect(nodes.map((from) => nextMatch(matches, from, -1)?.id)).toEqual(['s', 'apple', 'apple', 'k', 's']);
  });
});

it('counts a repeated issue once, and says in how many rows it stands', () => {
  const rows = [
    ...rowsFrom('f'),
    issueRow('a', '1'),
    issueRow('b', '2'),
    issueRow('c', '1'),
    issueRow('d', '1'),
  ];
  expect(tally(rows)).toEqual({ issues: 2, folders: 1, generators: 0, repeats: new Map([['1', 3]]) });
});
