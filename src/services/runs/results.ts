import { noResults, type Results } from '../../core/generators/results';
import { readBlob } from '../../storage/blobs';
import { trimmedMeanwhile } from '../../storage/change-log';
import { readRun, type Run } from '../../storage/runs';

export interface StoredResults extends Results {
  /** The extra fields that were fetched for every issue. */
  fields?: string[];
  /** Projects whose issues left the results because a policy blocks them. */
  lostProjectIds?: string[];
}

/** A lens's last good results. A run deletes the old ones as it switches, so a reader may have to look twice. */
export async function readResults(lensId: string): Promise<{ run?: Run; results: StoredResults }> {
  for (let attempt = 0; attempt < 3; attempt++) {
    const run = await readRun(lensId);
    const results = run?.resultId ? await readBlob<StoredResults>(lensId, run.resultId) : noResults();
    if (results) return { run, results };
  }
  throw trimmedMeanwhile();
}

/** For the holder of the lease, whose results nobody else replaces. */
export async function readResultsOf({ lensId, resultId }: Run): Promise<StoredResults> {
  const results = resultId ? await readBlob<StoredResults>(lensId, resultId) : noResults();
  if (!results) throw trimmedMeanwhile();
  return results;
}
