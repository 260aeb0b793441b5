import AutoDismissFlag from '@atlaskit/flag/auto-dismiss-flag';
import Flag from '@atlaskit/flag/flag';
import { FlagGroup } from '@atlaskit/flag/flag-group';
import ErrorIcon from '@atlaskit/icon/core/status-error';
import SuccessIcon from '@atlaskit/icon/core/status-success';
import WarningIcon from '@atlaskit/icon/core/status-warning';
import type { ReactElement } from 'react';
import type { FlagsProps } from './shown-flag';

const SECONDS_TO_ACT = 15;

export default function FlagStack({ flags, onDismiss }: FlagsProps): ReactElement {
  return (
    <FlagGroup label="Notifications" onDismissed={(id) => onDismiss(Number(id))}>
      {flags.map(({ id, kind, title, description, action }) => {
        const act = (): void => {
          onDismiss(id);
          action?.onClick();
        };
        return kind !== 'success' ? (
          <Flag
            key={id}
            id={id}
            title={title}
            description={description}
            icon={
              kind === 'error' ? (
                <ErrorIcon label="Error" color="var(--ds-icon-danger)" />
              ) : (
                <WarningIcon label="Warning" color="var(--ds-icon-warning)" />
              )
            }
          />
        ) : (
          <AutoDismissFlag
            key={id}
            id={id}
            title={title}
            icon={<SuccessIcon label="Success" color="var(--ds-icon-success)" />}
            actions={action && [{ content: action.label, onClick: act }]}
            autoDismissSeconds={action && SECONDS_TO_ACT}
          />
        );
      })}
    </FlagGroup>
  );
}
