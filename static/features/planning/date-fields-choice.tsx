import Button from '@atlaskit/button/default/button';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { DateFields } from '../../../src/contract/plan-terms';
import { fieldName } from '../../../src/core/views/cell-values';
import { errorMessage } from '../../client/error-message';
import { fieldsQuery } from '../../forge/fields-query';
import { SelectField } from '../../ui/select-field';
import styles from './planning.module.css';

interface Props {
  value: DateFields;
  isDisabled: boolean;
  onChange: (fields: DateFields) => void;
}

export function DateFieldsChoice({ value, isDisabled, onChange }: Props): ReactElement {
  const { data = [], error, isLoading } = useQuery(fieldsQuery);
  const dates = data.filter(({ type }) => type === 'date');
  const options = dates.map((field) => ({ value: field.id, label: fieldName(field) }));
  const [start, end] = [/^target start$/i, /^target end$/i].map(
    (name) => dates.find((field) => name.test(field.name))?.id,
  );
  const problem = error
    ? errorMessage(error)
    : value.start === value.end
      ? 'Choose two different fields.'
      : undefined;
  return (
    <div>
      <div className={styles.pair}>
        {(['start', 'end'] as const).map((which) => {
          const id = value[which];
          const unknown = id === undefined || isLoading ? undefined : { value: id, label: id };
          return (
            <SelectField
              key={which}
              label={which === 'start' ? 'Start field' : 'End field'}
              placeholder={isDisabled ? 'None' : 'Choose a date field'}
              {...{ options, isLoading, isDisabled }}
              problem={which === 'end' ? problem : undefined}
              value={options.find((option) => option.value === id) ?? unknown}
              onChange={(option) => onChange({ ...value, [which]: option.value })}
            />
          );
        })}
      </div>
      {start && end && !isDisabled && (
        <div className={styles.offer}>
          <Button spacing="compact" onClick={() => onChange({ ...value, start, end })}>
            Use Plans’ Target start and Target end
          </Button>
        </div>
      )}
    </div>
  );
}
