import { lazy, useCallback, useState } from 'react';
import { placeForGenerator } from '../../../src/core/outline/generator-rows';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import { canHold, whyClosed } from '../../../src/core/outline/rules';
import { returnToGrid } from '../../grid/return-to-grid';
import { commandOn, section } from '../../page/commands';
import type { Feature, LensPage } from '../../page/feature';
import { rowsInWords } from '../../page/row-words';
import type { Kind } from '../../ui/generator-kinds';
import { Lazy } from '../../ui/lazy';
import { useLatest } from '../../ui/use-latest';
import type { Made } from './generator-draft';
import { GeneratorItems, GeneratorMenu } from './generator-menu';
import { runProgress } from './run-progress';

const GeneratorDialog = lazy(() => import('./generator-dialog'));

interface Request {
  kind: Kind;
  parent: OutlineNode | undefined;
  /** Of the generator to change. */
  rowId?: string;
}

const shortcuts = section('Generators', {
  addGenerator: { label: 'Add generator', keys: ['G'] },
  addGeneratorInside: { label: 'Add generator inside', keys: ['Shift+G'], menu: ['row', 9] },
  editGenerator: { label: 'Edit generator', keys: ['E'], menu: ['row', 4] },
  pauseGenerator: { label: 'Pause or resume generator', keys: ['P'], menu: ['row', 5] },
});

/** A new generator goes inside a selected folder, beside a selected generator, or else at the top of the lens. */
export function useGenerating(page: LensPage): Feature {
  const { client, view, issues, submit, announce } = page;
  const { lensId, sync } = client;
  const [request, setRequest] = useState<Request>();
  const { cursorNode } = view;
  const selected = useLatest(view.selected.at(-1));
  const add = useCallback(
    (kind: Kind): void => {
      const node = selected.current;
      const folder = node?.row.kind === 'folder' ? node : undefined;
      setRequest({ kind, parent: node?.row.generator ? node.parent : folder });
    },
    [selected],
  );
  if (!page.canEdit) return runProgress(page);

  const save = async ({ parent, rowId }: Request, made: Made, version?: string): Promise<void> => {
    if (rowId) {
      await sync.change({ type: 'updateGenerator', rowId, update: made, version });
      return announce('Changed the generator');
    }
    const place = placeForGenerator(sync.state.rows, parent?.id ?? null, made.config.type);
    const answer = await sync.change({ type: 'addGenerator', place, generator: { ...made, paused: false } });
    if (answer.rowId) view.show([answer.rowId], { scroll: true });
    announce('Added the generator');
  };
  const close = (): void => {
    setRequest(undefined);
    returnToGrid(view);
  };

  const generator = cursorNode?.row.generator;
  const current = cursorNode &&
    generator && { ...generator, rowId: cursorNode.id, parent: cursorNode.parent };
  const editGenerator = commandOn(current, ({ config, parent, rowId }) =>
    setRequest({ kind: config.type, parent, rowId }),
  );
  return {
    ...runProgress(page),
    shortcuts,
    addMenu: <GeneratorItems title="Add generator" onPick={add} />,
    adders: <GeneratorMenu onPick={add} />,
    commands: {
      ...(current && { open: { ...editGenerator, inMenu: false } }),
      editGenerator,
      addGenerator: commandOn(true, () => add('jql')),
      addGeneratorInside: commandOn(
        cursorNode && canHold(cursorNode.row) && cursorNode,
        (parent) => setRequest({ kind: parent.row.kind === 'issue' ? 'children' : 'jql', parent }),
        cursorNode && whyClosed(cursorNode.row),
      ),
      pauseGenerator: {
        ...commandOn(current, ({ rowId, paused }) =>
          submit(
            { type: 'updateGenerator', rowId, update: { paused: !paused } },
            {
              done: `${paused ? 'Resumed' : 'Paused'} the generator`,
              failure: `Could not ${paused ? 'resume' : 'pause'} the generator`,
            },
          ),
        ),
        label: current?.paused ? 'Resume generator' : 'Pause generator',
      },
    },
    layer: request && (
      <Lazy onFail={close}>
        <GeneratorDialog
          lensId={lensId}
          rowId={request.rowId}
          kind={request.kind}
          scope={request.parent ? `inside ${rowsInWords([request.parent], issues)}` : 'on the whole lens'}
          onSave={(made, version) => save(request, made, version)}
          onClose={close}
        />
      </Lazy>
    ),
  };
}
