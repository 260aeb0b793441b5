import { judgeChanges } from './changes';
import { judgeCosts } from './costs';
import { judgeColumns } from './fields';
import { judgeFollowing } from './following';
import { judgeFormulas } from './formulas';
import { judgeInteractions } from './interactions';
import { judgeMemory } from './memory';
import { judgeOpenings } from './openings';
import type { Report } from './report';
import { judgeRoom } from './room';
import { judgeRuns } from './runs';
import type { Stage } from './stage';
import { judgeStart } from './start';
import { judgeTimeline } from './timeline';

/** The benchmark's parts, in the order in which they run. `--only NAME,NAME` runs those alone. */
export const PARTS: Record<string, (report: Report, stage: Stage) => Promise<void>> = {
  room: judgeRoom,
  runs: judgeRuns,
  columns: judgeColumns,
  formulas: judgeFormulas,
  // The rest share one large site, whose heap would slow those above.
  start: judgeStart,
  opening: judgeOpenings,
  interactions: judgeInteractions,
  changes: judgeChanges,
  following: judgeFollowing,
  memory: judgeMemory,
  costs: judgeCosts,
  // It has a large site of its own, and comes last so that it slows no other part.
  timeline: judgeTimeline,
};
