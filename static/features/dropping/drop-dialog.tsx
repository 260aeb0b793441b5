import Button from '@atlaskit/button/default/button';
import { Checkbox } from '@atlaskit/checkbox/checkbox';
import SectionMessage from '@atlaskit/section-message/message';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useEffect, useId, useMemo, useRef, useState } from 'react';
import type { Relation } from '../../../src/core/dropping/landing';
import type { JiraPlan } from '../../../src/core/dropping/plan';
import type { DropOutcome } from '../../client/drop-outcome';
import type { Sending } from '../../client/drops';
import { errorMessage } from '../../client/error-message';
import type { IssueChange } from '../../client/issue-changes';
import { counted } from '../../ui/counted';
import { FormDialog } from '../../ui/form-dialog';
import { Loading } from '../../ui/loading';
import { type Draft, type Drafts, readDrafts } from '../editing/drafts';
import { FieldEditor, ScreenEditors } from '../editing/field-editor';
import { IssueTable } from '../editing/issue-table';
import { choice, STEADY } from '../editing/screens';
import { DropReport, type DropRun } from './drop-report';
import { changesStatus, requiredFields } from './transitions';

export interface Asked {
  title: string;
  verb: string;
  note: string;
  plan: JiraPlan;
  /** The plan with one of its `choices`. */
  replan?: (relation: Relation) => JiraPlan;
  /** Present if the person may turn this preview off. */
  stopAsking?: () => void;
  make: (plan: JiraPlan, options: Sending & Pick<IssueChange, 'screen'>) => Promise<DropOutcome>;
}

interface Props extends Asked {
  lensId: string;
  onClose: () => void;
}

const asOption = (relation: Relation): { id: string; name: string } => ({
  id: String(relation.via),
  name: relation.type === 'parent' ? 'Parent' : `Link: ${relation.label}`,
});

/** Previews what a drop changes in Jira. For many rows it stays to show the progress and the failures. */
export default function DropDialog(props: Props): ReactElement {
  const { title, verb, note, plan: first, replan, stopAsking, make, lensId, onClose } = props;
  const { choices = [] } = first;
  const [picked, setPicked] = useState<Draft>(choices.slice(0, 1).map(asOption));
  const relation = choices.find(({ via }) => typeof picked !== 'string' && String(via) === picked[0]?.id);
  const plan = useMemo(() => (relation && replan?.(relation)) ?? first, [relation, replan, first]);
  const [drafts, setDrafts] = useState<Drafts>({});
  const [isChecked, setChecked] = useState(false);
  const [stops, setStops] = useState(false);
  const [run, setRun] = useState<DropRun>();
  const [stopping] = useState(() => new AbortController());
  const button = useRef<HTMLButtonElement>(null);
  const required = useQuery({
    ...STEADY,
    gcTime: 0,
    queryKey: ['drop-screen', useId()],
    queryFn: () => requiredFields(lensId, first),
    enabled: changesStatus(first),
  });
  const fields = required.data ?? [];
  const isEnded = run?.failures !== undefined;
  useEffect(() => button.current?.focus(), [isEnded]);
  const shared = { scope: { lensId, issueId: plan.drops[0]?.issue.id }, isChecked };
  const total = plan.drops.length;

  const confirm = (): void => {
    setChecked(true);
    const screen = readDrafts(fields, drafts);
    if (run || !screen || (choices.length > 0 && !relation)) return;
    if (stops) stopAsking?.();
    const onProgress = (done: number): void => setRun({ done });
    const outcome = make(plan, { screen, onProgress, signal: stopping.signal });
    if (total === 1) return onClose();
    onProgress(0);
    void outcome.then(({ failures }) => (failures.length > 0 ? setRun({ done: 1, failures }) : onClose()));
  };
  const leave = run && !isEnded ? () => stopping.abort() : onClose;

  return (
    <FormDialog
      title={title}
      width="medium"
      submitLabel={verb}
      isSubmitDisabled={required.isLoading}
      focusRef={button}
      onSubmit={confirm}
      onClose={leave}
      footer={
        <>
          {!run && (
            <Button appearance="subtle" onClick={onClose}>
              Cancel
            </Button>
          )}
          <Button
            ref={button}
            type={run ? 'button' : 'submit'}
            appearance={run && !isEnded ? 'default' : 'primary'}
            onClick={run && leave}
          >
            {isEnded ? 'Done' : run ? 'Stop' : total > 1 ? `${verb} ${counted(total, 'issue')}` : verb}
          </Button>
        </>
      }
    >
      {run ? (
        <DropReport run={run} total={total} />
      ) : (
        <>
          <p>{note}</p>
          {choices.length > 0 && (
            <FieldEditor
              {...shared}
              field={choice('relation', 'Relate by', choices.map(asOption))}
              draft={picked}
              onChange={setPicked}
            />
          )}
          <IssueTable
            label="Preview"
            headings={['Change']}
            lines={plan.drops}
            cellsOf={({ words }) => [words.join('. ')]}
          />
          {required.isLoading && <Loading label="Asking Jira what the transition needs" />}
          {required.error && (
            <SectionMessage appearance="warning">{errorMessage(required.error)}</SectionMessage>
          )}
          <ScreenEditors {...shared} autoFocus fields={fields} drafts={drafts} onChange={setDrafts} />
          {stopAsking && (
            <Checkbox
              label="Do not ask again when I move a single row"
              isChecked={stops}
              onChange={({ currentTarget }) => setStops(currentTarget.checked)}
            />
          )}
        </>
      )}
    </FormDialog>
  );
}
