// Times a bench's first calls, in a process where nothing has called it. The engine's loops and guard serve, but its
// schedule does not: there is no trial call, no warm-up and no second chance.
import { median } from '../../../common/math.ts';
import { inspectFirstCall } from '../../../engine/guard/first-call.ts';
import { BatchRunner } from '../../../engine/measure/loop/batch-runner.ts';
import { showDecoys } from '../../../engine/measure/loop/loops.ts';
import { sharedBy } from '../../../engine/measure/loop/shared.ts';
import type { Subject, Timing } from '../../../engine/measure/loop/timing.ts';
import type { ComparisonSpec } from '../../../engine/measure/measure.ts';
import { blankOn } from '../../../engine/measure/schedule/blanks.ts';
import type { Steps } from '../../../engine/session/driver.ts';
import { Session } from '../../../engine/session/session.ts';
import { marksUpTo } from '../../protocol/messages.ts';

/** A batch makes at most this many times the calls so far, in case they get slower. */
const MAX_GROWTH = 4;
const BLANK_RUNS = 5;
/** V8 starts to watch a call site only after a few calls. */
const DECOY_SHOWINGS = 4;
/** Enough for a page's clock. Awaited calls, and those with a reset, take far longer. */
const [BLANK_CALLS, SLOW_BLANK_CALLS] = [20_000, 500];
/** One check for queued work, and a second to confirm what it found. */
const CHECKS = 2;
/** The check is made after this many calls, when its own few calls no longer matter. */
const CHECK_AT = 100;

/** The totals after so many calls. */
export interface CurveMark {
  calls: number;
  ms: number;
  /** What a blank function takes over the same batches. */
  overheadMs: number;
  /** Wall-clock time, from the first call on. */
  elapsedMs: number;
}

export interface Curve {
  runner: BatchRunner;
  marks: CurveMark[];
  /** Whether the calls queued microtasks that were not timed, because the script does not wait for them. */
  leftMicrotasks: boolean;
}

export interface CurveLimits {
  mostCalls: number;
  /** For the calls after the first. */
  mostMs: number;
}

/** One batch, under the guard's check. Nothing else runs in this process, so any change is the function's. */
function* batchOf(runner: BatchRunner, count: number): Steps<Timing | undefined> {
  const { guard } = runner.shared;
  const from = runner.feed.next;
  function* calls(): Steps<Timing> {
    const request = { from, count, check: false };
    let timing: Timing | undefined;
    function* call(): Steps<Timing> {
      timing = yield* runner.call(request);
      return timing;
    }
    if (from === 0 && guard.hooked.reset)
      runner.plan = yield* inspectFirstCall(guard, call, () => runner.hooks.reset());
    else {
      if (guard.isActive) guard.startCheck();
      yield* call();
      if (guard.isActive) runner.plan = guard.check(runner.plan);
    }
    return timing as Timing;
  }
  return yield* runner.record(calls(), from, from === 0 ? runner.subject.name : undefined);
}

/** For each batch size in turn, what a blank function takes, from its first call on. */
function* timeBlank(session: Session, awaited: boolean, counts: number[]): Steps<number[]> {
  const subject = { name: 'blank', fn: blankOn(awaited) };
  const runs: number[][] = [];
  while (runs.length < BLANK_RUNS) {
    const runner = new BatchRunner(sharedBy([subject], session, []), subject);
    const run: number[] = [];
    for (const count of counts) run.push((yield* batchOf(runner, count))?.ms ?? 0);
    runs.push(run);
  }
  return counts.map((_, i) => median(runs.map((run) => run[i] as number)));
}

/**
 * Gets our own code compiled, and no more. A longer warm-up sets the optimising compiler to work beside the first call,
 * which made half of a parser's first calls 1.5× as long.
 */
function* warmUp(blanks: Session, callback: boolean): Steps<void> {
  for (let i = 0; i < DECOY_SHOWINGS; i++) showDecoys({ callback, methods: false, first: false });
  if (blanks.mayWait) yield* timeBlank(blanks, true, [1, 2]);
  yield* timeBlank(blanks, false, [1, 2]);
}

function* overheadsOn(blanks: Session, awaited: boolean): Steps<(batches: number, calls: number) => number> {
  const count = awaited || blanks.settings.reset ? SLOW_BLANK_CALLS : BLANK_CALLS;
  const [firstMs = 0, batchMs = 0, manyMs = 0] = yield* timeBlank(blanks, awaited, [1, 1, count]);
  const callMs = Math.max(0, manyMs - batchMs) / (count - 1);
  return (batches, calls) => firstMs + (batches - 1) * batchMs + (calls - batches) * callMs;
}

/** The same way of calling, with none of the user's hooks or inputs. */
function blankSession({ caller, settings, mayWait }: Session, hasReset: boolean): Session {
  const { duration, timeout, clock } = settings;
  const own = { duration, timeout, clock, calls: 1, copyArgs: false, checkResults: false };
  const observer = { beforeBatch() {}, overtimeMs: () => 0, waits: mayWait };
  return new Session(caller, { ...own, reset: hasReset ? () => {} : undefined }, observer);
}

function* checkQueues(runner: BatchRunner): Steps<void> {
  for (let i = 0; i < CHECKS && !runner.failure && runner.queues.checkDue(runner.series, 1); i++)
    yield* runner.timeBatch(1, 0);
}

export function* curveOf(
  session: Session,
  { subjects, args }: ComparisonSpec,
  { mostCalls, mostMs }: CurveLimits,
): Steps<Curve> {
  const runner = new BatchRunner(sharedBy(subjects, session, args), subjects[0] as Subject);
  const blanks = blankSession(session, runner.shared.guard.hooked.reset);
  yield* warmUp(blanks, !!session.settings.callback);

  const waits = session.mayWait;
  const reached: (Omit<CurveMark, 'overheadMs'> & { batches: number })[] = [];
  const results: unknown[] = [];
  const start = session.budgetNow();
  let [calls, ms, callMs, deadline] = [0, 0, 0, Number.POSITIVE_INFINITY];
  // Arguments that are made for each call are all held at once.
  const room = (): number =>
    runner.feed.bytes > 0 || runner.plan.copied.size > 0 ? runner.feed.mostMade : mostCalls;
  for (const mark of marksUpTo(mostCalls)) {
    while (calls < mark && !runner.failure && session.budgetNow() < deadline) {
      const before = session.budgetNow();
      const fitting = Math.floor((deadline - before) / callMs) || 1;
      const count = Math.min(mark - calls, Math.max(1, MAX_GROWTH * calls), fitting, room());
      const timing = yield* batchOf(runner, count);
      if (!timing) break;
      if (calls === 0) deadline = session.budgetNow() + mostMs;
      [calls, ms, callMs] = [
        calls + timing.calls,
        ms + timing.ms,
        (timing.wallMs ?? timing.ms) / timing.calls,
      ];
      results.push(timing.result);
      runner.series.record(results.length, timing);
    }
    if (calls < mark) break;
    reached.push({ calls, ms, batches: results.length, elapsedMs: session.budgetNow() - start });
    // Microtasks that can't be run yet would pile up.
    if (mark === CHECK_AT && !waits) yield* checkQueues(runner);
    if (runner.queues.found) break;
  }

  // All that takes time comes last, or the engine's compilers would get ahead of the calls meanwhile.
  for (const result of runner.shared.supply.varies ? results.slice(0, 1) : results)
    runner.results.observe(result, true);
  const overheadOf = yield* overheadsOn(blanks, runner.series.path.awaited);
  yield* checkQueues(runner);
  return {
    runner,
    leftMicrotasks: !waits && runner.queues.found && !runner.queues.backlog,
    marks: reached.map((mark) => ({ ...mark, overheadMs: overheadOf(mark.batches, mark.calls) })),
  };
}
