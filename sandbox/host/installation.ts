import type { SiteFile } from '../jira/site-file';
import type { Engine } from '../sql/engine';
import type { Handlers } from './app-process';
import type { Cause } from './cause';
import { Clock, type Timeline } from './clock';
import { Deliveries } from './deliveries';
import type { Delivery } from './delivery';
import { handlerContext } from './forge-runtime';
import { forgeSql } from './forge-sql';
import { Invocation, InvocationFailure } from './invocation';
import { JiraProxy, type JiraSettings } from './jira-proxy';
import type { Journal } from './journal';
import { Kvs } from './kvs';
import { type KvsEntry, KvsStore } from './kvs-store';
import { type Manifest, scopesOf } from './manifest';
import { Meters } from './meters';
import { type Call, type Interceptor, overTheWire, refusal, type Reply } from './platform-call';
import { queues } from './queues';
import { Realtime } from './realtime';
import type { License, LogLine, Site } from './site';
import { Timers } from './timers';

/** Everything of a site that outlives a restart, but for Jira's data. */
export interface Storage {
  id: string;
  engine: Engine;
  database: string;
  state: Journal<number>;
  kvs: Journal<KvsEntry>;
  deliveries: Journal<Delivery>;
}

export interface Settings {
  manifest: Manifest;
  handlers: Handlers;
  variables: Record<string, string>;
  site: SiteFile;
  jira?: JiraSettings;
  license?: License;
  skipWaits?: boolean;
  log: (line: LogLine) => void;
}

export const DEFAULT_VARIABLES = { LENS_POINTS_PER_HOUR: '500000' };

/** The app, installed on one site. */
export class Installation implements Site {
  readonly id: string;
  readonly manifest: Manifest;
  readonly variables: Record<string, string>;
  readonly log: Settings['log'];
  readonly state: Journal<number>;
  readonly clock: Clock;
  readonly timers: Timers;
  readonly meters: Meters;
  readonly deliveries: Deliveries;
  readonly kvs: KvsStore;
  readonly jira: JiraProxy;
  readonly realtime: Realtime;
  readonly interceptors: Interceptor[] = [];
  /** Triggers, consumers and schedules share it: how much of them runs at once is the app's doing. */
  readonly background: Timeline = { elapsed: 0 };
  /** Run when the site stops. */
  readonly onStop = new Set<() => void>();
  license?: License;
  settling = 0;
  scheduledRuns = Promise.resolve();
  stopped = false;
  private readonly handlers: Handlers;
  private readonly services: Record<Call['kind'], (call: Call) => Reply | Promise<Reply>>;
  private readonly invocations = new Set<Invocation>();

  constructor(
    readonly storage: Storage,
    settings: Settings,
  ) {
    ({ id: this.id, state: this.state } = storage);
    this.manifest = settings.manifest;
    this.handlers = settings.handlers;
    this.variables = settings.variables;
    this.license = settings.license;
    this.log = settings.log;
    this.clock = new Clock(this.state);
    this.timers = new Timers(this.clock, settings.skipWaits ?? false);
    this.meters = new Meters(this.clock.meteredNow, (text) =>
      this.log({ from: 'limit', level: 'error', text }),
    );
    this.deliveries = new Deliveries(this, storage.deliveries);
    this.kvs = new KvsStore(storage.kvs, this.clock.now, this.meters);
    this.jira = new JiraProxy(this, settings.site, settings.jira);
    this.realtime = new Realtime(this.id, this.clock.now, this.meters);
    const kvs = new Kvs(this.kvs, this.meters);
    const lacks = (what: string) => () =>
      refusal(403, 'APP_NOT_ENABLED', this.meters.violate(`The manifest lacks ${what}.`));
    this.services = {
      sql:
        this.manifest.modules.sql.length > 0
          ? forgeSql(storage.engine, storage.database, this.meters)
          : lacks('an sql module'),
      kvs: scopesOf(this.manifest).includes('storage:app') ? (call) => kvs.serve(call) : lacks('storage:app'),
      jira: (call) => this.jira.serve(call),
      queue: queues(this),
      realtime: (call) => this.realtime.serve(call),
    };
  }

  get version(): string {
    return `${this.state.entries.get('majorVersion') ?? 1}.0.0`;
  }

  serve(call: Call): Reply | Promise<Reply> {
    return this.services[call.kind](call);
  }

  /** Runs a function of the manifest. Throws an `InvocationFailure`, which is logged, if it gives no answer. */
  async run(cause: Cause, event: unknown): Promise<unknown> {
    if (this.stopped) throw new InvocationFailure('KILLED', 'The sandbox has stopped.');
    const declared = this.manifest.modules.function.find(({ key }) => key === cause.functionKey);
    const handler = this.handlers[declared?.handler.replace('index.', '') ?? ''];
    const invocation = new Invocation(this, cause);
    this.meters.totals.invocations += 1;
    this.invocations.add(invocation);
    try {
      return await invocation.run(() => {
        if (!handler) throw new Error(`The app exports no handler for the function ${cause.functionKey}.`);
        return handler(overTheWire(event), handlerContext(invocation));
      });
    } catch (error) {
      const { cause: thrown, message } = error as Error;
      const text = (thrown instanceof Error && thrown.stack) || message;
      if (!this.stopped) this.log({ from: 'host', level: 'error', name: invocation.name, text });
      throw error;
    } finally {
      this.invocations.delete(invocation);
    }
  }

  /** Kills what is running. Events that were being delivered come again after a restart. */
  stop(): void {
    this.stopped = true;
    for (const cleanUp of this.onStop) cleanUp();
    this.deliveries.stop();
    for (const invocation of this.invocations) void invocation.kill();
  }
}
