// Times a function again, briefly, with one thing changed. It gets only values that are equal to the user's.
import { quantile, sum } from '../../../common/math.ts';
import type { Callable } from '../../../common/values/kind.ts';
import { madeAnew } from '../../arguments/vary/strings.ts';
import { NEGLIGIBLE_MS, type Variation, type VariationProbe } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';
import type { Calls } from '../loop/timing.ts';

/** Ids and labels are built in pieces too, but too cheaply to warn of. */
const MIN_JOINED_LENGTH = 100;
/** New strings beyond this would be out of the caches, which is not the change that is being tried. */
const MAX_NEW_CHARACTERS = 500_000;
/** What memory that is cold, or newly mapped, can add to work on text in a brief look. */
const COLD_CHARACTER_MS = 5e-7;
/** Text within one page of memory is spared that. */
const PAGE_CHARACTERS = 4_096;
const MIN_READING_MS = 0.1;
const TICKS_PER_READING = 8;
const MIN_TICKS = 4;
const MAX_CALLS = 100_000;
const GROWTH = 4;
const MAX_BATCHES = 200;
/** The first few are slow in any code, while the engine compiles for the change. So a rise must last through all. */
const READINGS = 8;
/** Or through readings this long together, which compiling can't explain. */
const LASTING_MS = 10;
/** No stall is likely to be this long, so one such call is enough, unless its input may be a slow one. */
const SURE_MS = 100;

interface Experiment {
  change: Variation;
  applies(args: unknown[], result: unknown): boolean;
  /** Runs after each call. Both conditions have it, so that only its work differs. */
  finish?(result: unknown, changed: boolean): unknown;
  argument?(value: unknown, changed: boolean): unknown;
}

const isText = (value: unknown): value is string => typeof value === 'string' && value.length > 1;
const charactersIn = (args: unknown[]): number => sum(args.filter(isText).map(({ length }) => length));
const layOut = (): unknown => document.documentElement.offsetHeight;

/** New strings come last, as they can change the function's compiled code. */
const EXPERIMENTS: Experiment[] = [
  {
    change: 'layout',
    applies: () => !!globalThis.document?.documentElement,
    finish: (_, changed) => changed && layOut(),
  },
  {
    change: 'joining',
    applies: (_, result) => isText(result) && result.length >= MIN_JOINED_LENGTH,
    // A pattern needs the real characters in every engine. Reading one of them does not.
    finish: (result, changed) => /^/.test(changed && isText(result) ? result : ''),
  },
  {
    change: 'new-strings',
    applies: (args) => args.some(isText),
    argument: (value, changed) => (changed && isText(value) ? madeAnew(value) : value),
  },
];

/** The experiments that bear on a function. `args` are left out where they vary, or where later runs could suffer. */
export function experimentsFor(
  { failure, series, subject, callLimit, results, queues }: BatchRunner,
  args: unknown[],
): Experiment[] {
  if (failure || series.invisible || subject.through || Number.isFinite(callLimit) || queues.backlog)
    return [];
  // What `reset` leaves for later can't be told from what the call does.
  if (series.path.oneByOne) return [];
  return EXPERIMENTS.filter(({ applies }) => applies(args, results.last));
}

function arranged(
  { finish, argument }: Experiment,
  { fn, series }: BatchRunner,
  calls: Calls,
  changed: boolean,
): [Calls, Callable] {
  const { count, lists } = calls;
  if (argument) {
    const listAt = (_: unknown, i: number): unknown[] =>
      (lists[i % lists.length] as unknown[]).map((value) => argument(value, changed));
    return [{ count, perCall: true, lists: Array.from({ length: count }, listAt) }, fn];
  }
  // Work that earlier calls left over is not this batch's.
  if (changed) finish?.(undefined, true);
  function plain(this: unknown, ...list: unknown[]): unknown {
    return finish?.(fn.apply(this, list), changed);
  }
  async function waiting(this: unknown, ...list: unknown[]): Promise<unknown> {
    return finish?.(await fn.apply(this, list), changed);
  }
  return [calls, series.path.awaited ? waiting : plain];
}

/** The most calls that one batch may hold arguments for. */
function mostCalls({ argument }: Experiment, { series, feed }: BatchRunner, args: unknown[]): number {
  const limit = argument || series.path.perCall ? feed.mostMade : MAX_CALLS;
  return Math.max(1, Math.floor(Math.min(limit, argument ? MAX_NEW_CHARACTERS / charactersIn(args) : limit)));
}

export function* probeVariation(
  runner: BatchRunner,
  experiment: Experiment,
  args: unknown[],
  deadline: number,
): Steps<VariationProbe> {
  const { change } = experiment;
  const { session } = runner.shared;
  const { stepMs } = session.clock;
  const { callMs } = runner.series.sizer;
  const limit = mostCalls(experiment, runner, args);
  const aimMs = Math.max(MIN_READING_MS, TICKS_PER_READING * stepMs);
  const allowedMs = deadline - session.budgetNow();
  if (Math.max(3 * callMs, 2 * aimMs) > allowedMs) return { change };
  const overtime = deadline + allowedMs;
  const negligibleMs = NEGLIGIBLE_MS[change];
  // Inputs can differ greatly in cost, so every batch starts from the same one.
  const from = runner.feed.next;
  let count = 1;
  let batchesEach = 0;
  let changedCalls = 0;
  /** Ms per call. Batches too short for the clock are pooled, until they would have shown a cost that matters. */
  function* read(changed: boolean, until: number): Steps<number> {
    let [ms, calls, batches] = [0, 0, 0];
    const enough = (): boolean =>
      changed ? Math.max(ms, calls * negligibleMs) >= aimMs : batches >= batchesEach;
    do {
      const timing = yield* runner.probe({
        from,
        count,
        through: (given, time) => time(...arranged(experiment, runner, given, changed)),
      });
      if (!timing) return Number.NaN;
      yield;
      [ms, calls, batches] = [ms + timing.ms, calls + timing.calls, batches + 1];
      if (changed && !enough()) count = Math.min(limit, count * GROWTH);
    } while (!enough() && session.budgetNow() <= until && batches < MAX_BATCHES);
    batchesEach = batches;
    if (changed) changedCalls += calls;
    // A reading that time cut short is the clock's rounding, and is passed over.
    return changed && !enough() && ms < MIN_TICKS * stepMs ? Number.POSITIVE_INFINITY : ms / calls;
  }
  // Stalls only add time, so the least reading counts. A changed one comes last, so that warming up can only hide a finding.
  const readings = [yield* read(true, deadline)];
  const controls: number[] = [];
  const least = (): number => Math.min(...readings);
  const risen = (): boolean => least() > callMs + negligibleMs;
  const lasted = (): boolean => {
    const whole = readings.filter(Number.isFinite).length;
    const aloneMs = runner.shared.supply.varies ? Number.POSITIVE_INFINITY : SURE_MS;
    return whole === READINGS || least() * changedCalls > (whole > 1 ? LASTING_MS : aloneMs);
  };
  // A rise that is still in doubt gets as long again, as a stall or two can use up the time.
  const hasTime = (): boolean =>
    lasted() ? session.budgetNow() <= deadline : readings.length === 1 || session.budgetNow() <= overtime;
  while (readings.length < READINGS && risen() && hasTime()) {
    controls.push(yield* read(false, overtime));
    readings.push(yield* read(true, overtime));
  }
  const usualMs = Math.max(callMs, quantile(controls, 0));
  const factor = least() / usualMs;
  if (!Number.isFinite(factor) || (risen() && !lasted())) return { change };
  const characters = experiment.argument ? charactersIn(args) : 0;
  const coldMs = COLD_CHARACTER_MS * Math.max(0, characters - PAGE_CHARACTERS);
  return { change, rise: { extraMs: Math.max(0, least() - usualMs), factor, coldMs } };
}
