import type { FieldInfo } from '../../src/contract/fields';
import { planFormulas, type Plans } from '../../src/core/formulas/columns/plans';
import { FIGURES } from '../../src/core/schedule/figure-names';
import { type FormulaColumn, formulaFieldId } from '../../src/core/views/formula-fields';

/* The way into the formula language. Import it on demand, or only from code that is. */

export { Cells } from '../../src/core/formulas/columns/cells';

export const planColumns = (columns: readonly FormulaColumn[], fields: readonly FieldInfo[]): Plans =>
  planFormulas(
    columns.map((column) => ({ ...column, id: formulaFieldId(column) })),
    fields,
    FIGURES,
  );
