import { createHmac, randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Meters } from './meters';
import type { Call, Reply } from './platform-call';

const TOKEN_SECONDS = 3_600;
const KEPT_MESSAGES = 1_000;

export interface Channel {
  name: string;
  /** The module that a channel is tied to; a global channel has none. */
  moduleKey?: string;
  token?: string;
}

export interface Message {
  channel: string;
  moduleKey?: string;
  claims?: unknown;
  payload: unknown;
  at: number;
}

interface Token {
  channel: { name: string };
  claims: unknown;
  permissions?: string[];
  exp: number;
}

type Address = Pick<Message, 'channel' | 'moduleKey' | 'claims'>;
type Published = { eventId: string; eventTimestamp: string } | { errors: { message: string }[] };

const encode = (value: object): string => Buffer.from(JSON.stringify(value)).toString('base64url');
const reaches = (message: Message, to: Address): boolean =>
  message.channel === to.channel &&
  message.moduleKey === to.moduleKey &&
  isDeepStrictEqual(message.claims, to.claims);

/** Forge Realtime. A message reaches those whose token has the same claims, or who also have none. */
export class Realtime {
  readonly messages: Message[] = [];
  private readonly listeners = new Set<(message: Message) => void>();

  constructor(
    private readonly secret: string,
    private readonly now: () => number,
    private readonly meters: Meters,
  ) {}

  /** Answers the calls of `@forge/realtime`. */
  serve({ body, invocation: { cause } }: Call): Reply {
    const { variables } = body as {
      variables:
        | { channelName: string; claims: unknown; permissions?: string[] }
        | { name: string; payload: string; isGlobal: boolean; token?: string };
    };
    if ('channelName' in variables) {
      if (!this.meters.admit('realtime')) return { status: 429 };
      const { channelName: name, claims, permissions } = variables;
      const exp = Math.floor(this.now() / 1_000) + TOKEN_SECONDS;
      const jwt = this.sign(
        `${encode({ alg: 'HS256' })}.${encode({ channel: { name }, claims, permissions, exp })}`,
      );
      const signRealtimeToken = { success: true, forgeRealtimeToken: { jwt, expiresAt: exp } };
      return { status: 200, body: { data: { ecosystem: { signRealtimeToken } } } };
    }
    const { name, token, payload, isGlobal } = variables;
    if (!isGlobal && cause.resolver === undefined) {
      const message = this.meters.violate(
        'Only a call from the UI can publish to a module; use publishGlobal.',
      );
      return { status: 200, body: { errors: [{ message }] } };
    }
    const result = this.publish(
      { name, token, moduleKey: isGlobal ? undefined : cause.moduleKey },
      JSON.parse(payload),
    );
    return {
      status: 200,
      body: 'errors' in result ? result : { data: { ecosystem: { publishRealtimeChannel: result } } },
    };
  }

  publish(channel: Channel, payload: unknown): Published {
    const address = this.authorise(channel, 'publish');
    if (typeof address === 'string') return { errors: [{ message: address }] };
    const message = { ...address, payload, at: this.now() };
    if (this.messages.push(message) > KEPT_MESSAGES) this.messages.shift();
    for (const listener of this.listeners) listener(message);
    return { eventId: randomUUID(), eventTimestamp: String(message.at) };
  }

  /** Gives a function that unsubscribes, or throws Forge's reason for refusing. */
  subscribe(channel: Channel, receive: (payload: unknown) => void, replaySeconds = 0): () => void {
    const address = this.authorise(channel, 'subscribe');
    if (typeof address === 'string') throw new Error(address);
    const listener = (message: Message): void => {
      if (reaches(message, address)) receive(message.payload);
    };
    this.messages.filter(({ at }) => at > this.now() - replaySeconds * 1_000).forEach(listener);
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private sign(text: string): string {
    return `${text}.${createHmac('sha256', this.secret).update(text).digest('base64url')}`;
  }

  private authorise({ name, moduleKey, token }: Channel, permission: string): Address | string {
    if (!this.meters.admit('realtime')) return 'RATE_LIMIT_EXCEEDED';
    if (token === undefined) return { channel: name, moduleKey };
    const [header, payload = ''] = token.split('.');
    if (token !== this.sign(`${header}.${payload}`)) return 'INVALID_TOKEN';
    const { channel, claims, permissions, exp } = JSON.parse(
      Buffer.from(payload, 'base64url').toString(),
    ) as Token;
    if (exp * 1_000 <= this.now()) return 'TOKEN_EXPIRED';
    if (channel.name !== name) return 'CHANNEL_NAME_MISMATCH';
    if (permissions && !permissions.includes(permission)) return 'MISSING_PERMISSION';
    return { channel: name, moduleKey, claims };
  }
}
