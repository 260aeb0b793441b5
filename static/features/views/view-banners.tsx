import SectionMessageAction from '@atlaskit/section-message/message-action';
import SectionMessage from '@atlaskit/section-message/section-message';
import type { ReactElement } from 'react';
import { withTimeline } from '../../../src/core/views/view-edits';
import { fieldsOfView } from '../../../src/core/views/view-fields';
import { isFiltering, isOnlyCritical } from '../../../src/core/views/view-filters';
import type { LoadedLens } from '../../client/lens-loader';
import type { CurrentView } from '../../client/open-view';
import { navigate, useRoute } from '../../forge/routing';
import { viewRoute } from '../../forge/view-address';
import type { TreeView } from '../../grid/use-tree-view';
import { useLinkedRow } from './use-linked-row';

export const clearFilters = ({ change, config }: CurrentView): void =>
  change({
    filters: [],
    quickFilters: [],
    ...(isOnlyCritical(config) && withTimeline(config, { critical: 'marked' })),
  });

interface Props {
  current: CurrentView;
  loaded: LoadedLens;
  view: TreeView;
}

/** Says what the address or the view asks for that cannot be shown. */
export function ViewBanners({ current, loaded, view }: Props): ReactElement {
  const { lens, views, unknownFields, notices, pending } = loaded;
  const { config, opened } = current;
  const askedId = useRoute().query.view;
  const isRowMissing = useLinkedRow(view) && pending === 0 && !current.isOpening;
  const isViewMissing =
    askedId !== undefined && !current.isOpening && !views.some(({ id }) => id === askedId);
  // When Jira could not be asked, every field is unknown and another banner says why.
  const unknown = notices.some(({ code }) => code === 'FIELDS_MISSING')
    ? []
    : fieldsOfView(config).filter((id) => unknownFields.includes(id));
  const dismiss = (
    <SectionMessageAction
      key="dismiss"
      onClick={() => navigate(viewRoute(lens.id, opened.id), { replace: true })}
    >
      Dismiss
    </SectionMessageAction>
  );
  const clear = (
    <SectionMessageAction key="clear" onClick={() => clearFilters(current)}>
      Clear filters
    </SectionMessageAction>
  );
  return (
    <>
      {isViewMissing && (
        <SectionMessage actions={dismiss}>
          The view in this link is not in the lens any more, so you see “{opened.name}”.
        </SectionMessage>
      )}
      {isRowMissing && (
        <SectionMessage actions={isFiltering(config) ? [clear, dismiss] : dismiss}>
          The row in this link is not here.{' '}
          {isFiltering(config)
            ? 'The view’s filters may hide it.'
            : 'It may be removed, or hidden from you in Jira.'}
        </SectionMessage>
      )}
      {unknown.length > 0 && (
        <SectionMessage appearance="warning">
          This view uses fields that Jira no longer has, or does not show you: {unknown.join(', ')}. Their
          columns are empty, and their filters, sorting and rules are passed over. Remove them from the view.
        </SectionMessage>
      )}
    </>
  );
}
