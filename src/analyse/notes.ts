// Decides which notes a row gets.
import { looksSpread } from '../check/args.ts';
import type { Subject } from '../check/functions.ts';
import type { Settings } from '../check/options.ts';
import type { Lane } from '../measure/lane.ts';
import { groupByAgreement } from '../measure/results.ts';
import type { Measurement } from '../measure/schedule.ts';
import { marginOf, type Net } from '../stats/net.ts';
import type { Note } from '../types.ts';
import { shorten } from '../values/preview.ts';
import { notes } from './messages.ts';

const MIN_SAMPLES = 5;
const ADVISED_SAMPLES = 12;
const NOISY_MARGIN = 0.1;
/** The clock is worth a note once its rounding alone gives a margin this wide. */
const COARSE_MARGIN = 0.02;
const FINE_STEP_MS = 0.001;
const UNEVEN_SPIKE_SHARE = 0.2;
const UNEVEN_DRIFT = 1.5;
const MAX_EXAMPLES = 4;

/** Notes on how a function was used, which hold whatever its timing. */
export function usageNotes(subjects: Subject[], measurement: Measurement, settings: Settings): Note[][] {
  const { lanes, typicalArgs, tabWasHidden } = measurement;
  const spread = looksSpread(subjects, typicalArgs, settings);
  const groups = groupByAgreement(lanes.filter(({ failure }) => !failure).map(({ results }) => results));
  const examples = groups.slice(0, MAX_EXAMPLES).map(([first]) => {
    const { name } = subjects[lanes.findIndex(({ results }) => results === first)] as Subject;
    return `${name} returned ${shorten(first?.preview ?? '', 50)}`;
  });
  // Where most agree, only the others are marked.
  const compared = groups.flat();
  const dissenting = groups.filter((group) => group.length <= compared.length / 2).flat();
  return lanes.map(({ results, mutation }) =>
    [
      spread && notes.spreadArray(typicalArgs.length),
      dissenting.includes(results) && notes.differentResult(examples),
      mutation && notes.mutatesInput(mutation),
      results.lazy && notes.lazyResult(),
      tabWasHidden && notes.hiddenTab(),
    ].filter((note) => !!note),
  );
}

/** Notes on how far a function's figure can be trusted. `drift` is its own, beyond the machine's. */
export function timingNotes(lane: Lane, net: Net, drift: number, stepMs: number, settings: Settings): Note[] {
  const { calls, duration } = settings;
  const { gross } = net;
  const found: Note[] = [];
  const samples = lane.batches.length;
  const rounding = (2 * gross.roundingMs) / net.callMs;
  // A floor can be the clock's doing, or just the overhead's.
  const clockLimited = net.floor ? rounding >= 1 : rounding > COARSE_MARGIN;
  if (samples < MIN_SAMPLES && !lane.invisible) {
    const durationMs = Math.max(2 * duration, (ADVISED_SAMPLES * lane.spentMs) / samples);
    found.push(notes.fewSamples(calls ? { calls: calls * ADVISED_SAMPLES } : { durationMs }));
  }
  if (stepMs > FINE_STEP_MS && clockLimited) found.push(notes.coarseClock(stepMs, duration));
  if (net.floor) return [notes.floor(), ...found];
  if (Math.max(drift, 1 / drift) > UNEVEN_DRIFT && rounding < NOISY_MARGIN) found.push(notes.drift(drift));
  else if (gross.spikeShare > UNEVEN_SPIKE_SHARE) found.push(notes.spikes(gross.spikeShare, duration));
  // At a few ns the margin is wide because of the overhead, and no quieter machine would help.
  if (found.length === 0 && marginOf({ ...net, overheadErrorMs: 0 }) > NOISY_MARGIN)
    found.push(notes.noisy(duration));
  return found;
}
