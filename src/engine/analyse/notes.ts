// Decides which notes a row gets.
import { FINE_STEP_MS } from '../../common/host/clock.ts';
import { leastBy } from '../../common/math.ts';
import type { Note } from '../../types/api.ts';
import type { Advice } from '../advice.ts';
import { meanCallMs, total } from '../batches.ts';
import type { Measurement, Recording } from '../recording.ts';
import { firstCallNote } from './first-call.ts';
import { interferenceNote } from './interference.ts';
import { notes } from './messages.ts';
import { spikeBiasOf, spikeShareOf, UNEVEN_SPIKE_SHARE } from './more-time.ts';
import type { Estimate } from './stats/costs.ts';
import { luckyGapOf, MIN_GAP, scatterOf } from './stats/ranking.ts';
import { fellBehind } from './stats/warm-up.ts';
import { variationNotes } from './variations.ts';

const MIN_SAMPLES = 5;
const ADVISED_SAMPLES = 12;
const NOISY_MARGIN = 0.1;
/** The clock gets a note once its rounding alone gives a margin this wide. */
const COARSE_MARGIN = 0.02;
/** A longer run is never advised, since more time would no longer cure the noise. */
const MAX_ADVISED_MS = 5_000;
/** If copying takes this many times as long as the call, the copies have fallen out of the processor's cache. */
const COLD_COPY_FACTOR = 3;
/** The share of set-ups that must be followed by a slow call. It is low since a coarse clock shows only some of them. */
const SLOW_FIRST_CALL_SHARE = 0.1;
/** The least time in which a function can touch one item of a list: about one processor cycle. */
const LEAST_ITEM_MS = 2e-7;

/** Notes on how a function was used. `estimate` is missing if it failed. */
export function usageNotes(
  measurement: Measurement,
  estimate: Estimate | undefined,
  all: Estimate[],
  recording: Recording,
  advice: Advice,
): Note[] {
  const { findings, copyMs, bytes, output, queued, drained } = measurement;
  const { spreadCount, disagreement, mutation } = findings;
  // Rivals that all get copies are slowed alike.
  const cold =
    mutation === 'copied' &&
    recording.measurements.some((rival) => !rival.error && rival.path !== measurement.path) &&
    copyMs > COLD_COPY_FACTOR * meanCallMs(estimate?.settled ?? measurement.batches);
  return [
    measurement.slowed && !measurement.error && notes.debugger(advice),
    ...(measurement.notes ?? []),
    spreadCount && notes.spreadArray(spreadCount),
    ...findings.remarks.map((remark) => notes[remark](advice)),
    disagreement && notes.differentResult(disagreement),
    mutation && notes.mutatesInput(cold ? 'cold' : mutation, advice),
    output && notes.output(output, advice),
    queued ? notes.queued(queued) : drained && notes.drained(),
    estimate &&
      (stateNote(estimate, recording, advice) ??
        firstCallNote(estimate, recording, advice) ??
        interferenceNote(estimate, recording, advice)),
    ...(estimate ? variationNotes(estimate, all, advice) : []),
    typeof bytes === 'string' && notes.unknownBytes(bytes),
    recording.tabWasHidden && notes.hiddenTab(measurement.awaited),
  ].filter((note) => !!note);
}

function stateNote(estimate: Estimate, recording: Recording, advice: Advice): Note | undefined {
  const { setup, findings } = estimate.measurement;
  const state = findings.outsideState;
  if (setup && setup.slowFirstCalls > SLOW_FIRST_CALL_SHARE)
    return notes.sharedSetup(setup.callsEach, advice);
  // A run that had to be ended early does not show whose calls added to the state, so every function gets the note.
  if (recording.ranAway) return notes.growingState(advice);
  // A function that is too quick to pass over its list has only looked it up.
  const lookedUp = state?.sign === 'in-place' && estimate.callMs < state.length * LEAST_ITEM_MS;
  return state && !lookedUp && setup?.callsEach !== 1 ? notes.outsideState(state, advice) : undefined;
}

/** Whether state may be building up, so that a longer run could exhaust the memory. */
function mayBuildUp(estimate: Estimate): boolean {
  const { measurement, rise } = estimate;
  return (
    measurement.findings.mutation === 'not-copied' ||
    !!measurement.output ||
    !!rise ||
    spikeShareOf(estimate) > UNEVEN_SPIKE_SHARE
  );
}

/** Notes on how far a function's figure can be trusted. */
export function timingNotes(
  estimate: Estimate,
  all: Estimate[],
  recording: Recording,
  advice: Advice,
): Note[] {
  const { measurement, floor, fall, rise, settled } = estimate;
  const { calls, duration, stepMs, ranAway } = recording;
  // A function that was stopped early already has a note that says why.
  if (measurement.queued?.stopped || measurement.findings.mutation === 'irreversible')
    return floor ? [notes.tooFewToSee()] : [];
  const mayRunLonger = !ranAway && !all.some(mayBuildUp);
  /** The duration that would bring a margin down to its aim, as it shrinks with the root of the time. */
  const toReach = (margin: number, aim: number): number | undefined => {
    const ms = Math.min(MAX_ADVISED_MS, duration * Math.max(2, (margin / aim) ** 2));
    return mayRunLonger && !calls && ms >= 2 * duration ? ms : undefined;
  };
  const found: Note[] = [];
  if (settled.length < MIN_SAMPLES && !measurement.invisible) {
    const enoughMs = Math.max(2 * duration, (ADVISED_SAMPLES * measurement.spentMs) / settled.length);
    // More calls would only water down a first call that did the work.
    const isMostlyFirst = calls && 2 * (measurement.batches[0]?.ms ?? 0) >= total(measurement.batches, 'ms');
    const few = notes.fewSamples(
      mayRunLonger ? enoughMs : undefined,
      advice,
      calls && calls * ADVISED_SAMPLES,
    );
    found.push(isMostlyFirst ? notes.fewFirstCalls() : few);
  }
  // A function can be at the floor because of the overhead alone. Blame the clock only if its rounding is as large.
  const rounding = (2 * estimate.roundingMs) / estimate.callMs;
  if (stepMs > FINE_STEP_MS && (floor ? rounding >= 1 : rounding > COARSE_MARGIN))
    found.push(notes.coarseClock(stepMs, toReach(rounding, COARSE_MARGIN), advice));
  if (floor) return [notes.floor(measurement.findings, advice), ...found];
  if (ranAway) return found;
  if (fall) found.push(notes.warmingUp(fall, toReach(2, 1), advice));
  const isOvertaken = all.some((rival) => fellBehind(estimate, rival));
  // A longer run is safe only for a cost that has stopped rising.
  const longerMs = rise ? undefined : Math.ceil(5 * duration);
  if (rise || isOvertaken) found.push(notes.rising(rise ?? estimate.growth, isOvertaken, longerMs, advice));
  const [share, bias] = [spikeShareOf(estimate), spikeBiasOf(estimate)];
  if (bias > 1 + MIN_GAP) found.push(notes.rareSpikes(share, bias, longerMs, advice));
  else if (share > UNEVEN_SPIKE_SHARE && all.length === 1) found.push(notes.spikes(share));
  if (recording.apart) {
    const best = leastBy(all, ({ callMs }) => callMs) as Estimate;
    const [gap, luckyGap] = [estimate.grossMs / best.grossMs - 1, luckyGapOf([estimate, best])];
    if (gap > MIN_GAP && gap < luckyGap) found.push(notes.oneWorker(luckyGap, advice));
  }
  const scatter = scatterOf(
    all.length > 1 ? [estimate, all.find((rival) => rival !== estimate) as Estimate] : [estimate],
  );
  if (found.length === 0 && scatter > NOISY_MARGIN)
    found.push(notes.noisy(toReach(scatter, NOISY_MARGIN), advice));
  return found;
}
