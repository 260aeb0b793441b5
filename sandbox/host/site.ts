import type { Cause } from './cause';
import type { Clock, Timeline } from './clock';
import type { Manifest } from './manifest';
import type { Meters } from './meters';
import type { Call, Interceptor, Reply } from './platform-call';
import type { Timers } from './timers';

export interface LogLine {
  from: 'app' | 'host' | 'limit';
  level: string;
  /** The resolver or function that was running. */
  name?: string;
  text: string;
}

export interface License {
  active?: boolean;
  isActive?: boolean;
  [field: string]: unknown;
}

/** What the host's parts know of the installation that holds them. */
export interface Site {
  readonly id: string;
  readonly version: string;
  readonly manifest: Manifest;
  readonly variables: Record<string, string>;
  readonly license?: License;
  readonly log: (line: LogLine) => void;
  readonly clock: Clock;
  readonly timers: Timers;
  readonly meters: Meters;
  readonly background: Timeline;
  readonly interceptors: readonly Interceptor[];
  serve(call: Call): Reply | Promise<Reply>;
  run(cause: Cause, event: unknown): Promise<unknown>;
}
