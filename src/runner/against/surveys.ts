// The surveys of one invocation, and how much time each gets.
import { randomInt } from 'node:crypto';
import { sum } from '../../common/math.ts';
import { counted } from '../../common/text/wording.ts';
import { temporaryFolder } from '../cleanup.ts';
import type { Flags } from '../flags.ts';
import type { Runtime } from '../hosts/runtimes.ts';
import type { Planned } from '../listing.ts';
import { type Survey, surveyAll } from '../reach/survey.ts';
import type { Progress } from '../terminal.ts';
import type { Tree } from './tree.ts';

/** A suite with more comparisons shares processes, as loading would take longer than all the rest. */
const MOST_PROCESSES = 16;
/** With `--affected` the calls of all the benches share this, within limits for each. More calls show rarer paths. */
const [ALL_CALLS_MS, BRIEFEST_MS, LONGEST_MS] = [1_500, 8, 400];

export class Surveys {
  /** Holds each script's code under its hash. */
  readonly sources = temporaryFolder().path;
  /** Both trees get the same random numbers. */
  private readonly seed = randomInt(1, 2 ** 31);
  private perProcess = 1;

  constructor(
    private readonly runtime: Runtime,
    private readonly flags: Flags,
    private readonly progress: Progress,
  ) {}

  /** Of all the comparisons, in the working tree or else in `tree`. */
  first(all: Planned[], tree?: Tree): Promise<Survey> {
    const { affected, duration } = this.flags;
    const count = sum(all.map(({ benches, cells }) => benches.length * cells.length));
    const shareMs = Math.max(BRIEFEST_MS, Math.min(LONGEST_MS, ALL_CALLS_MS / count));
    this.perProcess = Math.ceil(all.length / MOST_PROCESSES);
    this.progress.begin(
      `Trying ${counted(count, 'bench', 'benches')} in the ${tree ? 'base' : 'working tree'}`,
    );
    return this.run(all, affected ? Math.max(duration ?? 0, shareMs) : BRIEFEST_MS, tree);
  }

  /** Of some, for what their first calls do without the others. */
  again(some: Planned[], tree?: Tree): Promise<Survey> {
    return this.run(some, BRIEFEST_MS, tree);
  }

  private run(comparisons: Planned[], duration: number, tree?: Tree): Promise<Survey> {
    const { runtime, flags, sources, seed, perProcess } = this;
    const settings = { duration, perProcess, sources, seed, overrides: flags.set, vary: flags.vary };
    return surveyAll(runtime.hostIn(tree?.cwd), comparisons, settings, tree?.twinOf);
  }
}
