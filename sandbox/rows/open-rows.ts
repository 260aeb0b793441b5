import type { Invoke } from '../../src/contract/calls';
import { type Envelope, LensError, type Refusal, unwrap } from '../../src/contract/errors';
import { LensLoader } from '../../static/client/lens-loader';
import type { Installation } from '../host/installation';
import { invoke } from '../host/invoke';
import { type ShownRow, toRows } from './to-rows';

export interface OpenedRows {
  rows: ShownRow[];
  notices: string[];
  wire: unknown[];
}

/** Opens a lens with the UI's own loader. */
export async function openRows(
  site: Installation,
  as: string,
  lensId: string,
): Promise<OpenedRows | Refusal> {
  const wire: unknown[] = [];
  const call: Invoke = async (name, payload) => {
    const envelope = await invoke(site, { as, name, payload });
    wire.push(envelope);
    return unwrap(envelope as Envelope<never>);
  };
  try {
    const loaded = await new LensLoader(call, lensId).load();
    return {
      rows: toRows(loaded, as, site.clock.now()),
      notices: loaded.notices.map(({ code }) => code),
      wire,
    };
  } catch (error) {
    if (error instanceof LensError) return { error: error.message, code: error.code };
    throw error;
  }
}
