// One load of a file. It lists the file's comparisons one by one, and times the one that the job is for.

import { plainParams } from '../../api/sweep-cell.ts';
import { describeError } from '../../common/values/error.ts';
import type {
  BenchFile,
  Job,
  ListedComparison,
  ListJob,
  Measured,
  MeasureJob,
  Message,
} from '../protocol/messages.ts';
import { BRIDGE, type Bridge, type RunManner, type ToolBench } from './adapters/bridge.ts';
import { comparisonOf, comparisonsIn, type DeclaredComparison, gridOf, skippedIn } from './comparisons.ts';
import { inOrder, type Sequence } from './in-order.ts';
import { measure } from './measure.ts';
import type { Port } from './port.ts';
import { declaredFrom, type Registry, type Suite, suiteFrom } from './registry.ts';
import { runTests } from './tests.ts';

/** A script that keeps something open is over once it has started no run for this long. */
const [QUIET_MS, QUIET_AFTER_TIMING_MS] = [10_000, 2_000];

const NEVER = new Promise<void>(() => {});

export class FileRun {
  readonly listed: ListedComparison[] = [];
  skipped: string[][] = [];
  /** How the timing went, once it has begun. */
  timing?: Message | Promise<Message>;
  isTiming = false;
  /** Whether the file is another tool's script, which ends as `node file` would. */
  isScript = false;
  /** The suites and the test that a run is in. */
  private within: Suite[] = [];

  constructor(
    private readonly file: BenchFile,
    private readonly job: Job,
    private readonly port: Port,
    private readonly registry: Registry,
  ) {
    const bridge: Bridge = {
      ...registry.forAdapters,
      script: () => {
        this.isScript = true;
        port.asScript();
      },
      test: (...declaration) => {
        port.protectFiles?.('preparing');
        registry.forAdapters.test(...declaration);
      },
      run: (path, benches, how) => inOrder(this.run(path, benches, how)),
      reporting: () => port.protectFiles?.('reporting'),
    };
    Object.assign(globalThis, { [BRIDGE]: bridge });
  }

  go(load: () => Promise<unknown>): Promise<unknown> {
    const end = this.port.scriptEnd ?? NEVER;
    return Promise.race([end.then(() => NEVER), this.explore(() => Promise.race([end, load()]), end)]);
  }

  private async explore(load: () => Promise<unknown>, end: Promise<void>): Promise<void> {
    const root = await this.registry.collect(load);
    const declared = comparisonsIn(root);
    this.skipped = skippedIn(root);
    // A script may not have imported its tool yet.
    const mayBeScript = this.port.isMain && declared.length === 0;
    if (mayBeScript) this.port.asScript();
    if (mayBeScript || (this.isScript && (declared.length === 0 || this.listed.length > 0)))
      await this.untilOver(end);
    for (const comparison of declared) await this.register(comparison);
    const wanted = this.job.kind === 'measure' ? (JSON.parse(this.job.key) as unknown[]) : undefined;
    await runTests(
      [root],
      (path) => !this.timing && (!wanted || path.every((name, i) => name === wanted[i])),
      (suites) => {
        this.within = suites;
        this.port.send({ type: 'awake' });
      },
    );
  }

  private register(comparison: DeclaredComparison): unknown {
    const { job } = this;
    const { path } = comparison.listed;
    const namesakes = this.listed.filter((listed) => String(listed.path) === String(path));
    const key = JSON.stringify([...path, namesakes.length]);
    // Only a listing reports them, and a grid's values can be large.
    const grid = job.kind === 'list' ? gridOf(comparison, job.overrides ?? {}).map(plainParams) : [];
    const listed = { ...comparison.listed, key, cells: grid.length > 0 ? grid : [null] };
    this.listed.push(listed);
    if (job.kind !== 'measure') return job.trial?.[key] && inOrder(this.tryOut(comparison, listed, job));
    if (job.key !== key) return undefined;
    this.timing = inOrder(this.time(measure(comparison, job, this.port)));
    return this.timing;
  }

  private *tryOut(comparison: DeclaredComparison, listed: ListedComparison, job: ListJob): Sequence {
    const { key, benches } = listed;
    const trial = {
      kind: 'measure',
      files: [this.file],
      overrides: job.overrides ?? {},
      key,
      ...job.trial?.[key],
    };
    const end = yield* this.time(measure(comparison, trial as MeasureJob, this.port));
    listed.errors =
      end.type === 'failed'
        ? benches.map(({ name }) => [name, end.error])
        : end.readings.flatMap(({ name, error }) => (error ? [[name, error]] : []));
  }

  /** What goes wrong in the timing is kept from the script, which might catch it. */
  private *time(sequence: Sequence<Measured>): Sequence<Extract<Message, { type: 'measured' | 'failed' }>> {
    this.isTiming = true;
    try {
      return { type: 'measured', ...(yield* sequence) };
    } catch (thrown) {
      const { stack } = describeError(Object(thrown).cause ?? thrown);
      return { type: 'failed', stage: 'hook', error: { ...describeError(thrown), stack } };
    } finally {
      this.isTiming = false;
    }
  }

  private *run(
    path: string[],
    benches: ToolBench[],
    { rivals = true, synchronous }: RunManner = {},
  ): Sequence {
    if (benches.length === 0) return;
    this.port.send({ type: 'awake' });
    // The hooks of the suites around a test are running already.
    const outer = this.within.slice(1).map(({ name, mark }) => suiteFrom({ name, mark }));
    const suites = [suiteFrom({}), ...outer, ...path.map((name) => suiteFrom({ name }))];
    suites.at(-1)?.benches.push(...benches.map((bench) => declaredFrom(bench)));
    this.port.protectFiles?.('timing');
    yield this.register({ ...(comparisonOf(suites, { rivals }) as DeclaredComparison), synchronous });
    this.port.protectFiles?.('reporting');
  }

  private async untilOver(end: Promise<void>): Promise<void> {
    for (
      let seen = -1;
      seen !== this.listed.length || (seen === 0 && this.isScript && end !== NEVER) || this.isTiming;
    ) {
      seen = this.listed.length;
      const quiet = this.port.wait(this.timing ? QUIET_AFTER_TIMING_MS : QUIET_MS);
      if (await Promise.race([end.then(() => true), quiet])) return;
    }
  }
}
