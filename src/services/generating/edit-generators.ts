import type { Payload, Result } from '../../contract/calls';
import { LensError } from '../../contract/errors';
import type { GeneratorConfig } from '../../contract/generators';
import { newId } from '../../contract/ids';
import type { Changed } from '../../contract/rows';
import { together } from '../../core/batching/batches';
import type { Generator } from '../../core/tree/generator';
import { insertRows, requireRow } from '../../core/tree/operations';
import type { PlacedTree } from '../../core/tree/placed-tree';
import { fetchLinkTypes } from '../../jira/jql';
import { asUser } from '../../jira/request';
import { digest } from '../../storage/digest';
import { StoredTree } from '../../storage/tree-store';
import type { Access } from '../access/permission-service';
import { requireField } from '../caching/fields';
import { changeRows, requireVisible, rowsOfPlace } from '../rows/change-rows';
import { learnScope } from '../runs/scopes';
import { withIssueIds } from './issue-mentions';
import { readableGenerator } from './read-generators';
import { resolveQuery } from './resolve-query';

async function findLink(
  accountId: string,
  name: string,
  direction: 'outward' | 'inward',
): Promise<Generator['link']> {
  const types = await fetchLinkTypes(asUser(accountId));
  const type =
    types.find((one) => one.name === name) ??
    types.find((one) => one.name.toLowerCase() === name.toLowerCase());
  if (type) return { typeId: type.id, label: type[direction] };
  throw new LensError(
    'INVALID',
    `Jira has no link type "${name}". It has: ${types.map((one) => one.name).join(', ')}.`,
  );
}

/** Checks a configuration with Jira, as its author. */
export async function makeGenerator(authorId: string, config: GeneratorConfig): Promise<Generator> {
  const generator: Generator = { config, paused: false, authorId };
  if ('jql' in config) {
    const [query] = await together([resolveQuery(authorId, config.jql), learnScope(authorId)]);
    generator.scoped = true;
    generator.query = { ...query, where: await withIssueIds(authorId, query.where) };
    generator.config = { ...config, jql: await withIssueIds(authorId, config.jql) };
  }
  if ('field' in config) await requireField(authorId, config.field);
  if (config.type === 'links') generator.link = await findLink(authorId, config.linkType, config.direction);
  return generator;
}

function requireGenerator(tree: PlacedTree, rowId: string): Generator {
  const { content } = requireRow(tree, rowId);
  if (content.kind !== 'generator') throw new LensError('INVALID', 'That row is not a generator.');
  return content.generator;
}

/** With the lens's secret, so that nobody can test guesses at a query that is withheld from them. */
const versionOf = ({ secret }: Access['lens'], { config, paused, authorId, query }: Generator): string =>
  digest(secret, config, paused, authorId, query?.where, query?.orderBy);

export async function addGenerator(
  access: Access,
  payload: Payload<'addGenerator'>,
): Promise<Result<'addGenerator'>> {
  const generator = await makeGenerator(access.accountId, payload.config);
  const id = newId();
  const { history, rowIds } = await changeRows(access, {
    label: 'add',
    requestId: payload.requestId,
    named: rowsOfPlace(payload),
    operate: (edit) => insertRows(edit, payload, [{ id, content: { kind: 'generator', generator } }]),
  });
  return { history, rowId: rowIds[0] ?? id };
}

export async function updateGenerator(
  access: Access,
  { rowId, config, paused, version, requestId }: Payload<'updateGenerator'>,
): Promise<Changed> {
  const made = config && (await makeGenerator(access.accountId, config));
  const { history } = await changeRows(access, {
    label: 'change',
    requestId,
    named: [rowId],
    operate: (edit) => {
      const old = requireGenerator(edit.tree, rowId);
      if (version !== undefined && version !== versionOf(access.lens, old))
        throw new LensError('CONFLICT', 'Someone has changed this generator since you opened it.');
      const generator = { ...(made ?? old), paused: paused ?? old.paused };
      edit.set(rowId, { ...requireRow(edit.tree, rowId), content: { kind: 'generator', generator } });
    },
  });
  return { history };
}

export async function getGenerator(
  { lens, accountId }: Access,
  rowId: string,
): Promise<Result<'getGenerator'>> {
  const { tree } = await StoredTree.read(lens);
  await requireVisible(accountId, tree, [rowId]);
  const generator = requireGenerator(tree, rowId);
  return { ...(await readableGenerator(accountId, generator)), version: versionOf(lens, generator) };
}
