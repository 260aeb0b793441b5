import type { IncomingMessage, ServerResponse } from 'node:http';

const MAX_BODY_BYTES = 256 * 1024 * 1024;

/** A request that the sandbox itself refuses. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function send(response: ServerResponse, status: number, type: string, body: string | Buffer): void {
  response.writeHead(status, { 'content-type': type, 'x-content-type-options': 'nosniff' }).end(body);
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  send(response, status, 'application/json', JSON.stringify(body));
}

export async function readBytes(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) throw new HttpError(413, 'The request is over 256 MB.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function parseJson(text: Buffer | string): unknown {
  try {
    return text.length === 0 ? {} : JSON.parse(text.toString());
  } catch {
    throw new HttpError(400, 'The request is not valid JSON.');
  }
}

/** Keeps other web pages out. The Host check stops one whose own name resolves to this machine. */
export function refuseForeign({ headers, socket }: IncomingMessage): void {
  const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!hosts.includes(headers.host ?? ''))
    throw new HttpError(403, `The sandbox answers only as ${hosts.join(' or ')}.`);
  if (headers.origin !== undefined && !hosts.some((host) => headers.origin === `http://${host}`)) {
    throw new HttpError(403, 'The sandbox refuses requests from another origin.');
  }
}
