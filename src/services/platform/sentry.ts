import { fetch } from '@forge/api';
import { createTransport, NodeClient, Scope } from '@sentry/node';

const FLUSH_MS = 1_500;

/** All that ever leaves Atlassian, and all that is logged of an error. */
export interface Fault {
  /** The resolver or job. */
  where: string;
  type: string;
  code: string;
  frames: { function?: string; filename: string; lineno: number; colno: number }[];
}

/**
 * A client for this one report, with no integrations and no global state, so nothing is collected and nothing outlives
 * the invocation. It never throws: Sentry may be down, or an admin may have switched analytics off.
 */
export async function sendToSentry({ where, type, code, frames }: Fault): Promise<void> {
  const dsn = process.env.SENTRY_DSN;
  if (!dsn) return;
  try {
    const client = new NodeClient({
      dsn,
      integrations: [],
      stackParser: () => [],
      enableRuntimeChannelInjection: false,
      includeServerName: false,
      sendClientReports: false,
      transport: (options) =>
        createTransport(options, async ({ body }) => {
          const request = {
            method: 'POST',
            body: Buffer.from(body).toString(),
            signal: AbortSignal.timeout(FLUSH_MS),
          };
          return { statusCode: (await fetch(options.url, request)).status };
        }),
      // Whatever the SDK has added is dropped.
      beforeSend: ({ event_id, timestamp }) => ({
        ...{ type: undefined, event_id, timestamp, platform: 'node', level: 'error', tags: { where, code } },
        exception: { values: [{ type, value: code, stacktrace: { frames: frames.toReversed() } }] },
      }),
    });
    client.captureEvent({}, {}, new Scope());
    await client.close(FLUSH_MS + 200);
  } catch {
    // The fault is in the log.
  }
}
