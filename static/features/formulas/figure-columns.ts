import type { FieldInfo } from '../../../src/contract/fields';
import { newId } from '../../../src/contract/ids';
import { baselineIdIn, TOTAL_FLOAT, VARIANCE } from '../../../src/core/schedule/figure-names';
import type { FormulaColumn } from '../../../src/core/views/formula-fields';

/** A figure's column is a formula that reads it. The binding holds even on a site with a field of the same name. */
export function figureColumn(figureId: string, name: string): FormulaColumn {
  const formula = figureId === TOTAL_FLOAT ? 'totalFloat' : 'variance';
  return { kind: 'formula', id: newId(), name, formula, format: 'number', bindings: { [formula]: figureId } };
}

const asField = (id: string, name: string): FieldInfo => ({ id, name, type: 'number', multiple: false });

/** The figures that a name can be bound to, with any baseline that the column is bound to already. */
export const figureFields = (column: FormulaColumn | undefined): FieldInfo[] => [
  asField(TOTAL_FLOAT, 'Total float'),
  asField(VARIANCE, 'Variance'),
  ...Object.values(column?.bindings ?? {}).flatMap((id) =>
    baselineIdIn(id) ? asField(id, 'Variance from one baseline') : [],
  ),
];
