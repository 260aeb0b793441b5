import SectionMessage from '@atlaskit/section-message/message';
import { type ReactElement, useState } from 'react';
import { indexAtOrBefore } from '../../../../src/core/outline/nodes';
import type { LensPage } from '../../../page/feature';
import { counted, formatCount } from '../../../ui/counted';
import { showSuccess } from '../../../ui/flags';
import { FormDialog } from '../../../ui/form-dialog';
import { type Choice, SelectField } from '../../../ui/select-field';
import { download } from '../../exporting/download';
import { dayAt } from '../layout/scale';
import { extentOf, type Scene } from '../layout/scene';
import { MOST_ROWS, Picture } from './picture';
import { toPng, toSvg } from './picture-files';

const FORMATS: Choice[] = [
  { value: 'png', label: 'PNG' },
  { value: 'svg', label: 'SVG', note: 'Stays sharp, and its text stays text' },
];

const DATES: Choice[] = [
  { value: 'all', label: 'All the dates of its rows' },
  { value: 'seen', label: 'The dates on screen' },
];

interface Props {
  page: LensPage;
  scene: Scene;
  onClose: () => void;
}

export default function PictureDialog({ page: { view, loaded }, scene, onClose }: Props): ReactElement {
  const [format, setFormat] = useState(FORMATS[0]);
  const [dates, setDates] = useState(DATES[0]);
  const { shown, selected } = view;
  const [top, bottom] = selected.length > 1 ? [selected[0], selected.at(-1)] : [];
  const first = top ? indexAtOrBefore(shown, top) : 0;
  const count = bottom ? indexAtOrBefore(shown, bottom) + 1 - first : shown.length;
  const rows = shown.slice(first, first + Math.min(count, MOST_ROWS));

  const submit = async (): Promise<void> => {
    const { planned, scale, bars, baseline } = scene;
    if (!planned) return;
    const seen = { start: Math.floor(scale.left), end: Math.floor(dayAt(scale, scale.width)) };
    const drawn = rows.flatMap(({ id, row }) => [
      bars.get(id),
      bars.get(id)?.overrun,
      baseline?.get(row.issueId ?? ''),
    ]);
    const all = extentOf(drawn.filter((bar) => bar !== undefined));
    const { name } = loaded.lens;
    const svg = toSvg(
      <Picture
        title={name}
        dates={(dates?.value === 'all' && all) || seen}
        {...{ scene, planned, shown, first, count }}
      />,
    );
    if (format?.value === 'svg') download(name, 'svg', new Blob([svg], { type: 'image/svg+xml' }));
    else download(name, 'png', await toPng(svg));
    showSuccess(`Exported a picture of ${counted(rows.length, 'row')}`);
    onClose();
  };

  return (
    <FormDialog
      title="Export the timeline"
      submitLabel="Export"
      isSubmitDisabled={count === 0}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>
        The picture has{' '}
        {top ? 'the rows from the first selected one to the last' : 'the rows that are on show'}:{' '}
        {formatCount(count)} in all. About 24 fit a slide. For fewer, collapse or filter rows, or select some.
      </p>
      <SelectField
        label="Format"
        isSearchable={false}
        options={FORMATS}
        value={format}
        onChange={setFormat}
      />
      <SelectField label="Dates" isSearchable={false} options={DATES} value={dates} onChange={setDates} />
      {count > MOST_ROWS && (
        <SectionMessage appearance="warning" title={`A picture holds ${MOST_ROWS} rows`}>
          It will have the first {MOST_ROWS}, and say how many are left out.
        </SectionMessage>
      )}
    </FormDialog>
  );
}
