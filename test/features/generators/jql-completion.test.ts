import { expect, it } from 'vitest';
import { complete, spotAt, suggestionsAt } from '../../../static/features/generators/jql-completion';

const VOCABULARY = {
  fields: [
    { value: 'assignee', displayName: 'assignee', operators: ['=', 'in', 'is'], types: ['user'] },
    { value: '"Story Points"', displayName: 'Story Points', operators: ['>'], orderable: 'true' },
  ],
  functions: [
    { value: 'currentUser()', displayName: 'currentUser()', types: ['user'] },
    { value: 'membersOf("")', displayName: 'membersOf("")', types: ['user'], isList: 'true' },
  ],
};
const ANN = [{ value: 'ann', displayName: 'Ann' }];

it.each([
  ['poi|', '"Story Points" |'],
  ['(NOT "story p|', '(NOT "Story Points" |'],
  ['"story points" |', '"story points" > |'],
  ['assignee=|', 'assignee= currentUser() |'],
  ['assignee not in |', 'assignee not in membersOf("") |'],
  ['assignee in |', 'assignee in (ann |', ANN],
  ['assignee in(bob, a|) OR x = 1', 'assignee in(bob, ann |) OR x = 1', ANN],
  ['assignee in (bob |', 'assignee in (bob, |'],
  ['assignee is not |', 'assignee is not EMPTY |'],
  ['assignee = currentUser() |', 'assignee = currentUser() AND |'],
  ['summary ~ "a or b" AND as|xx = 1', 'summary ~ "a or b" AND assignee |= 1'],
  ['assignee in (a, b) order by |', 'assignee in (a, b) order by "Story Points" |'],
  ['ORDER BY key d|', 'ORDER BY key DESC |'],
])('the first suggestion turns %s into %s', (typed, expected, values = []) => {
  const text = typed.replace('|', '');
  const spot = spotAt(text, typed.indexOf('|'));
  const done = complete(text, spot, suggestionsAt(spot, VOCABULARY, values)[0]);
  expect(`${done.text.slice(0, done.caret)}|${done.text.slice(done.caret)}`).toBe(expected);
});
