import SectionMessage from '@atlaskit/section-message/message';
import Select from '@atlaskit/select/default';
import { type ReactElement, useState } from 'react';
import { errorMessage } from '../../client/error-message';
import { invoke } from '../../forge/bridge';
import type { LensPage } from '../../page/feature';
import { counted } from '../../ui/counted';
import { Field } from '../../ui/field';
import { showSuccess } from '../../ui/flags';
import { FormDialog } from '../../ui/form-dialog';
import { download } from './download';
import { exportTable } from './export-table';
import { fetchLensFile } from './fetch-lens-file';
import { hasAllFields, screenOf } from './screen';
import { toCsv } from './write-text';
import { toXlsx } from './write-xlsx';
import { XLSX_TYPE } from './xlsx-parts';

const ON_SCREEN = 'The rows and columns of this view, collapsed rows included';

const FORMATS = [
  { value: 'xlsx', label: 'Excel (.xlsx)', hint: `${ON_SCREEN}, as an outline with real numbers and dates.` },
  { value: 'csv', label: 'CSV', hint: `${ON_SCREEN}, with the tree in a Level column.` },
  {
    value: 'lens.json',
    label: 'Lens file (.json)',
    hint: 'The placed rows, generators and saved views, to import as a new lens. It holds no field values or sharing.',
  },
] as const;

interface Props {
  page: LensPage;
  onClose: () => void;
}

function waitingFor({ page }: Props, needsFields: boolean): string | undefined {
  const { state } = page;
  if (state.unsaved > 0) return 'Waiting for your changes to be saved…';
  if (!needsFields || hasAllFields(page)) return undefined;
  if (!state.failure) return 'Waiting for the fields of all rows to load…';
  return `Some fields could not be loaded. ${errorMessage(state.failure.error)}`;
}

export default function ExportDialog(props: Props): ReactElement {
  const { page, onClose } = props;
  const { loaded } = page;
  const { lens } = loaded;
  const [format, setFormat] = useState<(typeof FORMATS)[number]>(FORMATS[0]);
  const [withheld, setWithheld] = useState(0);
  const ofScreen = format.value !== 'lens.json';
  const waiting = waitingFor(props, ofScreen);
  const doubts = ofScreen ? loaded.notices.filter(({ code }) => code !== 'UNLICENSED') : [];
  const save = (content: BlobPart, type: string): void =>
    download(lens.name, format.value, new Blob([content], { type }));

  const submit = async (): Promise<void> => {
    if (ofScreen) {
      const table = exportTable(screenOf(page));
      if (format.value === 'csv') save(toCsv(table), 'text/csv');
      else save(toXlsx(table), XLSX_TYPE);
      showSuccess(`Exported ${counted(table.rows.length, 'row')}`);
    } else {
      const answer = await fetchLensFile(invoke, lens.id);
      save(`${JSON.stringify(answer.file, null, 2)}\n`, 'application/json');
      if (answer.withheld > 0) return setWithheld(answer.withheld);
      showSuccess('Exported the lens');
    }
    onClose();
  };

  return (
    <FormDialog
      title="Export"
      submitLabel="Export"
      cancelLabel={withheld > 0 ? 'Close' : undefined}
      isSubmitDisabled={waiting !== undefined}
      onSubmit={submit}
      onClose={onClose}
    >
      <Field label="Format" hint={format.hint}>
        {({ id, 'aria-describedby': hintId }) => (
          <Select
            inputId={id}
            aria-describedby={hintId}
            menuPosition="fixed"
            isSearchable={false}
            options={FORMATS}
            value={format}
            onChange={(option) => option && setFormat(option)}
          />
        )}
      </Field>
      {doubts.length > 0 && (
        <SectionMessage appearance="warning" title="The file may be incomplete or out of date">
          {doubts.map(({ message }) => message).join(' ')}
        </SectionMessage>
      )}
      {withheld > 0 && (
        <div role="alert">
          <SectionMessage appearance="warning" title={`Exported without ${counted(withheld, 'generator')}`}>
            A generator is left out when its query names something that Jira does not show you. For a whole
            file, ask the lens’s owner to export it.
          </SectionMessage>
        </div>
      )}
      {waiting && <p role="status">{waiting}</p>}
    </FormDialog>
  );
}
