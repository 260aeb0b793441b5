import type { Payload, Result } from '../../contract/calls';
import { hasCode } from '../../contract/errors';
import { newId } from '../../contract/ids';
import { mapLimited } from '../../core/batching/batches';
import type { Generator } from '../../core/tree/generator';
import type { NewRow } from '../../core/tree/operations';
import { issueIdsIn, type PlacedRow } from '../../core/tree/placed-tree';
import { StoredTree } from '../../storage/tree-store';
import { filterVisible } from '../access/browse-filter';
import type { Access } from '../access/permission-service';
import { makeGenerator } from '../generating/edit-generators';
import { isWithheld, readableGenerator } from '../generating/read-generators';
import { createLens } from '../lenses/lens-lifecycle';
import { planCopier } from '../scheduling/carry-plan';
import { portableViews } from '../views/views';

/** A query is read and saved anew, as by an export and an import, so the copy runs on its maker's rights alone. */
async function adopt(accountId: string, generator: Generator): Promise<Generator | undefined> {
  if (!('jql' in generator.config)) return { ...generator, authorId: accountId };
  const view = await readableGenerator(accountId, generator);
  if (isWithheld(view)) return undefined;
  try {
    return { ...(await makeGenerator(accountId, view.config)), paused: view.paused };
  } catch (error) {
    if (!hasCode(error, 'INVALID')) throw error;
    // Their own query is kept even if Jira now refuses it, so that they can mend it.
    return generator.authorId === accountId ? generator : undefined;
  }
}

/** Copies what this person sees, for them alone. */
export async function duplicateLens(
  access: Access,
  { name, requestId }: Payload<'duplicateLens'>,
): Promise<Result<'duplicateLens'>> {
  const { lens, accountId } = access;
  const { tree } = await StoredTree.read(lens);
  const { visible, failure } = await filterVisible(accountId, issueIdsIn(tree.descendants(null)));
  if (failure) throw failure;
  const isSeen = ({ content }: PlacedRow): boolean =>
    content.kind !== 'issue' || visible.has(content.issueId);

  const generators: Generator[] = [];
  tree.walk(null, (row) => {
    if (row.content.kind === 'generator') generators.push(row.content.generator);
    return isSeen(row);
  });
  const adopted = new Map(
    await mapLimited(generators, 4, async (one) => [one, await adopt(accountId, one)] as const),
  );

  const copyOf = (parentId: string | null): NewRow[] =>
    tree
      .children(parentId)
      .filter(isSeen)
      .flatMap(({ id, content }): NewRow[] => {
        if (content.kind !== 'generator') return [{ id: newId(), content, children: copyOf(id) }];
        const generator = adopted.get(content.generator);
        return generator ? [{ id: newId(), content: { ...content, generator } }] : [];
      });
  const details = { name, description: lens.description, requestId };
  const id = await createLens(
    accountId,
    details,
    copyOf(null),
    await portableViews(access),
    await planCopier(access),
  );
  return { id, withheld: generators.filter((one) => !adopted.get(one)).length };
}
