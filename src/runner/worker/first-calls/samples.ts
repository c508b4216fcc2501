// Turns one process's curve into a sample for each of its marks.
import { FINE_STEP_MS } from '../../../common/host/clock.ts';
import { sentences } from '../../../common/text/wording.ts';
import { notes } from '../../../engine/analyse/messages.ts';
import { usageNotes } from '../../../engine/analyse/notes.ts';
import { failedSample, type Sample } from '../../../engine/analyse/rows.ts';
import { overheadOf } from '../../../engine/analyse/stats/costs.ts';
import type { Findings } from '../../../engine/findings.ts';
import { findingsOf } from '../../../engine/guard/findings.ts';
import { measurementOf } from '../../../engine/measure/measurement.ts';
import type { Measurement, Recording } from '../../../engine/recording.ts';
import type { timeComparison } from '../../../engine/time-comparison.ts';
import type { Note } from '../../../types/api.ts';
import type { RunnerAdvice } from '../../protocol/advice.ts';
import { type Curve, type CurveMark, curveOf } from './curve.ts';

/** First calls differ about threefold from one process to the next, and one process can't know where it lies. */
const OWN_MARGIN = 2;
/** With fewer steps than this, the clock's rounding is over a tenth of the time. */
const ENOUGH_TICKS = 10;

const THROUGH_LOADER: Note = {
  code: 'loader',
  message:
    "Its imports went through the runner's loader, which can take three times as long as the engine's own. In Node, import built JavaScript, from --eval or from a file that imports no TypeScript and no other benchmark tool.",
};

const coarseNote = (stepMs: number): Note => ({
  code: 'coarse-clock',
  message: `The clock moves in steps of ${Number(stepMs.toPrecision(3))} ms, too coarse for so few calls. Go by the lines with more calls, or time it in Node.`,
});

function timingNotes(
  { ms }: CurveMark,
  floor: boolean,
  stepMs: number,
  findings: Findings,
  advice: RunnerAdvice,
): Note[] {
  const coarse = stepMs > FINE_STEP_MS && ms < ENOUGH_TICKS * stepMs;
  return [...(floor ? [notes.floor(findings, advice)] : []), ...(coarse ? [coarseNote(stepMs)] : [])];
}

/** Stands in for the engine's `timeComparison`. */
export const timeFirstCalls = (
  mostCalls: number,
  mostMs: number,
  advice: RunnerAdvice,
  loaderMeter = (): number => 0,
): typeof timeComparison =>
  function* (session, spec) {
    const loads = loaderMeter();
    const curve = yield* curveOf(session, spec, { mostCalls, mostMs });
    return samplesOf(curve, loaderMeter() > loads ? [THROUGH_LOADER] : [], advice);
  };

function samplesOf({ runner, marks, leftMicrotasks }: Curve, more: Note[], advice: RunnerAdvice): Sample[] {
  const { session, supply, guard } = runner.shared;
  const { stepMs } = session.clock;
  const [findings] = findingsOf([runner], guard, supply.typical, !supply.varies) as [Findings];
  // A first call's data is cold anyway, so copies get no warning of that.
  const measurement: Measurement = { ...measurementOf(runner), copyMs: 0, findings };
  if (leftMicrotasks) measurement.queued = { kind: 'microtasks', stopped: false };
  const { name, error } = measurement;
  if (error) {
    const message =
      marks.length > 0
        ? sentences(`${error.message.replace(/\.$/, '')}. The first call worked.`, advice.firstCallOnly)
        : error.message;
    return [failedSample(name, { ...error, message })];
  }
  const usage = usageNotes(measurement, undefined, [], { measurements: [measurement] } as Recording, advice);
  const state = findings.outsideState ? [notes.outsideState(findings.outsideState, advice)] : [];
  return marks.map((mark): Sample => {
    const { calls, ms, overheadMs, elapsedMs } = mark;
    const floorMs = Math.max(calls * overheadOf([overheadMs / calls]).floorMs, stepMs);
    const nsPerCall = (1e6 * Math.max(ms - overheadMs, floorMs)) / calls;
    const own = [
      ...more,
      ...usage,
      ...(calls > 1 ? state : []),
      ...timingNotes(mark, ms - overheadMs < floorMs, stepMs, findings, advice),
    ];
    return {
      row: {
        ...{ name, nsPerCall, calls, elapsedMs, preview: findings.preview, notes: own, samples: [] },
        ...{ opsPerSec: 1e9 / nsPerCall, overheadNs: (1e6 * overheadMs) / calls, margin: OWN_MARGIN },
        ...{ relative: 1, relativeMargin: 0, verdict: 'fastest', lookAlike: supply.lookAlike },
      },
      spikeNs: 0,
      measurement: { ...measurement, firstCalls: undefined, digest: undefined },
    };
  });
}
