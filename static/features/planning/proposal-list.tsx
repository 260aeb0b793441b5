import type { ReactElement } from 'react';
import type { Proposal } from '../../../src/core/schedule/schedule';
import type { Scheduled } from '../../client/lens-schedule';
import { counted } from '../../ui/counted';
import { IssueTable } from '../editing/issue-table';
import { barInWords, dayInWords, workingDays } from './plan-words';

/** The last working day of the dates as they stand. The schedule's own finish is the one after rescheduling. */
function finishNow({ plan: { tasks, calendar } }: Scheduled): number {
  let finish = -Infinity;
  for (const { dates } of tasks) if (dates) finish = Math.max(finish, calendar.stretchOf(dates).finish);
  return finish;
}

export function proposalInWords(scheduled: Scheduled, { moves, finish }: Proposal): string {
  const { conflicts } = scheduled.schedule;
  if (moves.length === 0 || finish === undefined) {
    if (conflicts.length === 0) return 'Nothing needs to move: there are no conflicts.';
    return `Nothing can move. ${counted(conflicts.length, 'conflict remains', 'conflicts remain')}, as issues that are dated by a sprint stay where they are.`;
  }
  const by = scheduled.plan.calendar.boundaryOf(finish + 1) - finishNow(scheduled);
  const ending =
    by > 0
      ? `finishes on ${dayInWords(finish)}, ${workingDays(by)} later`
      : `still finishes on ${dayInWords(finish)}`;
  return `${counted(moves.length, 'issue moves', 'issues move')}. The plan ${ending}.`;
}

export function ProposalList({
  scheduled,
  proposal,
}: {
  scheduled: Scheduled;
  proposal: Proposal;
}): ReactElement {
  const lines = proposal.moves.flatMap((move) => {
    const issue = scheduled.issues.get(move.id);
    return issue ? { ...move, issue } : [];
  });
  return (
    <IssueTable
      label="Issues that move"
      headings={['New dates', 'Later by']}
      lines={lines.sort((a, b) => a.to.start - b.to.start || a.to.end - b.to.end)}
      cellsOf={({ to, by }) => [barInWords(to), counted(by, 'day')]}
    />
  );
}
