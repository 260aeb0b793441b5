import { Fragment, type ReactNode } from 'react';
import type { GridModel, GridParts } from '../../grid/grid-model';
import type { Area, Feature, LensPage } from '../../page/feature';
import { useSteady } from '../../ui/use-steady';

const NO_PARTS: GridParts = {
  cutIds: new Set(),
  naming: undefined,
  rangeColumns: [],
  found: {},
  lanes: undefined,
  openMenu: () => undefined,
  openColumnMenu: () => undefined,
};

/** One property of every feature, spread into one object. */
export function merged<Name extends 'shortcuts' | 'commands' | 'grid' | 'cells'>(
  features: readonly Feature[],
  name: Name,
): NonNullable<Feature[Name]> {
  return Object.assign({}, ...features.map((feature) => feature[name])) as NonNullable<Feature[Name]>;
}

export const lastOf = <Name extends keyof Feature>(
  features: readonly Feature[],
  name: Name,
): Feature[Name] | undefined => features.findLast((feature) => feature[name])?.[name];

export const drawnIn = (features: readonly Feature[], area: Area): ReactNode =>
  features.map((feature, at) => <Fragment key={at}>{feature[area]}</Fragment>);

export function useModel(page: LensPage, features: readonly Feature[]): GridModel {
  const { view, issues, cells, ruleFor, canEdit, loaded } = page;
  const { config, fieldById, awaited, change: changeView } = page.current;
  return useSteady({
    ...NO_PARTS,
    ...merged(features, 'grid'),
    cellViews: useSteady(merged(features, 'cells')),
    view,
    issues,
    cells,
    ruleFor,
    canEdit,
    config,
    fieldById,
    awaited,
    changeView,
    fields: loaded.fields,
    isLoading: loaded.pending > 0,
    failedIds: loaded.run.failedRowIds,
    repeats: page.counts.repeats,
  });
}
