import type { Next } from './drop-repeats';
import { type EdgeKind, type Extender, extendsAt, oldestFirst, type Results } from './results';

const NONE: readonly string[] = [];

/** The extenders' edges, less those to issues that one viewer may not see. Each kind is pruned once, on first use. */
export class VisibleEdges {
  private readonly pruned = new Map<EdgeKind, Map<string, string[]>>();

  constructor(
    private readonly edges: Results['edges'],
    private readonly visible: ReadonlySet<string>,
  ) {}

  nextBy(extenders: readonly Extender[]): Next {
    const lookups = extenders.map((extender) => ({
      extender,
      to: this.ofKind(extender.kind),
      reorders: this.edges[extender.kind]?.ranked && !extender.ranked,
    }));
    return (issueId, level, above) => {
      let found = NONE;
      for (const { extender, to, reorders } of lookups) {
        const targets = to.get(issueId);
        if (!targets || !extendsAt(extender, level, above + 1)) continue;
        const ordered = reorders ? oldestFirst(targets) : targets;
        found = found === NONE ? ordered : found.concat(ordered);
      }
      return found;
    };
  }

  private ofKind(kind: EdgeKind): Map<string, string[]> {
    let to = this.pruned.get(kind);
    if (to) return to;
    this.pruned.set(kind, (to = new Map<string, string[]>()));
    for (const [from, targets] of Object.entries(this.edges[kind]?.to ?? {}))
      to.set(
        from,
        targets.filter((id) => this.visible.has(id)),
      );
    return to;
  }
}
