import { describe, expect, it } from 'vitest';
import { ruleFinder } from '../../../src/core/views/format-rules';
import { cycledSorts, isSameView } from '../../../src/core/views/view-edits';
import { STANDARD_VIEW } from '../../../src/core/views/view-fields';
import { filterRows, issueTest } from '../../../src/core/views/view-filters';
import { textFrom } from '../outline/outline-text';
import { DONE, FIELDS, lensOf } from './view-lens';

const IN_TOKYO = {
  accountId: 'ann',
  today: '2027-01-02',
  dayOf: (moment) => new Date(moment + 9 * 3_600_000).toISOString().slice(0, 10),
};

const ISSUES = {
  A: { summary: 'Pay by Card', storypoints: 10, labels: ['web', 'api'], duedate: '2027-01-02' },
  B: { storypoints: 0, assignee: { id: 'ann', name: 'Ann' }, duedate: '2027-01-01' },
  C: { status: DONE, labels: ['api'], duedate: '2026-01-01', created: '2027-01-01T16:00:00.000+0000' },
};

function shown(tree, filters, quickFilters: string[] = []) {
  const { rows, issues } = lensOf(tree, ISSUES);
  const withGenerators = rows.map((row) =>
    row.id.startsWith('gen') ? { ...row, kind: 'generator' as const } : row,
  );
  const kept = filterRows(
    withGenerators,
    issues,
    issueTest({ filters, quickFilters } as never, FIELDS, IN_TOKYO),
  );
  return {
    text: textFrom(kept),
    count: kept.length,
    dimmed: kept.filter((row) => row.dimmed).map(({ id }) => id),
  };
}

describe('a view’s filters', () => {
  it.each([
    ['summary', 'contains', ['card'], 'A'],
    ['storypoints', 'greater', [9], 'A'],
    ['storypoints', 'less', [9], 'B'],
    ['storypoints', 'empty', [], 'C'],
    ['labels', 'is', ['API'], 'A C'],
    ['labels', 'is-not', ['web'], 'B C'],
    ['assignee', 'is', ['ann'], 'B'],
    ['status', 'not-empty', [], 'C'],
    ['duedate', 'less', ['today'], 'B C'],
    ['created', 'is', ['today'], 'C'],
    ['gone', 'is', ['x'], 'A B C'],
  ])('%s %s %j shows %s', (field, test, values, expected) => {
    expect(shown('A B C', [{ field, test, values }]).text).toBe(expected);
  });

  it.each([
    ['mine', 'B'],
    ['unresolved', 'A B'],
    ['overdue', 'B'],
  ])('“%s” shows %s', (name, expected) => {
    expect(shown('A B C', [], [name]).text).toBe(expected);
  });

  it('keep ancestors dimmed, and generators only where rows stay', () => {
    expect(shown('gen1 f{gen2 A{B{C}}} g{gen3}', [], ['mine'])).toEqual({
      text: 'gen1 f{gen2 A{B}}',
      count: 5,
      dimmed: ['A'],
    });
    expect(shown('gen1 A', [], ['mine']).count).toBe(0);
  });
});

it('the first rule that holds colours a cell, and a cell’s rule judges the total shown', () => {
  const source = lensOf('f{A B C}', ISSUES);
  const ruleFor = ruleFinder(
    [
      { when: { field: 'status', test: 'is', values: ['Done'] }, applyTo: 'row', colour: 'green' },
      { when: { field: 'duedate', test: 'less', values: ['today'] }, applyTo: 'cell', colour: 'red' },
    ],
    source,
    IN_TOKYO,
  );
  const colours = (field, total?) =>
    source.outline.nodes
      .map((node) => ruleFor({ kind: 'field', id: 'c', field, total }, node)?.colour ?? '-')
      .join(' ');
  expect(colours('duedate')).toBe('- - red green');
  expect(colours('labels')).toBe('- - - green');
  expect(colours('duedate', 'earliest')).toBe('red - red green');
});

it('a header sorts up, down, then not at all, alone or after other sorts', () => {
  const other = { field: 'b', direction: 'asc' as const };
  const up = cycledSorts([other], 'a', true);
  const down = cycledSorts(up, 'a', false);
  expect([up, down, cycledSorts(down, 'a', false)]).toEqual([
    [other, { field: 'a', direction: 'asc' }],
    [{ field: 'a', direction: 'desc' }],
    [],
  ]);
});

it('a view is unchanged once a setting is turned on and off again', () => {
  const pinned = (is) => ({
    ...STANDARD_VIEW,
    columns: STANDARD_VIEW.columns.map((one) => ({ pinned: is, ...one })),
  });
  expect([isSameView(STANDARD_VIEW, pinned(true)), isSameView(STANDARD_VIEW, pinned(false))]).toEqual([
    false,
    true,
  ]);
});
