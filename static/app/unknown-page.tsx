import LinkButton from '@atlaskit/button/link';
import type { ReactElement } from 'react';
import { linkTo } from '../forge/routing';
import { useWindowTitle } from '../forge/use-window-title';
import { EmptyState } from '../ui/empty-state';

export function UnknownPage(): ReactElement {
  useWindowTitle('Page not found');
  return (
    <EmptyState
      title="Page not found"
      headingLevel={1}
      description="Lens has no page at this address. The link may be mistyped or cut short."
      actions={
        <LinkButton appearance="primary" {...linkTo({ page: 'home' })}>
          Go to your lenses
        </LinkButton>
      }
    />
  );
}
