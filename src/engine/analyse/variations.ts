// Turns the probes' results into notes. A probe gets one only if its variation could change the winner, or multiplies
// the cost.
import type { Note } from '../../types/api.ts';
import type { Advice } from '../advice.ts';
import { type Measurement, NEGLIGIBLE_MS, type Rise, type Variation } from '../recording.ts';
import { notes } from './messages.ts';

const LARGE_FACTOR = 4;
/**
 * The factor that is needed where cache misses could explain the rise. They alone have made a search of a long new
 * string 5× slower.
 */
const HUGE_FACTOR = 10;
/** A function within this factor of a rival counts as level with it. */
const LEVEL = 1.05;
/** A probe is brief and rough, so it must put a function this far behind a rival to count. */
const BEHIND = 1.2;

const NO_RISE: Rise = { extraMs: 0, factor: 1, coldMs: 0 };

/** The part of an estimate that this file reads. */
export interface ProbedCost {
  measurement: Pick<Measurement, 'variations'>;
  callMs: number;
}

/** Undefined if the probe ran out of time. A function that needed no such probe has no rise. */
function riseOf({ measurement }: ProbedCost, change: Variation): Rise | undefined {
  const probe = measurement.variations?.find((other) => other.change === change);
  return probe ? probe.rise : NO_RISE;
}

export function variationNotes(
  { measurement, callMs }: ProbedCost,
  all: ProbedCost[],
  advice: Advice,
): Note[] {
  const matters = (change: Variation, { extraMs, factor, coldMs }: Rise): boolean => {
    // A small rise matters too if it would cost the function its lead.
    const overtakes = (rival: ProbedCost): boolean => {
      const theirs = riseOf(rival, change);
      return (
        !!theirs &&
        callMs < LEVEL * rival.callMs &&
        callMs + extraMs > BEHIND * (rival.callMs + theirs.extraMs)
      );
    };
    if (extraMs <= NEGLIGIBLE_MS[change]) return false;
    return extraMs > coldMs ? factor > LARGE_FACTOR || all.some(overtakes) : factor > HUGE_FACTOR;
  };
  return (measurement.variations ?? []).flatMap(({ change, rise }) =>
    rise && matters(change, rise) ? notes.variation(change, callMs, rise.extraMs, advice) : [],
  );
}
