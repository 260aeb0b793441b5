import { type ReactElement, useEffect, useMemo } from 'react';
import type { Hold } from '../../../src/core/formulas/columns/cells';
import type { Plans } from '../../../src/core/formulas/columns/plans';
import { toOutline } from '../../../src/core/outline/nodes';
import { textOf } from '../../../src/core/outline/titles';
import { type FormulaColumn, formulaFieldId } from '../../../src/core/views/formula-fields';
import { Cells } from '../../client/formula-engine';
import { fieldsFor } from '../../client/formulas';
import type { LoadedLens } from '../../client/lens-loader';
import type { CurrentView } from '../../client/open-view';
import styles from './formula-dialog.module.css';
import { FormulaValue } from './formula-value';
import { useFigures } from './use-figures';

const ROWS = 6;
/** A name that is only passed through while typing should not fetch its field. */
const TYPING_MS = 400;

interface Props {
  column: FormulaColumn;
  plans: Plans;
  current: CurrentView;
  loaded: LoadedLens;
}

export function FormulaPreview({ column, plans, current, loaded }: Props): ReactElement {
  const { rows, issues, fields, pending, unknownFields } = loaded;
  const { preload, formulaContext } = current;
  const needed = fieldsFor(column, plans);
  const wanted = needed.join();
  useEffect(() => {
    let releases: (() => void)[] = [];
    const timer = setTimeout(() => (releases = wanted.split(',').filter(Boolean).map(preload)), TYPING_MS);
    return () => {
      clearTimeout(timer);
      // The next formula asks for its fields first, so that those which both use are not let go.
      setTimeout(() => releases.forEach((release) => release()), 2 * TYPING_MS);
    };
  }, [wanted, preload]);

  const figures = useFigures(current, loaded, plans.byId.get(formulaFieldId(column))?.extras ?? []);
  const [figureHold, extras] = [[...figures.holds.values()].find(Boolean), figures.readers];
  const isLost = needed.some((id) => unknownFields.includes(id));
  const isLoading = pending > 0 || needed.some((id) => !fields.some((field) => field.id === id));
  const outline = useMemo(() => toOutline(rows), [rows]);
  const shown = useMemo(() => {
    const hold: Hold | undefined = isLost
      ? { error: 'Jira did not give a field that the formula reads.' }
      : isLoading
        ? 'loading'
        : figureHold;
    const cells = new Cells(
      plans,
      [column],
      { outline, issues, context: formulaContext(fields), extras },
      new Map([[column.id, hold]]),
      false,
    );
    const nodes = outline.nodes.slice(0, 10 * ROWS).filter(({ row }) => row.kind !== 'generator');
    return nodes.slice(0, ROWS).map((node) => ({ node, cell: cells.cell(column, node) }));
  }, [column, plans, outline, issues, fields, formulaContext, isLost, isLoading, figureHold, extras]);

  return (
    <table className={styles.preview}>
      <caption>{shown.length > 0 ? 'Preview' : 'Add rows to the lens to see a preview'}</caption>
      <tbody>
        {shown.map(({ node, cell }) => {
          const { key, title } = textOf(node.row, issues);
          return (
            <tr key={node.id}>
              <th scope="row" style={{ paddingLeft: `${node.depth}em` }}>
                {key} {title}
              </th>
              <td>
                <div className={styles.value}>
                  <FormulaValue cell={cell} format={column.format} />
                </div>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
