import { DAY, MINUTE } from '../../../contract/time';
import { fail, Failure, orRaise, quoted } from '../values/failure';
import type { Run } from '../values/run';

/** The years 1 to 9999. */
const [FIRST, LAST] = [-62_135_596_800_000, 253_402_300_799_999];
const WEEK = 7 * DAY;
/** What asking Intl costs. */
export const INTL_STEPS = { make: 2_000, ask: 50 };

export const checkedMoment = (moment: number): number =>
  moment >= FIRST && moment <= LAST ? moment : fail('value', 'The date is outside the years 1 to 9999.');

/** Turns moments into what a zone's clocks show, held in a Date's UTC parts, and back. */
export class Zone {
  private readonly weeks = new Map<number, number>();

  constructor(
    private readonly ask: (moment: number) => number,
    private readonly run: Run,
  ) {}

  wall(moment: number): Date {
    return new Date(checkedMoment(moment) + this.offset(moment));
  }

  /** A time that the clocks skip moves forward, and one that they repeat is the first. */
  moment(wall: Date | number): number {
    const shown = checkedMoment(Number(wall));
    const [before, after] = [this.offset(shown - DAY), this.offset(shown + DAY)];
    if (before === after || this.offset(shown - before) === before) return shown - before;
    return shown - (this.offset(shown - after) === after ? after : before);
  }

  /** Intl is slow, so it is asked about the ends of the week, and closer only where the clocks change. */
  offset(moment: number): number {
    for (const span of [WEEK, DAY, 15 * MINUTE]) {
      const start = Math.floor(moment / span) * span;
      const offset = this.known(start);
      if (offset === this.known(start + span)) return offset;
    }
    return this.known(Math.floor(moment / MINUTE) * MINUTE);
  }

  private known(moment: number): number {
    let offset = this.weeks.get(moment);
    if (offset === undefined) {
      this.run.spend(INTL_STEPS.ask);
      this.weeks.set(moment, (offset = this.ask(moment)));
    }
    return offset;
  }
}

/** Of "+02:00", "-0530" or "GMT+2". */
export function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /([-+])(\d\d?):?(\d\d)?/.exec(text) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
}

function makeZone(timeZone: string, run: Run): Zone | Failure {
  if (/^(GMT|UTC)?([-+]\d\d?(:?\d\d)?)?$/i.test(timeZone)) return new Zone(() => offsetIn(timeZone), run);
  try {
    const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    return new Zone((moment) => offsetIn(format.format(moment)), run);
  } catch {
    return new Failure('value', `${quoted(timeZone)} is not a time zone.`);
  }
}

/** The named zone, or the viewer's. */
export function zoneOf(run: Run, name?: string): Zone {
  const timeZone = name || run.context.timeZone;
  return orRaise(run.kept(`zone ${timeZone}`, name ? INTL_STEPS.make : 0, () => makeZone(timeZone, run)));
}
