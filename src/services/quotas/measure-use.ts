import { chunks } from '../../core/batching/batches';
import { measureLenses, readUnmeasured, type UnmeasuredLens } from '../../storage/lens-sizes';
import { type Charge, NO_USE, readCharges, type Use, writeMeasured } from '../../storage/storage-use';
import { eachAlone } from '../platform/each-alone';

export const MEASURES = ['rows', 'queries', 'viewBytes', 'totalBytes'] as const;

/** Few, as each may have a great many rows and a SELECT has five seconds. */
const LENSES_AT_ONCE = 10;

/** Fits the charges to what the lens holds. An excess comes off everybody in proportion; what nobody added is the owner's. */
function shareOut({ id: lensId, ownerId }: UnmeasuredLens, held: Use, charged: readonly Charge[]): Charge[] {
  const owner = {
    ...(charged.find(({ accountId }) => accountId === ownerId) ?? NO_USE),
    lensId,
    accountId: ownerId,
  };
  const others = charged.filter(({ accountId }) => accountId !== ownerId).map((charge) => ({ ...charge }));
  for (const measure of MEASURES) {
    const ofOthers = (): number => others.reduce((sum, charge) => sum + charge[measure], 0);
    const share = Math.min(1, held[measure] / (owner[measure] + ofOthers() || 1));
    for (const charge of others) charge[measure] = Math.floor(charge[measure] * share);
    owner[measure] = held[measure] - ofOthers();
  }
  return [owner, ...others];
}

async function measure(lenses: UnmeasuredLens[]): Promise<void> {
  const [at, ids] = [Date.now(), lenses.map(({ id }) => id)];
  const charged = await readCharges(ids);
  const held = await measureLenses(ids);
  const charges = lenses.flatMap((lens) => {
    const use = held.get(lens.id);
    const ofLens = charged.filter(({ lensId }) => lensId === lens.id);
    return use ? shareOut(lens, use, ofLens).map((charge) => ({ ...charge, seq: lens.seq })) : [];
  });
  await writeMeasured(charges, at);
}

/** Replaces estimates with what is stored, for the whole site or for the lenses that concern one person. */
export async function measureUse(until: number, accountId?: string): Promise<void> {
  await eachAlone(chunks(await readUnmeasured(accountId), LENSES_AT_ONCE), measure, until);
}
