import type { Refusal } from '../../src/contract/errors';
import type { Installation } from '../host/installation';
import { asRefusal, connect, shownBy } from './connect';
import { type ShownRow, toRows } from './to-rows';

export interface RowsRequest {
  as: string;
  lensId: string;
  viewId?: string;
  cells?: boolean;
}

export interface OpenedRows {
  rows: ShownRow[];
  notices: string[];
  wire: unknown[];
}

export async function openRows(site: Installation, request: RowsRequest): Promise<OpenedRows | Refusal> {
  const { client, wire } = connect(site, request.as, request.lensId);
  try {
    await client.open(request.viewId);
    const shown = shownBy(client);
    return {
      rows: toRows(shown, request.cells),
      notices: shown.loaded.notices.map(({ code }) => code),
      wire,
    };
  } catch (error) {
    return asRefusal(error);
  } finally {
    client.close();
  }
}
