import Button from '@atlaskit/button/default/button';
import AddIcon from '@atlaskit/icon/core/add';
import { lazy, useState } from 'react';
import { newId } from '../../../src/contract/ids';
import type { Issue } from '../../../src/contract/issues';
import type { Place, SkippedKey } from '../../../src/contract/rows';
import { issueKeysIn } from '../../../src/core/issues/issue-keys';
import { placeAt, refusalAt, type Target } from '../../../src/core/outline/targets';
import { returnToGrid } from '../../grid/return-to-grid';
import { type Command, commandOn, section } from '../../page/commands';
import type { Feature, LensPage } from '../../page/feature';
import { newRowTargets } from '../../page/new-rows';
import { targetInWords } from '../../page/row-words';
import { counted } from '../../ui/counted';
import { Lazy } from '../../ui/lazy';

const AddIssuesDialog = lazy(() => import('./add-issues-dialog'));

interface Request {
  place: Place;
  destination: string;
  text?: string;
}

const shortcuts = section('Add and remove', {
  addIssues: { label: 'Add issues', keys: ['A'] },
  addIssuesInside: { label: 'Add issues inside', keys: ['Shift+A'], menu: ['row', 6] },
});

/** New rows go after the selection, or last; but issues go inside a selected folder. */
export function useAdding({ client, view, issues, canEdit, announce }: LensPage): Feature {
  const [request, setRequest] = useState<Request>();
  if (!canEdit) return {};
  const last = view.selected.at(-1);
  const { beside, inside } = newRowTargets(view);
  const forIssues: Target = last?.row.kind === 'folder' ? { side: 'into', node: last } : beside;

  const addIssuesAt = (target: Target | undefined, text?: string): Command =>
    commandOn(
      target && placeAt(target),
      (place) => {
        if (target) setRequest({ place, destination: targetInWords(target, issues), text });
      },
      target && refusalAt(target),
    );

  const add = async (place: Place, keys: string[], known: Issue[]): Promise<{ skipped: SkippedKey[] }> => {
    const rows = keys.map((key) => ({
      rowId: newId(),
      key,
      issue: known.find((issue) => issue.key === key),
    }));
    const answer = client.sync.change({ type: 'addIssues', place, issues: rows });
    view.show(
      rows.map(({ rowId }) => rowId),
      { scroll: true },
    );
    const { rowIds = [], skipped = [] } = await answer;
    view.show(rowIds, { scroll: true });
    announce(`Added ${counted(rowIds.length, 'issue')}`);
    return { skipped };
  };

  const close = (): void => {
    setRequest(undefined);
    returnToGrid(view);
  };

  const addIssues = addIssuesAt(forIssues);
  const button = (
    <Button appearance="primary" iconBefore={AddIcon} onClick={() => addIssues.run()}>
      Add issues
    </Button>
  );
  return {
    shortcuts,
    commands: { addIssues, addIssuesInside: addIssuesAt(inside) },
    mainAdder: button,
    adders: button,
    onPasteText: (text) => {
      if (issueKeysIn(text).length > 0) addIssuesAt(forIssues, text).run();
      else announce('There is no issue key on the clipboard');
    },
    layer: request && (
      <Lazy onFail={close}>
        <AddIssuesDialog
          destination={request.destination}
          initialText={request.text}
          onAdd={(keys, known) => add(request.place, keys, known)}
          onClose={close}
        />
      </Lazy>
    ),
  };
}
