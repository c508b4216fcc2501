// Which functions surely cost more or less. Each pair of processes gives one sample of each function's change, as a
// share of the base's whole cost.
import { meanOf } from '../../stats/basics.ts';
import { ALPHA } from '../../stats/margins.ts';
import { intervalOf, lookingOnce } from '../judge/sequence.ts';
import { functionsIn, shareOf, type Tally } from './tally.ts';

/** A function is named for no less than this of the bench's cost, and this of the bench's change. */
const [LEAST_OF_COST, LEAST_OF_CHANGE] = [0.02, 0.1];
/** Where only a function and its callees together surely changed, this much of that must be its own. */
const OWN_PART = 0.25;

export interface TalliedPair {
  head: Tally;
  base: Tally;
  /** Of the whole bench: head ÷ base. */
  ratio: number;
}

type Part = (tally: Tally) => number;

const gapsIn = (pairs: TalliedPair[], part: Part): number[] =>
  pairs.map(({ head, base, ratio }) => ratio * part(head) - part(base));

/** How far the part's mean gap can be off. A few pairs may agree by luck, so sampling alone sets a floor. */
function doubtIn(pairs: TalliedPair[], part: Part, alpha: number): number {
  const variance = (tally: Tally): number => (part(tally) * Math.max(0, 1 - part(tally))) / tally.samples;
  const sampling = meanOf(pairs.map(({ head, base, ratio }) => ratio ** 2 * variance(head) + variance(base)));
  return intervalOf(gapsIn(pairs, part), alpha, lookingOnce, sampling).halfWidth;
}

/**
 * An inlined function's time may be charged to its caller. So what a function lost and a near caller gained, or the
 * other way round, has only moved. Small gaps are settled first, which leaves what is real with the largest.
 */
function withoutMoves(pairs: TalliedPair[], ids: string[]): Map<string, number> {
  const gaps = new Map(ids.map((id) => [id, meanOf(gapsIn(pairs, (tally) => shareOf(tally, id)))]));
  const gapOf = (id: string): number => gaps.get(id) as number;
  for (const id of [...ids].sort((a, b) => Math.abs(gapOf(a)) - Math.abs(gapOf(b)))) {
    const under = (tally: Tally): Map<string, number> | undefined => tally.entries.get(id)?.under;
    const sign = Math.sign(gapOf(id));
    for (const caller of new Set(
      pairs.flatMap(({ head, base }) => [...(under(head)?.keys() ?? []), ...(under(base)?.keys() ?? [])]),
    )) {
      const belowCaller = meanOf(gapsIn(pairs, (tally) => under(tally)?.get(caller) ?? 0));
      const moved = sign * Math.max(0, Math.min(sign * gapOf(id), sign * belowCaller, -sign * gapOf(caller)));
      gaps.set(id, gapOf(id) - moved).set(caller, gapOf(caller) + moved);
    }
  }
  return gaps;
}

/** The ids of those that did, each with its gap. */
export function surelyChanged(pairs: TalliedPair[]): [string, number][] {
  const tallies = pairs.flatMap(({ head, base }) => [head, base]);
  const ids = [...functionsIn(tallies).keys()];
  const least = Math.max(
    LEAST_OF_COST,
    LEAST_OF_CHANGE * Math.abs(meanOf(pairs.map(({ ratio }) => ratio)) - 1),
  );
  // Luck has as many tries as there are functions large enough to be named.
  const tries = ids.filter(
    (id) => 2 * meanOf(tallies.map((tally) => shareOf(tally, id))) > LEAST_OF_COST,
  ).length;
  const alpha = ALPHA / Math.max(1, tries);
  return [...withoutMoves(pairs, ids)].filter(([id, gap]) => {
    if (Math.abs(gap) < least) return false;
    if (Math.abs(gap) > doubtIn(pairs, (tally) => shareOf(tally, id), alpha)) return true;
    // What is inlined differs from process to process, which shakes a function's own share but not this one.
    const withCallees: Part = (tally) => tally.entries.get(id)?.withCallees ?? 0;
    const together = meanOf(gapsIn(pairs, withCallees));
    return gap / together > OWN_PART && Math.abs(together) > doubtIn(pairs, withCallees, alpha);
  });
}
