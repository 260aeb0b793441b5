import type { Dependency } from '../../contract/plan-terms';
import type { Member, Tie } from './family';
import { endsOf, type Work } from './network';

/** A task's start or finish, and the sprint that dates it. */
interface Mark {
  place: number;
  sprintId?: string;
}

/** Of some tasks, the marks that can decide a conflict: as predecessors, and as successors. */
type Marks = Record<'out' | 'into', Record<'S' | 'F', Mark[]>>;

const [EARLIEST, LATEST] = [1, -1];

/** Two tasks of one sprint have no conflict, so the runner-up from outside the winner's sprint is kept too. */
function foremost(marks: Mark[], order: number): Mark[] {
  let first: Mark | undefined;
  let second: Mark | undefined;
  const beats = (mark: Mark, other?: Mark): boolean => !other || order * (mark.place - other.place) < 0;
  for (const mark of marks) if (beats(mark, first)) first = mark;
  for (const mark of marks) if (mark.sprintId !== first?.sprintId && beats(mark, second)) second = mark;
  return [first, second].filter((mark) => mark !== undefined);
}

function marksOf(work: Work | undefined): Marks {
  const at = (offset: number): Mark[] =>
    work ? [{ place: work.start + offset, sprintId: work.task.dates?.sprintId }] : [];
  const out = { S: at(0), F: at(work?.duration ?? 0) };
  return { out, into: work?.task.done ? { S: [], F: [] } : out };
}

function merged(parts: readonly Marks[]): Marks {
  const among = (side: keyof Marks, end: 'S' | 'F', order: number): Mark[] =>
    foremost(
      parts.flatMap((part) => part[side][end]),
      order,
    );
  const starts = among('out', 'S', EARLIEST);
  return {
    out: { S: starts.filter(({ place }) => place === starts[0]?.place), F: among('out', 'F', LATEST) },
    into: { S: among('into', 'S', EARLIEST), F: among('into', 'F', EARLIEST) },
  };
}

/** The dependencies that do not hold at the tasks' own dates. */
export function conflictsOf(
  members: readonly Member[],
  ties: readonly Tie[],
  works: ReadonlyMap<string, Work>,
): Dependency[] {
  const own = ({ task }: Member): Marks => marksOf(works.get(task.id));
  const ofParents = new Map<Member, Marks>();
  const whole = (member: Member): Marks => ofParents.get(member) ?? own(member);
  for (const member of members.toReversed())
    if (member.isTied && member.children.length > 0)
      ofParents.set(member, merged([own(member), ...member.children.map(whole)]));

  const isBroken = ({ dependency, from, to, direct }: Tie): boolean => {
    const [[leaving, entering], marks] = [endsOf(dependency), direct ? own : whole];
    const successors = marks(to).into[entering];
    return marks(from).out[leaving].some((before) =>
      successors.some(
        ({ place, sprintId }) =>
          place < before.place + dependency.lag && (sprintId === undefined || sprintId !== before.sprintId),
      ),
    );
  };
  return ties.filter(isBroken).map(({ dependency }) => dependency);
}
