// A second look speaks only if its change could alter the winner, or puts the figure off by a large factor.
import type { Note } from '../../types/api.ts';
import type { Advice } from '../advice.ts';
import { type Measurement, NEGLIGIBLE_MS, type Rise, type Variation } from '../recording.ts';
import { notes } from './messages.ts';

const LARGE_FACTOR = 4;
/** Cold memory alone makes a search of a long new string read about 2×, and has been seen to give 5. */
const HUGE_FACTOR = 10;
/** A row this close to a rival was level with it. */
const LEVEL = 1.05;
/** A look can't place a row more closely than this. */
const BEHIND = 1.2;

const NO_RISE: Rise = { extraMs: 0, factor: 1, coldMs: 0 };

/** As much of an estimate as the looks need. */
export interface ProbedCost {
  measurement: Pick<Measurement, 'variations'>;
  callMs: number;
}

/** Undefined if it is not known. A function has no look at a change that doesn't bear on it. */
function riseOf({ measurement }: ProbedCost, change: Variation): Rise | undefined {
  const look = measurement.variations?.find((other) => other.change === change);
  return look ? look.rise : NO_RISE;
}

export function variationNotes(
  { measurement, callMs }: ProbedCost,
  all: ProbedCost[],
  advice: Advice,
): Note[] {
  const matters = (change: Variation, { extraMs, factor, coldMs }: Rise): boolean => {
    // Without this, a simulated winner that a small rise would unseat gets no note.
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
