import type { Issue } from '../../src/contract/issues';
import { MINUTE } from '../../src/contract/time';
import type { JiraPlan, Scene } from '../../src/core/dropping/plan';
import type { Seat } from '../../src/core/dropping/shifts';
import { applyChange, type RowChange } from '../../src/core/outline/changes';
import type { LensRow } from '../../src/core/outline/nodes';
import type { Issues } from '../../src/core/outline/titles';
import type { Connection } from './connection';
import type { DropOutcome } from './drop-outcome';
import { dropStep } from './drop-step';
import { toWork } from './drop-work';
import { Drops, type Sending } from './drops';
import { editStep, type StepWords } from './edit-step';
import { Following } from './following';
import { GeneratorNames } from './generator-names';
import type { ChangeOutcome, IssueChange, Progress } from './issue-changes';
import { IssueEdits, withOverlays } from './issue-edits';
import type { LoadedLens } from './lens-loader';
import { withNewIssues } from './new-issues';
import { type CurrentView, OpenView } from './open-view';
import { OutlineSync, type SyncState } from './outline-sync';
import { type Arranged, Pipeline } from './pipeline';
import { remembered } from './remembered';
import { createStore } from './store';
import { type Submit, submitter } from './submit';
import { Undoing } from './undoing';

/** A loaded lens as the person sees it: in their view, with their pending changes on top. */
export interface ShownLens extends Arranged {
  loaded: LoadedLens;
  current: CurrentView;
}

export const sceneOf = ({ outline, loaded, current }: ShownLens): Scene => ({
  outline,
  issues: loaded.issues,
  fieldById: current.fieldById,
  view: current.config,
});

export interface LensState extends SyncState {
  /** Absent until the first load. */
  shown?: ShownLens;
}

/** One open lens, without React: it loads, follows, arranges, and holds pending changes and undo. */
export class LensClient {
  readonly sync: OutlineSync;
  readonly edits: IssueEdits;
  readonly undoing: Undoing;
  readonly submit: Submit;
  /** A change that shows among the rows and is not sent yet, such as a folder that is being named. */
  readonly draft = createStore<RowChange | undefined>(undefined);
  /** The issues on the critical path, which the timeline gives while the view shows only those. */
  readonly criticalIds = createStore<ReadonlySet<string> | undefined>(undefined);
  private readonly drops: Drops;
  private readonly view: OpenView;
  private readonly names: GeneratorNames;
  private readonly pipeline: Pipeline;
  private created: readonly Issue[] = [];
  private readonly changes = createStore(0);
  private stops: (() => void)[] = [];
  private following?: Following;

  constructor(
    readonly connection: Connection,
    readonly lensId: string,
  ) {
    this.sync = new OutlineSync(connection.invoke, lensId, undefined, {
      follows: !connection.once,
      queues: connection.once?.queues ?? true,
    });
    this.edits = new IssueEdits(connection.invoke, this.sync, lensId);
    this.drops = new Drops(connection, this.edits, this.sync);
    this.submit = submitter(connection, this.sync);
    this.undoing = new Undoing(this.sync, this.submit);
    this.view = new OpenView(this);
    this.names = new GeneratorNames(connection.invoke);
    this.pipeline = new Pipeline(this.names, connection);
  }

  readonly subscribe = (listener: () => void): (() => void) => this.changes.subscribe(listener);

  /** Worked out when it is asked for, and the same object until something changes. */
  readonly getState = (): LensState => this.stateAt(this.changes.get());

  /** Loads the lens in a view, or in its default one. It never rejects: see the state's `failure`. */
  async open(viewId?: string): Promise<void> {
    const { sync, edits, view, names, draft } = this;
    const sources = [
      sync,
      edits.overlays,
      this.drops.pictures.held,
      this.undoing.stacks,
      view.drafts,
      view.loading,
      view.formulas.language,
      view.formulas.figures,
      names.listed,
      draft,
      this.criticalIds,
    ];
    this.stops = sources.map(({ subscribe }) => subscribe(this.changed));
    sync.want({ viewId });
    await sync.refresh();
    const { loaded } = sync.state;
    if (loaded) await view.loading.formulasLoaded(loaded, view.configOf(loaded));
  }

  switchView(viewId: string | undefined): void {
    if (this.sync.viewId === viewId) return;
    this.sync.want({ viewId, fields: undefined });
    void this.sync.refresh();
    this.changed();
  }

  /** Changes issues in Jira, at once on screen, as one step to undo. */
  changeIssues(
    changes: readonly IssueChange[],
    words: StepWords,
    progress?: Progress,
  ): Promise<ChangeOutcome[]> {
    const outcomes = this.edits.change(changes, progress);
    this.undoing.record(editStep(this.connection, this.edits, words, outcomes));
    return outcomes;
  }

  /** Makes in Jira what a drop comes to, at once on screen, as one step to undo. */
  drop(
    plan: JiraPlan,
    words: StepWords,
    { screen, ...sending }: Sending & Pick<IssueChange, 'screen'> = {},
  ): Promise<DropOutcome> {
    const outcome = this.drops.send(toWork(plan, screen), sending);
    this.undoing.record(dropStep(this.connection, this.drops, words, outcome));
    return outcome;
  }

  /** Shows a new issue where the generators will have it once Jira's search finds it. */
  showCreated(issue: Issue, to: Seat): void {
    this.created = [...this.created, issue];
    const picture = { shifts: [{ issue, to }], spots: [] };
    this.drops.pictures.show(picture)(picture);
  }

  /** Keeps the lens current until it is closed. */
  follow(): Following {
    const day = setInterval(() => this.followDay(), MINUTE);
    this.stops.push(() => clearInterval(day));
    return (this.following = new Following(this.connection, this.sync, this.lensId));
  }

  /** Changes that are on their way are still sent. */
  close(): void {
    for (const stop of this.stops) stop();
    this.following?.stop();
    this.view.formulas.figures.close();
    this.drops.pictures.close();
    void this.view.own.flush();
  }

  private readonly changed = (): void => {
    const { loaded } = this.sync.state;
    if (loaded) this.view.loading.fetchFields(loaded, this.view.configOf(loaded));
    this.changes.set(this.changes.get() + 1);
  };

  private followDay(): void {
    const { loaded, shown } = this.getState();
    if (loaded && shown?.current !== this.view.current(loaded)) this.changed();
  }

  private readonly stateAt = remembered<[changes: number], LensState>(() => {
    const { state } = this.sync;
    if (!state.loaded) return state;
    const loaded = this.edited(
      state.loaded,
      this.editedIssues(this.withCreated(state.loaded.issues, this.created), this.edits.overlays.get()),
    );
    const current = this.view.current(loaded);
    const rows = this.drafted(state.rows, this.draft.get());
    const arranged = this.pipeline.run(
      rows,
      loaded,
      state.failure !== undefined,
      current,
      this.drops.pictures,
      this.criticalIds.get(),
    );
    return { ...state, shown: { ...arranged, loaded, current } };
  });

  private readonly withCreated = remembered(withNewIssues);
  private readonly editedIssues = remembered(withOverlays);
  private readonly edited = remembered((loaded: LoadedLens, issues: Issues) => ({ ...loaded, issues }));
  private readonly drafted = remembered((rows: readonly LensRow[], draft: RowChange | undefined) =>
    draft ? applyChange(rows, draft) : rows,
  );
}
