import IconButton from '@atlaskit/button/icon/button';
import StarredIcon from '@atlaskit/icon/core/star-starred';
import UnstarredIcon from '@atlaskit/icon/core/star-unstarred';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { LensSummary } from '../../../src/contract/lenses';
import { invoke } from '../../forge/bridge';
import { refreshLists } from '../../forge/lens-lists';
import { showError } from '../../ui/flags';

interface Props {
  lens: LensSummary;
  onChanged?: () => unknown;
}

const GoldStar = (): ReactElement => <StarredIcon label="" color="var(--ds-icon-accent-orange)" />;

export function FavouriteButton({ lens, onChanged }: Props): ReactElement {
  const [wanted, setWanted] = useState<boolean>();
  const { mutate, isPending } = useMutation({
    // Quick clicks reach the server in order.
    scope: { id: `favourite:${lens.id}` },
    mutationFn: (favourite: boolean) => invoke('setFavourite', { lensId: lens.id, favourite }),
    onSuccess: () => Promise.allSettled([refreshLists(), onChanged?.()]),
    onError: (error) => {
      setWanted(undefined);
      showError(error, 'Could not change your favourites');
    },
  });
  // The click shows at once, and holds until the lens itself says the same.
  if (!isPending && wanted === lens.favourite) setWanted(undefined);
  const favourite = wanted ?? lens.favourite;

  return (
    <IconButton
      appearance="subtle"
      icon={favourite ? GoldStar : UnstarredIcon}
      label={favourite ? `Remove ${lens.name} from favourites` : `Add ${lens.name} to favourites`}
      onClick={() => {
        setWanted(!favourite);
        mutate(!favourite);
      }}
    />
  );
}
