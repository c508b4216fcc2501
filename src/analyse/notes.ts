// Decides which notes a row gets.
import type { Recording, Track } from '../recording.ts';
import { type Batch, meanCallMs } from '../stats/batches.ts';
import { noiseOf } from '../stats/margins.ts';
import type { Note } from '../types.ts';
import { type Longer, notes } from './messages.ts';
import type { Reading } from './readings.ts';

const MIN_SAMPLES = 5;
const ADVISED_SAMPLES = 12;
const NOISY_MARGIN = 0.1;
/** The clock is worth a note once its rounding alone gives a margin this wide. */
const COARSE_MARGIN = 0.02;
const FINE_STEP_MS = 0.001;
const UNEVEN_SPIKE_SHARE = 0.2;
const UNEVEN_RISE = 1.5;
/** After a steep fall, a rest that is this short or this rough may not be the end of it. */
const MIN_SETTLED_SHARE = 0.3;
const MAX_SETTLED_ROUGHNESS = 1.2;
const STEEP_FALL = 1.3;
const INFLATED_SHARE = 0.05;
/** Past this, more time is not what a noisy run lacks. */
const MAX_ADVISED_MS = 5_000;
/** Copying that takes this many times the call has pushed the copies out of the caches. */
const COLD_COPY_FACTOR = 3;
/** On a coarse clock, only some of the dear first calls show. */
const DEAR_FIRST_CALL_SHARE = 0.1;

/** Notes on how a function was used, which hold whatever its timing. */
export function usageNotes(
  { findings, copyMs, setup, bytes }: Track,
  { tabWasHidden }: Recording,
  batches: Batch[],
): Note[] {
  const { spreadCount, dissent, mutation, outsideState } = findings;
  const cold = mutation === 'copied' && copyMs > COLD_COPY_FACTOR * meanCallMs(batches);
  const sharedSetup = setup && setup.dearFirstCalls > DEAR_FIRST_CALL_SHARE;
  return [
    spreadCount && notes.spreadArray(spreadCount),
    findings.misplacedOptions && notes.misplacedOptions(),
    findings.missingCallback && notes.missingCallback(),
    dissent && notes.differentResult(dissent),
    mutation && notes.mutatesInput(cold ? 'cold' : mutation),
    findings.partlyChecked && notes.partlyChecked(),
    sharedSetup
      ? notes.sharedSetup(setup.callsEach)
      : outsideState && setup?.callsEach !== 1 && notes.outsideState(outsideState),
    findings.lazy && notes.lazyResult(),
    typeof bytes === 'string' && notes.unknownBytes(bytes),
    tabWasHidden && notes.hiddenTab(),
  ].filter((note) => !!note);
}

/** Whether state may be building up, so that a longer run could exhaust the memory. */
export function mayBuildUp({ track, net, rise }: Reading): boolean {
  const { mayAccumulate, mutation } = track.findings;
  const unguarded = mutation === 'not-copied' || mutation === 'uncopyable';
  return mayAccumulate || unguarded || rise > UNEVEN_RISE || net.gross.spikeShare > UNEVEN_SPIKE_SHARE;
}

/** Notes on how far a function's figure can be trusted. */
export function timingNotes(
  { track, net, rise, settled, settledShare, fall }: Reading,
  recording: Recording,
  mayRunLonger: boolean,
): Note[] {
  const { calls, duration, stepMs } = recording;
  const { gross } = net;
  const found = (track.debuggerMs ?? 0) > INFLATED_SHARE * net.callMs ? [notes.debugger()] : [];
  const samples = settled.length;
  const rounding = (2 * gross.roundingMs) / net.callMs;
  /** A margin shrinks with the root of the time. */
  const toReach = (margin: number, aim: number): Longer => {
    const ms = Math.min(MAX_ADVISED_MS, duration * Math.max(2, (margin / aim) ** 2));
    return mayRunLonger && !calls && ms >= 2 * duration ? ms : undefined;
  };
  // A floor can be the clock's doing, or just the overhead's.
  const clockLimited = net.floor ? rounding >= 1 : rounding > COARSE_MARGIN;
  if (samples < MIN_SAMPLES && !track.invisible) {
    const enoughMs = Math.max(2 * duration, (ADVISED_SAMPLES * track.spentMs) / samples);
    found.push(notes.fewSamples(mayRunLonger ? enoughMs : undefined, calls && calls * ADVISED_SAMPLES));
  }
  if (stepMs > FINE_STEP_MS && clockLimited)
    found.push(notes.coarseClock(stepMs, toReach(rounding, COARSE_MARGIN)));
  if (net.floor) return [notes.floor(), ...found];
  const trendShows = rounding < NOISY_MARGIN;
  const stillFalling =
    fall > STEEP_FALL && (settledShare < MIN_SETTLED_SHARE || gross.roughness > MAX_SETTLED_ROUGHNESS);
  if (stillFalling && trendShows) found.push(notes.warmingUp(toReach(2, 1)));
  else if (rise > UNEVEN_RISE && trendShows) found.push(notes.rising());
  else if (gross.spikeShare > UNEVEN_SPIKE_SHARE) found.push(notes.spikes(gross.spikeShare));
  // At a few ns the margin is wide because of the overhead, and no quieter machine would help.
  const scatter = (noiseOf(net) * net.callMs) / gross.callMs;
  if (found.length === 0 && scatter > NOISY_MARGIN) found.push(notes.noisy(toReach(scatter, NOISY_MARGIN)));
  return found;
}
