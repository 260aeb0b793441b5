import { type Dependency, type DependencyKind, type Ends, isSameKind } from '../../src/contract/plan-terms';
import type { DependencyChanged } from '../../src/contract/scheduling';
import { pairOf } from '../../src/core/schedule/tasks';
import type { ScheduleHost } from './schedule-host';
import { createStore } from './store';
import type { JiraStep } from './undoing';

export interface DependencyChange {
  ends: Ends;
  keys: Ends;
  /** `null` removes the dependency. */
  kind: DependencyKind | null;
  /** Of an undo or a redo. */
  guard?: { expected: DependencyKind | null; linkTypeIds?: string[] };
}

export function withChanges(dependencies: Dependency[], changes: readonly DependencyChange[]): Dependency[] {
  if (changes.length === 0) return dependencies;
  const byPair = new Map(dependencies.map((dependency) => [pairOf(dependency), dependency]));
  for (const { ends, kind } of changes) {
    if (kind) byPair.set(pairOf(ends), { ...ends, ...kind });
    else byPair.delete(pairOf(ends));
  }
  return [...byPair.values()];
}

const changeBack = (
  made: DependencyChange,
  { before, linkTypeIds }: DependencyChanged,
): DependencyChange => ({
  ...made,
  kind: before,
  guard: { expected: made.kind, linkTypeIds: linkTypeIds.length > 0 ? linkTypeIds : undefined },
});

/** Changes to dependencies show at once, and are sent one at a time. */
export class DependencyEdits {
  /** Those that the loaded lens does not have yet. */
  readonly pending = createStore<readonly DependencyChange[]>([]);
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly host: ScheduleHost,
    private readonly reload: () => Promise<unknown>,
  ) {}

  /** As one step to undo. It rejects with the reason if the change is refused or gets no answer. */
  async change(change: DependencyChange): Promise<void> {
    const sent = this.send(change);
    this.host.undoing.record(this.step(change, sent));
    await sent;
  }

  /** Gives the change that takes it back, or nothing if all was so already. */
  private send(change: DependencyChange): Promise<DependencyChange | undefined> {
    const { connection, lensId } = this.host;
    const { keys, kind, guard } = change;
    const { get, set } = this.pending;
    const forget = (): void => set(get().filter((one) => one !== change));
    set([...get(), change]);
    const sent = this.last.then(() =>
      kind
        ? connection.invoke('setDependency', { lensId, ...keys, ...kind, ...guard })
        : connection.invoke('removeDependency', { lensId, ...keys, ...guard }),
    );
    this.last = sent.catch(() => undefined);
    // A change that got no answer may have been made, so the lens is read again either way.
    void this.last.then(this.reload).then(forget);
    return sent.then((found) => (isSameKind(found.before, kind) ? undefined : changeBack(change, found)));
  }

  private step(change: DependencyChange, sent: Promise<DependencyChange | undefined>): JiraStep {
    const { announce, showError } = this.host.connection;
    const back = sent.catch(() => undefined);
    const what = `the change to the dependency from ${change.keys.from} to ${change.keys.to}`;
    return {
      name: 'dependency change',
      made: back.then(Boolean),
      reverse: (direction) => {
        const again = back.then((one) => one && this.send(one));
        again.then(
          () => announce(`${direction === 'undo' ? 'Undid' : 'Redid'} ${what}`),
          (error: unknown) => showError(error, `Could not ${direction} ${what}`),
        );
        return this.step(change, again);
      },
    };
  }
}
