import { z } from 'zod';
import { answers, type Done, id, inLens, name, retryable, text } from './call';
import { MAX_DESCRIPTION_LENGTH } from './limits';
import type { Notice } from './notices';

export type Level = 'view' | 'edit' | 'control';

/** What the viewer may do now. The UI offers these and repeats no rule. */
export interface Abilities {
  /** Change rows. */
  edit: boolean;
  /** Rename and describe the lens. */
  rename: boolean;
  duplicate: boolean;
  /** Move the lens to the trash, restore it, or delete it for good. */
  delete: boolean;
  /** See grants, revoke, check a person, read the audit trail, and discard rows that a policy hides. */
  share: boolean;
  /** Add a grant or change its level. */
  grant: boolean;
  transfer: boolean;
}

export interface Person {
  accountId: string;
  name: string;
  avatar?: string;
}

export interface LensSummary {
  id: string;
  name: string;
  description: string;
  level: Level;
  can: Abilities;
  owner: Person;
  mine: boolean;
  favourite: boolean;
  /** Epoch milliseconds, as are all times in the contract. */
  createdAt: number;
  /** When the viewer last opened it. */
  openedAt: number | null;
}

export interface TrashedLens {
  id: string;
  name: string;
  trashedAt: number;
  purgeAt: number;
}

const description = text(MAX_DESCRIPTION_LENGTH);

export const lensCalls = {
  createLens: answers<{ id: string }>().to({ name, description: description.optional(), ...retryable }),
  /** A list too long for one answer has `next`: pass it as `after`. The caller's own lenses are in the first parts. */
  listLenses: answers<{ lenses: LensSummary[]; notices: Notice[]; next?: string }>().to({
    after: id.optional(),
  }),
  updateLens: answers<Done>().to({ ...inLens, name: name.optional(), description: description.optional() }),
  /** `withheld` counts the generators that were left out, because their queries are not the caller's to read or save. */
  duplicateLens: answers<{ id: string; withheld: number }>().to({ ...inLens, name, ...retryable }),
  setFavourite: answers<Done>().to({ ...inLens, favourite: z.boolean() }),
  deleteLens: answers<Done>().to(inLens),
  listTrash: answers<{ lenses: TrashedLens[]; next?: string }>().to({ after: id.optional() }),
  restoreLens: answers<Done>().to(inLens),
  /** Deletes a lens in the trash for good. */
  purgeLens: answers<Done>().to(inLens),
};
