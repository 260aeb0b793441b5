import { each, propertyOf, textOf } from '../values/convert';
import { Item, itemOf, plainName } from '../values/value';
import { entry } from './entry';

export const person = (id: string, name: string): Item =>
  itemOf(name, { id, accountid: id, key: id, name, displayname: name }, id);

export const ITEMS = [
  entry(
    'ACCESS(item, name)',
    'A property or a field, by a name that may have spaces.',
    ['ACCESS(ARRAY(5).GROUP($), "Group")', 'ARRAY(5)'],
    (run, item, name) => propertyOf(item, plainName(textOf(name)), run),
  ),
  entry(
    'ME()',
    'The person who is looking, as in assignee = ME().',
    ['DEFINED(ME().accountId)', '1'],
    ({ context: { accountId, nameOf } }) => person(accountId, nameOf?.(accountId) ?? accountId),
  ),
  entry(
    'USER_DISPLAY_NAME(user)',
    'The name of a person, or of an account id that the lens’s issues name.',
    ['USER_DISPLAY_NAME(ME()) = ME().name', '1'],
    (run, user) =>
      each(user, run, (one) => (one instanceof Item ? one.text : run.context.nameOf?.(textOf(one)))),
  ),
];
