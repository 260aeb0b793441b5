import Button from '@atlaskit/button/default/button';
import type { ReactElement } from 'react';
import { reloadPage } from '../forge/bridge';
import { EmptyState } from '../ui/empty-state';

export function Crashed(): ReactElement {
  return (
    <div role="alert">
      <EmptyState
        title="Lens could not show this page"
        headingLevel={1}
        description="Everything that was saved is safe. Check your connection and reload the page."
        actions={
          <Button appearance="primary" onClick={reloadPage}>
            Reload
          </Button>
        }
      />
    </div>
  );
}
