import { expect, it } from 'vitest';
import { paceFor } from '../../../src/services/live/pace';

it.each([
  [8, 0, 0],
  [40, 5, 5],
  [120, 12, 12],
  [200, 12, 19],
])('%i pages ask every %i seconds, or every %i if they show links', (pages, plain, linked) => {
  const audience = { pages, people: pages };
  expect([paceFor(audience, ['duedate']), paceFor(audience, ['duedate', 'issuelinks'])]).toEqual([
    plain * 1_000,
    linked * 1_000,
  ]);
});
