import { describe, expect, test } from 'vitest';
import { AGGREGATES } from '../../../src/core/formulas/aggregates/table';
import { FUNCTIONS } from '../../../src/core/formulas/functions/table';
import { lensOf } from '../views/view-lens';
import { column, evaluate, messageOf, rawColumn } from './evaluate';

const error = (code: number) => ({ error: code });

test.each([...FUNCTIONS.values(), ...AGGREGATES.values()])(
  'the example of $usage is right',
  ({ name, example }) => {
    const [value, expected] = example.map((formula) => column(formula)[0]);
    expect(example[0]).toContain(name);
    expect(value).toEqual(expected);
    expect(['number', 'string'].includes(typeof value) || Array.isArray(value)).toBe(true);
  },
);

test.each([
  ['2 + 3 * 4 - 6 / 3', 12],
  ['0.1 + 0.2 = .3', 1],
  ['100.1 - 100', 0.1],
  ['NOT 2 = 1', 0],
  ['!0 && 3 <> 4 || 0', 1],
  ['2 * 2 concat 1 + 1', '42'],
  ['"7" + "8"', 15],
  ['"2 500,5" - "1,000"', 1500.5],
  ['missing + 4', 4],
  ['missing < 4', 0],
  ['" Été " = "ete"', 1],
  ['IF "0" : "yes" ELSE "no"', 'yes'],
  ['IF (1) : IF (0) : 1 ELSE : 2', 2],
  ['if (0; 1; 0; 2)', undefined],
  ['0 OR "" OR "last"', 'last'],
  ['1 OR 1 / 0', 1],
  ['WITH _a = 3 : WITH twice(x) = 2 * x : _A.twice() // done', 6],
  ['WITH max = 9 : MAX (max; /* or */ 2)', 9],
  ['WITH apply(f) = f(2) : apply($ * 5)', 10],
  ['ARRAY(1, 2, 3).MAP(IF $ > 1 : WITH y = $ : y * y)', [undefined, 4, 9]],
  ['ARRAY(ARRAY(1), ARRAY(5)).FILTER($.ANY($ > 2))', [[5]]],
  ['WITH n = 2 : """$n of ${n + 1} cost $5"""', '2 of 3 cost $5'],
  ["“curly” CONCAT 'it\\'s' CONCAT \"\\n\"", "curlyit's\\n"],
  ['UPPER(ARRAY("a", undefined, ARRAY("b")))', ['A', 'B']],
  ['MATCH("abab", "ab*ab") + MATCH("aba", "ab*ba") + MATCH("xABy", "/ab/")', 2],
  ['"x".constructor', undefined],
  [
    'ARRAY(ME().__proto__, ME().constructor, ARRAY(1).length.SIZE(), toString)',
    [undefined, undefined, 0, undefined],
  ],
  ['2e3', error(1)],
  ['SUM(1; 2, 3)', error(1)],
  ['SUM#sideways{1}', error(1)],
  ['constructor(1)', error(2)],
  ['LEN()', error(3)],
  ['LEFT("abc", 1.5)', error(4)],
  ['1 + 3 / 0', error(4)],
  ['"many" * 2', error(7)],
  ['MATCH("a", "/[/")', error(8)],
  ['DATE("2026-02-30")', error(10)],
])('%s', (formula, expected) => expect(evaluate(formula)).toEqual(expected));

test('days follow the viewer’s zone across a change of the clocks, and commas their locale', () => {
  const berlin = { timeZone: 'Europe/Berlin', locale: 'de-DE' };
  expect(evaluate('TODAY()', berlin)).toBe(Date.parse('2026-03-17T23:00Z'));
  expect(evaluate('DATE_ADD(DATE("2026-03-29"), 1, "day")', berlin)).toBe(Date.parse('2026-03-29T22:00Z'));
  expect(evaluate('DAYS_BETWEEN(DATE("2026-03-29"), DATE("2026-03-30"))', berlin)).toBe(1);
  expect(evaluate('DATETIME("2026-03-29 02:30")', berlin)).toBe(Date.parse('2026-03-29T01:30Z'));
  expect(evaluate('NUMBER("1,250")', berlin)).toBe(1.25);
});

test.each([
  ['REPEAT("ab", 1000000000)', /longer than 32,000 characters/],
  ['WITH f(g) = g(g) : IFERR(f(f), 0)', /cannot call itself/],
  ['SEQUENCE(1, 1000000000)', /more than 250,000 elements/],
  ['SEQUENCE(1, 5000).MAP(x -> SEQUENCE(1, 5000).SUM())', /1,000,000 steps/],
  ['SEQUENCE(1, 99).REDUCE((a, b) -> ARRAY(a, a))', /steps|elements|nested/],
  ['SEQUENCE(1, 99).REDUCE((a, b) -> a CONCAT a)', /characters/],
  [`${'('.repeat(300)}1${')'.repeat(300)}`, /nested more than 200/],
  ['1+'.repeat(5_000) + '1', /longer than 10,000/],
  ['JQL{project = "A}', /JQL/],
  ['HISTORICAL_VALUE(this, "status", 0)', /HISTORICAL_VALUE/],
  ['worklogs', /work logs/],
  ['(1 + 2', /“\)” is missing at the end/],
])('an error names its cause: %#', (formula, message) => expect(messageOf(formula)).toMatch(message));

test('a pattern that backtracking would never finish is answered', () => {
  expect(evaluate('MATCH(REPEAT("a", 5000) CONCAT "!", "/^(a+)+$/")')).toBe(0);
});

test('rows that run away spoil no other row, even once the shared steps are spent', () => {
  const names = Array.from({ length: 40 }, (_, at) => `R${at}`);
  const lens = lensOf(
    names.join(' '),
    Object.fromEntries(names.map((name, at) => [name, { storypoints: at }])),
  );
  const values = rawColumn(
    'IF storyPoints < 39 : SEQUENCE(1, 5000).MAP(x -> SEQUENCE(1, 5000).SIZE()) ELSE ARRAY(1, 2).MAP($ + 1).SUM()',
    lens,
  );
  expect(values[38]).toMatchObject({ message: expect.stringMatching(/over all rows/) });
  expect(values[39]).toBe(5);
});

describe('variables', () => {
  const field = (id, name, type = 'number', multiple = false) => ({ id, name, type, multiple });
  const fields = [
    field('customfield_1', 'Job size'),
    field('customfield_2', 'Risk'),
    field('customfield_3', 'Risk'),
    field('parent', 'Parent', 'issue'),
    field('issuelinks', 'Linked Issues', 'issue', true),
  ];
  const lens = lensOf('f{A{B}}', {
    A: {
      customfield_1: 4,
      customfield_3: 7,
      timespent: 60,
      duedate: '2026-03-01',
      assignee: { id: 'ana', name: 'Ana' },
      status: { id: '3', name: 'Shut', category: 'done' },
    },
    B: {
      parent: { id: 'A', key: 'A', name: 'A x' },
      issuelinks: [
        { id: 'A', key: 'A', name: 'is blocked by A' },
        { id: 'Z', key: 'Z', name: 'blocks Z' },
      ],
    },
  });
  const of = (formula: string, options = {}) => column(formula, lens, { fields, ...options });

  test('fields go by name, in Expr’s units', () => {
    expect(
      of('ARRAY(JOB_size, timeSpent, dueDate, statusCategory, assignee = ME(), level)', {
        context: { timeZone: 'Asia/Tokyo' },
      })[1],
    ).toEqual([4, 60_000, Date.parse('2026-02-28T15:00Z'), 'Done', 1, 2]);
  });

  test('a name that two fields share is an error until it is bound', () => {
    expect(of('risk')[1]).toEqual(error(5));
    expect(of('risk', { bindings: { Risk: 'customfield_3' } })[1]).toBe(7);
  });

  test('a related issue’s fields are read if it is in the lens, and are an error if not', () => {
    expect(of('parent.jobSize + ACCESS(epic, "Job size")')[2]).toBe(8);
    expect(of('issueLinks.FILTER($.type = "Blocks" AND $.destination = this).source.status')[2]).toEqual([
      'Shut',
    ]);
    expect(of('linkedIssues.status')[2]).toEqual(error(10));
  });

  test('a formula uses other columns, and a circle is refused by name', () => {
    expect(of('SUM{double} + 1', { others: { Double: 'jobSize * 2' } })).toEqual([9, 9, 1]);
    expect(rawColumn('second', lens, { others: { Second: 'third', Third: 'SUM{main}' } })[0]).toMatchObject({
      message: expect.stringContaining('“Main” → “Second” → “Third” → “Main”'),
    });
  });

  test('aggregates nest, do not see outer names, and pass over a row’s error', () => {
    expect(column('storyPoints / PARENT{SUM#strict{storyPoints}}')).toEqual([error(4), 0.25, 0.75]);
    expect(column('WITH x = 1 : COUNT{x}')).toEqual([0, 0, 0]);
    expect(column('SUM{4 / (storyPoints - 2)}')).toEqual([-3, undefined, 1]);
    expect(column('JOIN#subtree#beforeChildren="("#afterChildren=")"{key}')[0]).toBe('E(A, B)');
    expect(column('JOIN#separator="/"{key}')).toEqual(['E', 'E/A', 'E/B']);
    expect(column('SUM#preceding#levels=2{storyPoints}')).toEqual([undefined, 2, 8]);
    expect(column('ARRAY#fromLevel=-1#toLevel=0#reverse{key}')[2]).toEqual(['B', 'E']);
  });
});
