import { buildBackend } from '../../sandbox/build/backend';
import { demoSite } from '../../sandbox/demo/demo-site';
import { warmProcess } from '../../sandbox/host/app-process';
import { DEFAULT_VARIABLES, Installation, type Settings } from '../../sandbox/host/installation';
import { invoke, type Placement } from '../../sandbox/host/invoke';
import type { JiraSettings } from '../../sandbox/host/jira-proxy';
import { announce, deploy } from '../../sandbox/host/lifecycle';
import { readManifest } from '../../sandbox/host/manifest';
import type { Interceptor } from '../../sandbox/host/platform-call';
import type { License, LogLine } from '../../sandbox/host/site';
import { dump, openStorage } from '../../sandbox/host/storage';
import { advanceClock, settle, takeDueSchedules } from '../../sandbox/host/time-passing';
import { deliverEvent, type ForgeEvent, sendEvent } from '../../sandbox/host/triggers';
import { parseOrExplain, SiteFile } from '../../sandbox/jira/site-file';
import type { Fault, SitePatch } from '../../sandbox/jira/stand-in';
import { root } from '../../sandbox/root';
import { type DropRequest, dropRows } from '../../sandbox/rows/drop-rows';
import { openRows } from '../../sandbox/rows/open-rows';
import { readWatched, watch } from '../../sandbox/rows/watch';
import { DEMO_SEED, seedDemo } from '../../sandbox/seed-demo';
import { embeddedEngine } from '../../sandbox/sql/embedded-engine';
import { type Engine, query } from '../../sandbox/sql/engine';
import { serverEngine } from '../../sandbox/sql/server-engine';
import type { CallName, Payload, Result } from '../../src/contract/calls';
import { type Envelope, unwrap } from '../../src/contract/errors';

export interface SiteOptions extends JiraSettings {
  /** A site file's content. The default is the demo site, without lenses. */
  site?: SiteFile;
  demoLenses?: boolean;
  license?: License;
  variables?: Record<string, string>;
  /** `false` leaves the install event undelivered. */
  install?: boolean;
  allowViolations?: boolean;
  /** Whether the app's sleeps move its clock rather than take real time. The default is that they do. */
  skipWaits?: boolean;
  latency?: boolean;
  /** The folder of another Forge app to host. */
  app?: string;
}

let engine: Engine | undefined;
const bundles = new Map<string, Promise<string>>();

export class TestSite {
  /** The app's console output, failed invocations and broken limits. */
  readonly logs: LogLine[] = [];
  host: Installation;

  static async start(options: SiteOptions = {}) {
    const { app = root, site, license, skipWaits = true, switches, pointsPerHour } = options;
    engine ??= process.env.LENS_SQL_URL ? serverEngine(process.env.LENS_SQL_URL) : embeddedEngine();
    if (!bundles.has(app)) bundles.set(app, buildBackend(app));
    const [bundle, storage] = await Promise.all([bundles.get(app)!, openStorage(engine)]);
    const variables = { ...DEFAULT_VARIABLES, ...options.variables };
    const started = new TestSite(options, bundle, storage, {
      manifest: readManifest(app),
      handlers: warmProcess(bundle, variables),
      site: site ? parseOrExplain(SiteFile, site, 'The site') : demoSite(DEMO_SEED, Date.now()),
      jira: { switches, pointsPerHour },
      variables,
      license,
      skipWaits,
    });
    takeDueSchedules(started.host);
    if (options.install !== false) await started.install();
    if (options.demoLenses) await seedDemo(started.host);
    started.host.clock.latency = options.latency ?? false;
    return started;
  }

  private constructor(
    private readonly options: SiteOptions,
    private readonly bundle: string,
    storage: Installation['storage'],
    private readonly settings: Omit<Settings, 'log'>,
  ) {
    this.host = new Installation(storage, { ...settings, log: this.log });
  }

  private readonly log = (line: LogLine) => {
    this.logs.push(line);
    if (process.env.LENS_LOGS) console.log(line.name ?? line.from, line.text);
  };

  /** The resolver's envelope. Rejects, as the bridge would, if the invocation throws, times out or is killed. */
  invoke<Name extends CallName>(
    as: string | null,
    name: Name,
    payload?: unknown,
    at?: Placement,
  ): Promise<Envelope<Result<Name>>>;
  invoke(as: string | null, name: string, payload?: unknown, at?: Placement): Promise<unknown>;
  invoke(as: string | null, name: string, payload?: unknown, at?: Placement) {
    return invoke(this.host, { as, name, payload, ...at });
  }

  /** The resolver's data. A refusal is thrown as a `LensError`. */
  async call<Name extends CallName>(as: string, name: Name, payload?: Payload<Name>): Promise<Result<Name>> {
    return unwrap(await this.invoke(as, name, payload));
  }

  /** `{ rows, notices, wire }`. A refusal is thrown as a `LensError`. */
  async rows(as: string, lensId: string, options: { viewId?: string; cells?: boolean } = {}) {
    const opened = await openRows(this.host, { as, lensId, ...options });
    return 'error' in opened ? unwrap<never>(opened) : opened;
  }

  /** What `/sandbox/drop` answers. */
  drop = (request: DropRequest) => dropRows(this.host, request);

  /** Keeps a lens open, and gives the function that says what the page shows. A refusal is thrown. */
  async watch(as: string, lensId: string) {
    const { host } = this;
    const opened = await watch(host, { as, lensId });
    if ('error' in opened) return unwrap<never>(opened);
    return (last?: number) => readWatched(host, opened.watchId, last)!;
  }

  async install() {
    await deploy(this.host);
    await this.settle();
  }

  upgrade = () => announce(this.host, 'upgraded');
  settle = (withinSeconds?: number) => settle(this.host, withinSeconds);
  clock = (advanceSeconds: number) => advanceClock(this.host, advanceSeconds);
  now = () => this.host.clock.now();
  event = (event: ForgeEvent) => deliverEvent(this.host, event);
  change = (change: SitePatch) => this.host.jira.change(change);
  faults = ({ jira }: { jira: Fault }) => this.host.jira.setFault(jira);
  meters = () => ({ ...this.host.meters.totals });
  dump = () => dump(this.host);
  sql = (statement: string) => query(this.host.storage.engine, this.host.storage.database, statement);
  published = () => [...this.host.realtime.messages];
  violations = () => this.logs.filter(({ from }) => from === 'limit').map(({ text }) => text);
  setLicense = (license?: License) => void (this.host.license = license);

  get jira() {
    return this.host.jira.standIn;
  }

  /** Stands between the app and the platform, until the function that it gives is called. */
  intercept(interceptor: Interceptor) {
    const { interceptors } = this.host;
    interceptors.push(interceptor);
    return () =>
      void (interceptors.includes(interceptor) && interceptors.splice(interceptors.indexOf(interceptor), 1));
  }

  /** Holds Jira's events back. `release` sends them, or whichever are given, and stops holding. */
  holdEvents() {
    const events: ForgeEvent[] = [];
    this.host.jira.held = events;
    const release = (chosen = events) => {
      this.host.jira.held = undefined;
      for (const event of chosen) sendEvent(this.host, event);
    };
    return { events, release };
  }

  /** Kills what is running, and goes on with a cold process and the same stored state. */
  restart() {
    const { storage, license, variables } = this.host;
    const jira = { ...this.settings.jira, switches: this.jira.switches };
    this.host.stop();
    const handlers = warmProcess(this.bundle, variables, true);
    this.host = new Installation(storage, {
      ...this.settings,
      site: this.jira.site(),
      jira,
      handlers,
      license,
      log: this.log,
    });
  }

  /** Throws if a platform limit was broken, unless the options allow it. */
  async close() {
    const { engine, database } = this.host.storage;
    this.host.stop();
    await engine.release(database);
    await query(engine, null, `DROP DATABASE ${database}`);
    if (!this.options.allowViolations && this.violations().length > 0) {
      throw new Error(`Platform limits were broken:\n${[...new Set(this.violations())].join('\n')}`);
    }
  }

  /** What went wrong inside the app, for the report of a failed test. */
  errorLog() {
    const errors = this.logs.filter(({ level }) => level === 'error').slice(-10);
    return errors.map(({ from, name, text }) => `[${name ?? from}] ${text}`).join('\n');
  }
}
