import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { FieldInfo } from '../../../src/contract/fields';
import { isFormulaField } from '../../../src/core/views/formula-fields';
import { type FieldLookup, toLookup } from '../../../src/core/views/view-fields';
import type { CurrentView } from '../../client/open-view';
import { fieldsQuery } from '../../forge/fields-query';

export const formulasIn = ({ fieldById }: CurrentView): FieldInfo[] =>
  [...fieldById.values()].filter(({ id }) => isFormulaField(id));

/** Every field of the site, for a dialog. The loaded ones know more, such as the length of a working day. */
export function useFieldInfo({ fieldById }: CurrentView): FieldLookup {
  const { data: listed } = useQuery(fieldsQuery);
  return useMemo(() => toLookup([...(listed ?? []), ...fieldById.values()]), [listed, fieldById]);
}
