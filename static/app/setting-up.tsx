import Spinner from '@atlaskit/spinner/spinner';
import { type ReactElement, useEffect, useState } from 'react';
import { MINUTE } from '../../src/contract/time';
import { EmptyState } from '../ui/empty-state';

const USUAL_LIMIT_MS = 3 * MINUTE;

export function SettingUp(): ReactElement {
  const [late, setLate] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLate(true), USUAL_LIMIT_MS);
    return () => clearTimeout(timer);
  }, []);

  return (
    <div role="status">
      <EmptyState
        title="Setting up Lens"
        headingLevel={1}
        image={<Spinner size="large" label="Setting up" />}
        description={
          late
            ? 'This is taking longer than usual. Lens keeps trying and opens by itself. If it is not ready within an hour, tell your Jira admin.'
            : 'Lens was just installed or updated, and is preparing its storage. This page opens by itself, usually within a minute.'
        }
      />
    </div>
  );
}
