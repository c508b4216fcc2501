// Measures one comparison: each function's first calls, then rounds of batches, then probes. It gives a recording.
import type { LiveCalls } from '../../types/live.ts';
import type { Findings } from '../findings.ts';
import { findingsOf } from '../guard/findings.ts';
import type { Extension, Measurement, Recording, Timings } from '../recording.ts';
import type { Steps } from '../session/driver.ts';
import type { Session } from '../session/session.ts';
import { FirstCalls } from './first-calls.ts';
import { LiveCheck } from './live-check.ts';
import { BatchRunner } from './loop/batch-runner.ts';
import { sharedBy } from './loop/shared.ts';
import type { Subject } from './loop/timing.ts';
import { measurementOf } from './measurement.ts';
import { Probes } from './probes/probes.ts';
import { ResultCheck } from './result-check.ts';
import { type RoundOptions, Rounds } from './schedule/rounds.ts';

/** Inspecting huge arguments may overrun the budget, but a function is charged no more than this share of its own. */
const MAX_INSPECTING_SHARE = 0.5;

export interface ComparisonSpec extends RoundOptions {
  subjects: Subject[];
  args: unknown[];
  /** Set if the list of inputs replays the app's calls of the first function. */
  live?: LiveCalls;
  /** Set if other comparisons follow, which must meet the functions' compiled code as the timing left it. */
  moreToCome?: boolean;
  /** Set if it must keep to its time, even where more would settle the verdict. */
  isBrief?: boolean;
}

/** Decides whether, and how, a comparison goes on once its time is up. */
type ExtensionRule = (timings: Timings) => Steps<Extension | undefined>;

export function* measure(
  session: Session,
  spec: ComparisonSpec,
  extensionFor?: ExtensionRule,
): Steps<Recording> {
  const { checkResults, calls, duration, memory } = session.settings;
  // Reading huge arguments for look-alikes comes before the budget starts, or it could leave no time for timing.
  const shared = sharedBy(spec.subjects, session, spec.args, spec.live);
  const { supply, guard } = shared;
  const runners = spec.subjects.map((subject) => new BatchRunner(shared, subject));
  const rounds = new Rounds(runners, shared, spec);

  const digests = new Map<BatchRunner, number[]>();
  const solos = new Map<BatchRunner, Measurement['solo']>();
  let liveCheck: LiveCheck | undefined;
  // The first function's inspection reads the arguments for all of them, so its excess time is passed on to the others.
  let unpaidMs = 0;
  for (const runner of runners) {
    const first = new FirstCalls(runner, !!spec.live && runner === runners[0]);
    const timing = yield* runner.record(first.run(), 0, runner.subject.name);
    const carriedMs = Math.max(0, unpaidMs + first.overheadMs - MAX_INSPECTING_SHARE * duration);
    runner.spentMs += unpaidMs - carriedMs;
    unpaidMs = carriedMs;
    digests.set(runner, first.digests);
    if (first.unlikeLive.length > 0 && !runner.failure) {
      liveCheck = new LiveCheck(runner, first.unlikeLive);
      yield* liveCheck.callAgain();
    }
    yield* rounds.finishBatch(runner, timing);
    if (session.observer) runner.spentMs = 0;
    else if (runners.length > 1 && !calls) solos.set(runner, yield* rounds.runSolo(runner));
  }

  const results = new ResultCheck(runners, shared, (runner) => rounds.finishBatch(runner));
  if (checkResults && supply.varies) yield* results.onInputs(digests);
  const probes = new Probes(runners, shared, spec.moreToCome);
  const reservedMs = probes.probingMs;
  for (const runner of runners) runner.spentMs += reservedMs;
  yield* rounds.runUntilTimeIsUp();
  if (extensionFor && !spec.isBrief && !calls && !session.observer)
    yield* extend(rounds, duration, extensionFor);
  // A simulated clock has had no reason to move if every function failed at once.
  if (runners.some(({ series, failure }) => series.invisible || (session.clock.stepMs === 0 && !failure)))
    rounds.stopwatch.checkClock();

  const probed = rounds.ranAway ? [] : yield* probes.run();
  if (checkResults && !supply.varies) results.onTimedCalls();
  if (checkResults) yield* results.onArguments();
  if (liveCheck) yield* liveCheck.callAgain(true);
  session.checkForDebugger();
  const findings = findingsOf(runners, guard, supply.typical, !supply.varies);
  return {
    ...rounds.timings,
    measurements: runners.map((runner, i) => ({
      ...measurementOf(runner, digests.get(runner)),
      ...probed[i],
      solo: solos.get(runner),
      unlikeLive: i === 0 ? liveCheck?.finding : undefined,
      findings: { ...(findings[i] as Findings), ...results.found.get(runner) },
    })),
    duration: session.observer ? rounds.budget.duration : duration,
    memory,
    lookAlike: supply.lookAlike,
    live: spec.live?.times,
    unchecked: checkResults && runners.length > 1 && results.tellsNothing(digests),
    tabWasHidden: rounds.tabWasHidden,
    ranAway: rounds.ranAway,
  };
}

/** Gives each function its duration again, at most once in more rounds and once in long turns. */
function* extend(rounds: Rounds, duration: number, extensionFor: ExtensionRule): Steps<void> {
  const isLimited = ({ callLimit, series }: BatchRunner): boolean =>
    Number.isFinite(callLimit) || series.invisible;
  if (rounds.working.length < 2 || rounds.ranAway || rounds.working.some(isLimited)) return;
  let extension = yield* extensionFor(rounds.timings);
  if (extension === 'more-rounds') {
    rounds.budget.extend(duration);
    yield* rounds.runUntilTimeIsUp();
    extension = yield* extensionFor(rounds.timings);
  }
  if (extension === 'long-turns') yield* rounds.runLongTurns(duration);
}
