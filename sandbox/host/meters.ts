export const KIB = 1024;
export const MIB = 1024 * KIB;

const SECOND = 1_000;
const MINUTE = 60_000;

const RATES = {
  dml: [150, SECOND, 'SQL statements a second'],
  ddl: [25, MINUTE, 'DDL calls a minute'],
  sqlMs: [62_500, MINUTE, 'ms of SQL time a minute'],
  kvsRequests: [1_000, SECOND, 'KVS requests a second'],
  kvsReadUnits: [4_000, MINUTE, 'KVS read units a minute'],
  kvsWriteUnits: [4_000, MINUTE, 'KVS write units a minute'],
  keyReadBytes: [12 * MIB, SECOND, 'bytes a second read from one KVS key'],
  keyWriteBytes: [MIB, SECOND, 'bytes a second written to one KVS key'],
  queueEvents: [500, MINUTE, 'queue events a minute'],
  realtime: [50, SECOND, 'realtime operations a second'],
  userInvocations: [1_200, MINUTE, 'invocations a minute by one person'],
  siteInvocations: [7_000, MINUTE, 'invocations a minute'],
  burstInvocations: [300, SECOND, 'invocations a second'],
} as const;

type Rate = keyof typeof RATES;

interface Window {
  spent: { at: number; amount: number }[];
  sum: number;
}

/** Running totals, and Forge's rate limits as sliding windows. */
export class Meters {
  readonly totals = {
    invocations: 0,
    jiraCalls: 0,
    jiraPoints: 0,
    sqlStatements: 0,
    sqlMs: 0,
    kvsReads: 0,
    kvsWrites: 0,
    limitViolations: 0,
  };
  private readonly windows = new Map<string, Window>();

  constructor(
    private readonly now: () => number,
    private readonly report: (violation: string) => void,
  ) {}

  /** Counts a broken limit, and gives its description back for the refusal. */
  violate(violation: string): string {
    this.totals.limitViolations += 1;
    this.report(violation);
    return violation;
  }

  /** Spends `amount` of a rate if it fits, and counts a violation if not. */
  admit(rate: Rate, amount = 1, subject = ''): boolean {
    const [limit, , what] = RATES[rate];
    if (this.window(rate, subject).sum + amount > limit) {
      this.violate(`More than ${limit} ${what}.`);
      return false;
    }
    this.spend(rate, amount, subject);
    return true;
  }

  spend(rate: Rate, amount: number, subject = ''): void {
    const window = this.window(rate, subject);
    window.spent.push({ at: this.now(), amount });
    window.sum += amount;
  }

  private window(rate: Rate, subject: string): Window {
    const window = this.windows.get(rate + subject) ?? { spent: [], sum: 0 };
    this.windows.set(rate + subject, window);
    const start = this.now() - RATES[rate][1];
    while (window.spent[0] && window.spent[0].at <= start) window.sum -= window.spent.shift()?.amount ?? 0;
    return window;
  }
}
