import { post } from './post';

interface Request {
  channelName: string;
  isGlobal?: boolean;
  options?: { token?: string; replaySeconds?: number };
}

const channelOf = ({ channelName, isGlobal, options }: Request): Record<string, string> => ({
  name: channelName,
  ...(!isGlobal && { moduleKey: window.name }),
  ...(options?.token && { token: options.token }),
});

export const publish = (request: Request & { eventPayload: unknown }): Promise<unknown> =>
  post('bridge/publish', { channel: channelOf(request), payload: request.eventPayload });

export function subscribe(request: Request & { onEvent: (payload: unknown) => void }): Promise<object> {
  const query = new URLSearchParams({
    ...channelOf(request),
    replaySeconds: String(request.options?.replaySeconds ?? 0),
  });
  const source = new EventSource(`/sandbox/bridge/subscribe?${query.toString()}`);
  source.onmessage = ({ data }: MessageEvent<string>) => request.onEvent(JSON.parse(data));
  return new Promise((resolve, reject) => {
    source.addEventListener('subscribed', () =>
      resolve({ unsubscribe: () => Promise.resolve(source.close()) }),
    );
    source.addEventListener('refused', ({ data }: MessageEvent<string>) => {
      source.close();
      reject(new Error(JSON.parse(data) as string));
    });
  });
}
