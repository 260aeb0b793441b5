import Button from '@atlaskit/button/default/button';
import SectionMessage from '@atlaskit/section-message/message';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useId } from 'react';
import { errorMessage } from '../../client/error-message';
import type { LensClient } from '../../client/lens-client';
import { counted } from '../../ui/counted';
import { Loading } from '../../ui/loading';
import { TypeAhead } from '../../ui/type-ahead';
import { valueInWords } from '../editing/drafts';
import { IssueTable, LineTable } from '../editing/issue-table';
import { RunDialog } from '../editing/run-dialog';
import { JiraOffers } from './jira-offers';
import { changesOf, type Plan, planChanges } from './plan-changes';
import { clearing, type Entries, fillingDown, pasting, type Range } from './range-entries';
import { readBlock } from './tabbed-text';

export interface RangeRequest {
  /** As in "Undo paste". */
  name: 'paste' | 'fill' | 'clearing';
  range: Range;
  text?: string;
}

const TITLES = { paste: 'Paste into cells', fill: 'Fill down', clearing: 'Clear cells' };
const LONGEST_SHOWN = 120;

function entriesOf({ name, range, text = '' }: RangeRequest): Entries {
  if (name === 'paste') return pasting(range, readBlock(text));
  return name === 'fill' ? fillingDown(range) : clearing(range);
}

const short = (text: string): string =>
  text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;

function Preview({ cells, leftOut }: Plan): ReactElement {
  return (
    <>
      <p role="status">
        {cells.length > 0 ? `${counted(cells.length, 'cell')} will change in Jira.` : 'Nothing will change.'}
        {cells.length + leftOut.length === 0 && ' The issues have these values already.'}
        {cells.length > 0 && leftOut.length > 0 && ' Others are left out, as listed below.'}
      </p>
      {cells.length > 0 && (
        <IssueTable
          label="Preview"
          headings={['Field', 'Now', 'Will be']}
          lines={cells}
          cellsOf={({ field, expected, value }) => [
            field.name,
            ...[expected, value].map((one) => short(valueInWords(field, one))),
          ]}
        />
      )}
      {leftOut.length > 0 && (
        <SectionMessage appearance="warning" title="Left out" headingLevel="h2">
          <LineTable
            label="Left out"
            headings={['Where', 'Text', 'Why']}
            lines={leftOut}
            cellsOf={({ where, text, why }) => [where, short(text), why]}
          />
        </SectionMessage>
      )}
    </>
  );
}

interface Props {
  client: LensClient;
  request: RangeRequest;
  onClose: () => void;
}

export default function RangeDialog({ client, request, onClose }: Props): ReactElement {
  const {
    data: plan,
    error,
    isFetching,
    refetch,
  } = useQuery({
    queryKey: ['range-plan', useId()],
    queryFn: () => planChanges(entriesOf(request), new JiraOffers(client.lensId)),
    staleTime: Infinity,
    gcTime: 0,
  });
  const changes = plan ? changesOf(plan) : [];
  const footer = (
    <>
      <Button
        key={plan ? 'ready' : 'waiting'}
        appearance="subtle"
        autoFocus={changes.length === 0}
        onClick={onClose}
      >
        {plan && changes.length === 0 ? 'Close' : 'Cancel'}
      </Button>
      {changes.length > 0 && (
        <Button type="submit" appearance="primary" autoFocus>
          Update {counted(changes.length, 'issue')}
        </Button>
      )}
    </>
  );
  return (
    <RunDialog
      title={TITLES[request.name]}
      name={request.name}
      width="large"
      client={client}
      count={changes.length}
      formFooter={footer}
      confirm={() => (changes.length > 0 ? changes : undefined)}
      onClose={onClose}
    >
      {plan ? (
        <Preview {...plan} />
      ) : error && !isFetching ? (
        <div role="alert">
          <SectionMessage appearance="error">
            <p>{errorMessage(error)}</p>
            <Button onClick={() => void refetch()}>Try again</Button>
          </SectionMessage>
        </div>
      ) : (
        <>
          <TypeAhead />
          <Loading label="Asking Jira what you can change" />
        </>
      )}
    </RunDialog>
  );
}
