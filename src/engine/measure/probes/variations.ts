// A variation probe times a function again, briefly, with one thing changed, to find a cost that the timing loop hides.
// For example, forcing layout after each call shows work that the browser had put off.
import { quantile, sum } from '../../../common/math.ts';
import type { Callable } from '../../../common/values/kind.ts';
import { madeAnew } from '../../arguments/vary/strings.ts';
import { NEGLIGIBLE_MS, type Variation, type VariationProbe } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';
import type { Calls } from '../loop/timing.ts';

/** Shorter strings are too cheap to flatten to be worth a note. */
const MIN_JOINED_LENGTH = 100;
/** More new characters in a batch would fall out of the processor's cache, and the probe would measure that. */
const MAX_NEW_CHARACTERS = 500_000;
/** The time per character that cache misses and page faults can add to a new string. */
const COLD_CHARACTER_MS = 5e-7;
/** Text that fits in one page of memory has no such cost. */
const PAGE_CHARACTERS = 4_096;
const MIN_READING_MS = 0.1;
const TICKS_PER_READING = 8;
const MIN_TICKS = 4;
const MAX_CALLS = 100_000;
const GROWTH = 4;
const MAX_BATCHES = 200;
/** A rise must show in this many readings, since the first few are slow while the engine compiles for the variation. */
const READINGS = 8;
/** Fewer readings will do if they took this long together, which compiling can't explain. */
const LASTING_MS = 10;
/**
 * One reading will do if it took this long, since few stalls do. With varied inputs it may have met a slow input, and
 * will not.
 */
const SURE_MS = 100;

interface Experiment {
  change: Variation;
  applies(args: unknown[], result: unknown): boolean;
  /** Runs after each call, in the control too, so that the two differ only in the work that `changed` turns on. */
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
    // A regular expression flattens the string in every engine. Reading one character does not.
    finish: (result, changed) => /^/.test(changed && isText(result) ? result : ''),
  },
  {
    change: 'new-strings',
    applies: (args) => args.some(isText),
    argument: (value, changed) => (changed && isText(value) ? madeAnew(value) : value),
  },
];

/** The experiments that apply to a function. `args` holds the arguments whose strings may be replaced by new ones. */
export function experimentsFor(
  { failure, series, subject, callLimit, results, queues, shared }: BatchRunner,
  args: unknown[],
): Experiment[] {
  // A wrapper may trace the calls, and must see only the usual ones. A replay's only watches for effects.
  const isTraced = subject.through && !shared.supply.live;
  if (failure || series.invisible || isTraced || Number.isFinite(callLimit) || queues.backlog) return [];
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
  // Flush the work that earlier calls put off, so that this batch does not pay for it.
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
  let boundMs = Number.POSITIVE_INFINITY;
  /** Returns ms per call. Batches are pooled until they are long enough for the clock to show a cost that matters. */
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
    if (!changed || enough() || ms >= MIN_TICKS * stepMs) return ms / calls;
    // It ran out of time before the clock showed anything. That is no reading, but it limits what a call can cost.
    boundMs = Math.min(boundMs, (MIN_TICKS * stepMs) / calls);
    return Number.POSITIVE_INFINITY;
  }
  // Stalls only add time, so the lowest reading counts. Each control comes before its changed reading, so warm-up can't
  // cause a false note.
  const readings = [yield* read(true, deadline)];
  const controls: number[] = [];
  const least = (): number => Math.min(...readings);
  const risen = (): boolean => least() > callMs + negligibleMs;
  const lasted = (): boolean => {
    const whole = readings.filter(Number.isFinite).length;
    const aloneMs = runner.shared.supply.varies ? Number.POSITIVE_INFINITY : SURE_MS;
    return whole === READINGS || least() * changedCalls > (whole > 1 ? LASTING_MS : aloneMs);
  };
  // While a rise is unconfirmed the probe may take twice its time, since a stall can use that up.
  const hasTime = (): boolean =>
    lasted() ? session.budgetNow() <= deadline : readings.length === 1 || session.budgetNow() <= overtime;
  while (readings.length < READINGS && risen() && hasTime()) {
    controls.push(yield* read(false, overtime));
    readings.push(yield* read(true, overtime));
  }
  const usualMs = Math.max(callMs, quantile(controls, 0));
  const factor = least() / usualMs;
  if (!Number.isFinite(factor) || boundMs < least() || (risen() && !lasted())) return { change };
  const characters = experiment.argument ? charactersIn(args) : 0;
  const coldMs = COLD_CHARACTER_MS * Math.max(0, characters - PAGE_CHARACTERS);
  return { change, rise: { extraMs: Math.max(0, least() - usualMs), factor, coldMs } };
}
