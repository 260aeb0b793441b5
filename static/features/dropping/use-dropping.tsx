import { lazy, type ReactNode, useCallback, useState } from 'react';
import { type Drop, type JiraPlan, planInWords, type Scene } from '../../../src/core/dropping/plan';
import { planDrop } from '../../../src/core/dropping/plan-drop';
import { derivedId } from '../../../src/core/outline/derived-id';
import { asError } from '../../client/drop-step';
import { useStore } from '../../forge/use-store';
import { returnToGrid } from '../../grid/return-to-grid';
import { type Command, commandOn } from '../../page/commands';
import type { LensPage } from '../../page/feature';
import { counted } from '../../ui/counted';
import { showError } from '../../ui/flags';
import { Lazy } from '../../ui/lazy';
import { useLatest } from '../../ui/use-latest';
import { setAsksFirst, unasked } from './asks-first';
import type { Asked } from './drop-dialog';
import { changesStatus, requiredFields } from './transitions';

const DropDialog = lazy(() => import('./drop-dialog'));

/** Makes a plan in Jira once the person agrees. Without `drop`, it takes rows from under their issues. */
export type Propose = (plan: JiraPlan, scene: Scene, drop?: Drop) => void;

const issuesInWords = ({ drops: [first, ...rest] }: JiraPlan): string =>
  first && rest.length === 0 ? first.issue.key : counted(rest.length + 1, 'issue');

/** A generated row's id follows from the row that it is under. */
function rowIdsAfter({ drops }: JiraPlan, { nodes }: Drop): string[] {
  const ids = new Map(nodes.map(({ id, row }) => [row.issueId, id]));
  return drops.flatMap(({ issue, shift }) =>
    shift?.to ? derivedId(shift.to.rowId, issue.id) : (ids.get(issue.id) ?? []),
  );
}

export function useDropping(page: LensPage): { propose: Propose; askAgain: Command; layer: ReactNode } {
  const { client, view, announce } = page;
  const { accountId } = client.connection;
  const latest = useLatest(page);
  const [asked, setAsked] = useState<Asked>();
  const asksFirst = !useStore(unasked).includes(accountId);

  const propose = useCallback<Propose>(
    (plan, scene, drop) => {
      const [issues, isSingle] = [issuesInWords(plan), plan.drops.length === 1];
      const [verb, name] = drop ? ['Move', 'move'] : ['Remove', 'removal'];
      const make: Asked['make'] = async (chosen, options) => {
        const sending = client.drop(chosen, { name, what: `the ${name} of ${issues}` }, options);
        announce(`${issues}: ${planInWords({ ...chosen, choices: undefined })}`);
        if (drop) latest.current.view.show(rowIdsAfter(chosen, drop), { scroll: true });
        const outcome = await sending;
        if (outcome.failures.length > 0) announce('');
        if (outcome.failures.length > 0 && isSingle)
          showError(asError(outcome.failures), `Could not ${verb.toLowerCase()} ${issues}`);
        return outcome;
      };
      const ask = (): void =>
        setAsked({
          title: drop ? `Move ${issues} in Jira?` : `Remove ${issues} from here?`,
          verb,
          note: `This changes Jira for everyone. ${drop ? 'You can undo it.' : 'No issue is deleted, and you can undo it.'}`,
          plan,
          make,
          replan: (relation) => {
            const other = drop && planDrop(scene, { ...drop, relation });
            return other?.kind === 'jira' ? other : plan;
          },
          stopAsking: drop && isSingle && asksFirst ? () => setAsksFirst(accountId, false) : undefined,
        });
      if (asksFirst || !drop || !isSingle || plan.choices) ask();
      else if (!changesStatus(plan)) void make(plan, {});
      else
        requiredFields(client.lensId, plan).then(
          (fields) => (fields.length > 0 ? ask() : void make(plan, {})),
          ask,
        );
    },
    [client, announce, latest, asksFirst, accountId],
  );

  const close = (): void => {
    setAsked(undefined);
    returnToGrid(view);
  };
  return {
    propose,
    askAgain: commandOn(!asksFirst, () => {
      setAsksFirst(accountId, true);
      announce('Lens will ask before a move changes Jira');
    }),
    layer: asked && (
      <Lazy onFail={close}>
        <DropDialog {...asked} lensId={client.lensId} onClose={close} />
      </Lazy>
    ),
  };
}
