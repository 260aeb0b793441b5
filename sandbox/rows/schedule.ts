import type { Refusal } from '../../src/contract/errors';
import { toDate } from '../../src/core/schedule/days';
import { LensSchedule, type Scheduled } from '../../static/client/lens-schedule';
import type { Installation } from '../host/installation';
import { asRefusal, connect, shownBy } from './connect';

export interface ScheduleRequest {
  as: string;
  lensId: string;
  viewId?: string;
  apply?: boolean;
}

interface TaskFigures extends Record<'key' | 'start' | 'end' | 'earliestStart' | 'earliestEnd', string> {
  totalFloat: number;
  critical: boolean;
}

export interface ShownSchedule {
  finish: string | null;
  tasks: TaskFigures[];
  conflicts: { from: string; to: string }[];
  /** With `apply`, the issues that Jira would not move. */
  failures?: (Refusal & { key: string })[];
}

function toFigures({ issues, schedule }: Scheduled, issueIds: Iterable<string>): ShownSchedule {
  const keyOf = (id: string): string => issues.get(id)?.key ?? id;
  const tasks = [...issueIds].flatMap((id) => {
    const figures = schedule.figuresOf(id);
    if (!figures) return [];
    const { dates, earliest, totalFloat, critical } = figures;
    const [start, end] = [toDate(dates.start), toDate(dates.end)];
    const [earliestStart, earliestEnd] = [toDate(earliest.start), toDate(earliest.end)];
    return { key: keyOf(id), start, end, earliestStart, earliestEnd, totalFloat, critical };
  });
  const conflicts = schedule.conflicts.map(({ from, to }) => ({ from: keyOf(from), to: keyOf(to) }));
  return {
    finish: schedule.finish === undefined ? null : toDate(schedule.finish),
    tasks,
    conflicts: conflicts.sort((a, b) =>
      `${a.from} ${a.to}`.localeCompare(`${b.from} ${b.to}`, 'en', { numeric: true }),
    ),
  };
}

export async function openSchedule(
  site: Installation,
  request: ScheduleRequest,
): Promise<ShownSchedule | Refusal> {
  const { client } = connect(site, request.as, request.lensId);
  const timeline = new LensSchedule(client);
  try {
    await client.open(request.viewId);
    shownBy(client);
    await timeline.open();
    const issueIds = new Set(shownBy(client).loaded.rows.flatMap(({ issueId }) => issueId ?? []));
    if (!request.apply) return toFigures(timeline.current(), issueIds);

    const { moves } = timeline.current().schedule.reschedule();
    const outcomes = moves.length > 0 ? await timeline.move(moves) : [];
    const failures = outcomes.flatMap(({ issue, refusal }) =>
      refusal ? { key: issue.key, ...refusal } : [],
    );
    const [first] = failures;
    if (first && failures.length === outcomes.length) return { error: first.error, code: first.code };
    await client.sync.catchUp();
    return { ...toFigures(timeline.current(), issueIds), ...(first && { failures }) };
  } catch (error) {
    return asRefusal(error);
  } finally {
    timeline.close();
    client.close();
  }
}
