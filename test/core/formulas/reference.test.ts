import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { AGGREGATES } from '../../../src/core/formulas/aggregates/table';
import { SUBJECTS } from '../../../src/core/formulas/functions/table';
import { column } from './evaluate';

const PAGE = new URL('../../../docs/formulas.md', import.meta.url).pathname;
const HEADING = '## Reference\n';
const [tour] = readFileSync(PAGE, 'utf8').split(HEADING);

const line = ({ usage, help, example: [formula, result] }, more = '') =>
  `- \`${usage}\`: ${help}${more}\n  \`${formula}\` gives \`${result}\`.`;

test('the reference is the editor’s help (`vitest -u` writes it anew)', async () => {
  const parts = [
    '`?` marks an argument that may be left out, `…` one that may be repeated, and `f` a function.',
    '### Aggregates',
    'The examples are for an epic of 1 point, with stories of 2 and 6 points beneath it.',
    [...AGGREGATES.values()].map((one) => line(one, ` It takes \`#${one.takes.join(' #')}\`.`)).join('\n'),
    ...Object.entries(SUBJECTS).flatMap(([subject, entries]) => [
      `### ${subject}`,
      entries.map((one) => line(one)).join('\n'),
    ]),
  ];
  await expect(`${tour}${HEADING}\n${parts.join('\n\n')}\n`).toMatchFileSnapshot(PAGE);
});

test('the tour’s formula runs', () => {
  expect(column(tour.split('```')[1])).toEqual(['9 points to go', '2 points to go', '6 points to go']);
});
