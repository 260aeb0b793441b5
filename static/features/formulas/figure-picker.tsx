import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { MAX_NAME_LENGTH } from '../../../src/contract/limits';
import { TOTAL_FLOAT, VARIANCE, varianceFrom } from '../../../src/core/schedule/figure-names';
import type { FormulaColumn } from '../../../src/core/views/formula-fields';
import { errorMessage } from '../../client/error-message';
import { invoke } from '../../forge/bridge';
import { type Choice, SelectField } from '../../ui/select-field';
import { figureColumn } from './figure-columns';

interface Props {
  lensId: string;
  onChange: (column: FormulaColumn) => void;
}

/** Makes a column of total float, or of variance from a baseline. */
export function FigurePicker({ lensId, onChange }: Props): ReactElement {
  const [isOpened, setOpened] = useState(false);
  const { data, error, isLoading } = useQuery({
    queryKey: ['baselines', lensId],
    queryFn: async () => (await invoke('getPlan', { lensId })).baselines.filter(({ isWhole }) => isWhole),
    enabled: isOpened,
    gcTime: 0,
  });
  const options: Choice[] = [
    { value: TOTAL_FLOAT, label: 'Total float' },
    { value: VARIANCE, label: 'Variance', note: data?.length === 0 ? 'No baseline yet' : undefined },
    ...(data ?? []).map(({ id, name }) => ({ value: varianceFrom(id), label: `Variance from ${name}` })),
  ];
  return (
    <SelectField
      label="Add from the schedule"
      placeholder="Float or variance"
      options={options}
      isLoading={isLoading}
      problem={error ? `The baselines could not be loaded. ${errorMessage(error)}` : undefined}
      onMenuOpen={() => setOpened(true)}
      value={undefined}
      onChange={({ value, label }) =>
        onChange(figureColumn(value, [...label].slice(0, MAX_NAME_LENGTH).join('')))
      }
    />
  );
}
