// The race in which each call runs every function. The app gets the original's outcome, and the rest are held against it.
import { restore } from '../../common/copies/object-state.ts';
import type { Clock } from '../../common/host/clock.ts';
import { orElse } from '../../common/values/kind.ts';
import type { RaceRecord } from '../../types/live.ts';
import { unnoticed } from '../own-work.ts';
import { argumentsShown, KeptCall } from '../sample/kept-call.ts';
import type { Competitor, LiveCall } from './competitor.ts';
import { type CallOutcome, OutcomeCheck } from './outcome-check.ts';
import { Race } from './race.ts';

/** Where more of a call's time than this was spent waiting, the other functions ran in it too. */
const MAX_WAITING_SHARE = 0.1;
const CHANGES_ARGUMENTS = 'It changed its arguments, so it was taken out, and the change was undone';
const HAS_EFFECTS =
  'The original changes its arguments, and shadow is for functions with no effects. Race without it';

interface ShadowRun extends CallOutcome {
  ms: number;
  /** When the function returned, and how long that had taken. */
  returnedAt: number;
  syncMs: number;
}

export class ShadowRace extends Race {
  private readonly check?: OutcomeCheck;
  private waitedMs = 0;
  private totalMs = 0;

  constructor(competitors: Competitor[], clock: Clock, checkResults: boolean) {
    super(competitors, clock);
    if (checkResults) this.check = new OutcomeCheck();
  }

  run(call: LiveCall): unknown {
    const order = this.orderOf(({ firstError }) => !firstError);
    // An instance may change when it is only read, as a signal does, and undoing that would break it.
    const kept = order.length > 1 ? unnoticed(() => new KeptCall(undefined, call.args, true)) : undefined;
    const input = (): string => argumentsShown(kept?.asTheyWere() ?? call.args);
    const runs = new Map<Competitor, ShadowRun>();
    let original: CallOutcome | undefined;
    /** Calls that have not ended, and this method. */
    let open = 1;
    let lastReturnAt = 0;
    const close = (): void => {
      if (--open === 0) unnoticed(() => this.judge(runs, call, input));
    };
    this.calls++;
    for (const competitor of order) {
      if (competitor.firstError) continue;
      const run: ShadowRun = { ms: 0, returnedAt: 0, syncMs: 0, failed: false, value: undefined };
      runs.set(competitor, run);
      open++;
      const start = this.clock.now();
      const ended = (ms: number, failed: boolean, value: unknown): void => {
        // A promise could not settle while the later functions ran.
        const othersMs = run.returnedAt && lastReturnAt - run.returnedAt;
        Object.assign(run, { ms: Math.max(run.syncMs, ms - othersMs), failed, value });
        if (run.returnedAt) this.waitedMs += run.ms - run.syncMs;
        close();
      };
      let outcome: CallOutcome;
      try {
        const handled = call.handled || !!competitor.rival;
        outcome = {
          failed: false,
          value: this.stopwatch.time(
            competitor.rival ?? call.fn,
            () => competitor.call(call),
            handled,
            ended,
          ),
        };
      } catch (error) {
        outcome = { failed: true, value: error };
        run.value = error;
      }
      lastReturnAt = run.returnedAt = this.clock.now();
      run.syncMs = run.returnedAt - start;
      if (!competitor.rival) original = outcome;
      if (kept) unnoticed(() => this.guard(competitor, kept, input));
    }
    close();
    if (original?.failed) throw original.value;
    return original?.value;
  }

  record(): RaceRecord {
    this.check?.finish();
    return {
      ...this.timing(),
      racers: this.competitors.map(({ racer, firstError }) => ({ ...racer, error: firstError })),
      shadow: true,
      sideBySide: this.waitedMs > MAX_WAITING_SHARE * this.totalMs,
      unchecked: !!this.check && (!this.check.sawResult || this.check.sawHiddenContent),
    };
  }

  /** A rival's change to the arguments must not reach the app, nor the original's be made twice. */
  private guard(competitor: Competitor, kept: KeptCall, input: () => string): void {
    const changes = kept.changes();
    if (changes.length === 0) return;
    if (competitor.rival) {
      for (const state of changes) orElse(() => restore(state), false);
      competitor.failed(CHANGES_ARGUMENTS, input);
    } else for (const other of this.competitors) other.failed(HAS_EFFECTS, input);
  }

  private judge(runs: Map<Competitor, ShadowRun>, call: LiveCall, input: () => string): void {
    const [first] = this.competitors as [Competitor];
    const original = runs.get(first) as ShadowRun;
    const times = new Map<Competitor, number>();
    for (const [competitor, run] of runs) {
      competitor.count(run.ms);
      this.totalMs += run.ms;
      if (run.failed && !original.failed) competitor.failed(run.value, input);
      else if (!competitor.firstError) times.set(competitor, run.ms);
      if (times.has(competitor)) this.check?.compare(first.racer, original, competitor.racer, run, input);
    }
    if (!original.failed) this.addBlock(times);
    call.ended(original.ms, original.failed, original.value);
  }
}
