// What the benchmark files use in one tree: by their bundles, or by a brief, untimed trial of their benches.
import { availableParallelism } from 'node:os';
import { groupBy } from '../../common/math.ts';
import type { Flags } from '../flags.ts';
import type { Runtime } from '../hosts/runtimes.ts';
import { supervise } from '../hosts/supervise.ts';
import type { Listing, Planned } from '../listing.ts';
import type { BenchFile, Failure, ListedComparison } from '../protocol/messages.ts';
import { methodFor, STEADY } from '../samples/method.ts';
import { type Fingerprint, fingerprintsOf } from './affected/fingerprints.ts';
import type { Tree } from './tree.ts';

/** Each process may hold a project's data. */
const MOST_AT_ONCE = 4;
const BRIEF = { duration: 8, longest: 8, leastBatches: 1 };

export interface FileTrial {
  /** What the file declares in this tree, and what stopped it. */
  comparisons: ListedComparison[];
  error?: Failure;
  imported: string[];
  read: string[];
}

/** Both maps are keyed by the working tree's file. */
export class Inspection {
  readonly trials = new Map<BenchFile, FileTrial>();
  readonly fingerprints = new Map<BenchFile, Fingerprint>();
  private readonly selected: Map<BenchFile, Planned[]>;

  /** Without `base`, it is of the present folder, in the tree at `root`. */
  constructor(
    readonly listing: Listing,
    private readonly runtime: Runtime,
    private readonly flags: Flags,
    private readonly root: string,
    private readonly base?: Tree,
  ) {
    this.selected = groupBy(listing.selected, ({ file }) => file);
  }

  /** Those that have a selected bench. */
  get files(): BenchFile[] {
    return [...this.selected.keys()];
  }

  /** All that a file is known to load or read. */
  usedBy(file: BenchFile): string[] {
    const { imported = [], read = [] } = this.trials.get(file) ?? {};
    return [...imported, ...read, ...(this.fingerprints.get(file)?.inputs ?? [])];
  }

  async fingerprint(files: BenchFile[]): Promise<void> {
    const { base, runtime, flags, root } = this;
    const fresh = files.filter((file) => !this.fingerprints.has(file));
    const subjects = fresh.map((file) => ({
      file: base?.twinOf(file) ?? file,
      isWhole: !!this.selected.get(file)?.some((planned) => methodFor(planned, flags) !== STEADY),
    }));
    const all = await fingerprintsOf(subjects, runtime.hostIn(base?.cwd).loading, root);
    for (const [i, file] of fresh.entries()) this.fingerprints.set(file, all[i] as Fingerprint);
  }

  /** Nothing is timed, so the processes run side by side. */
  async tryOut(files: BenchFile[]): Promise<void> {
    const waiting = files.filter((file) => !this.trials.has(file));
    const lanes = Array.from({ length: Math.min(MOST_AT_ONCE, availableParallelism()) }, async () => {
      for (let file = waiting.shift(); file; file = waiting.shift())
        this.trials.set(file, await this.trialOf(file));
    });
    await Promise.all(lanes);
  }

  private async trialOf(file: BenchFile): Promise<FileTrial> {
    const { base, runtime, flags } = this;
    const orders = (this.selected.get(file) ?? []).map(({ key, cells, benches }) => {
      const stages = cells.flatMap((_, cell) =>
        benches.map(({ name }) => ({ ...BRIEF, benches: [name], cell })),
      );
      return [key, { cells, stages, vary: flags.vary }];
    });
    const { listed, failed, imported, read } = await supervise(runtime.hostIn(base?.cwd), {
      kind: 'list',
      files: [base?.twinOf(file) ?? file],
      overrides: flags.set,
      muted: true,
      trial: Object.fromEntries(orders),
    });
    return { comparisons: listed[0]?.comparisons ?? [], error: (failed ?? listed[0])?.error, imported, read };
  }
}
